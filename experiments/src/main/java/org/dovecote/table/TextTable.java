package org.dovecote.table;

import java.util.List;

/**
 * A table that is ready to be read in a document.
 *
 * @param numeric whether its cells are mostly numbers, and so stand to the right
 */
public record TextTable(
    String caption, List<String> header, List<List<String>> rows, boolean numeric) {}
