package org.dovecote.formats.network;

import java.util.List;

/**
 * How a table was read.
 *
 * @param columns their headings, or "Column 1" and so on
 * @param source the column of a link's one end, from 0, if the shape has ends
 * @param firstRows as they stand in the file
 */
public record TableReading(
    NetworkShape shape,
    List<String> columns,
    int source,
    int target,
    List<List<String>> firstRows) {}
