package org.dovecote.formats.results;

import java.util.List;
import java.util.Map;
import org.dovecote.formats.rows.RowReader;

/** A results file as a table with one heading, whatever its own layout. */
interface RecordSource {
  List<String> columns();

  /** By column, the roles that the file's format settles. */
  Map<Integer, ColumnRole> roles();

  /** Goes through every record, and returns what a reader should know about the file. */
  List<String> forEach(Sink sink);

  /** Takes records. */
  interface Sink {
    /**
     * Takes one record.
     *
     * @param inTimeSeries false for a run's result that stands apart from its records over time
     */
    void accept(List<String> cells, boolean inTimeSeries, RowReader source);
  }
}
