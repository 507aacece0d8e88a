package org.dovecote.formats.results;

import java.util.List;

/**
 * Something about a table's roles that the user must settle.
 *
 * @param otherwise the role that these columns may have instead
 */
public record Doubt(String sentence, List<Integer> columns, ColumnRole otherwise) {}
