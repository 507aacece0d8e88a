package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dovecote.formats.behaviorspace.TableLayout;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/** One record to a row, under a heading on a known line. */
record TableRecords(
    RowReader.Source source, long headingLine, List<String> columns, Map<Integer, ColumnRole> roles)
    implements RecordSource {
  static final String CUT_OFF =
      "The file is cut off in mid-row; that row is left out, and runs may be missing or"
          + " unfinished.";

  @Override
  public List<String> forEach(Sink sink) {
    List<String> notices = new ArrayList<>(source.notices());
    long remarks = 0;
    long headings = 0;
    boolean first = true;
    try (RowReader rows = source.open()) {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        if (rows.line() <= headingLine) {
          continue;
        }
        if (row.equals(columns)) {
          headings++;
          continue;
        }
        if (row.size() > columns.size()) {
          throw new InputException(
              "Line "
                  + rows.line()
                  + " has "
                  + row.size()
                  + " cells under "
                  + columns.size()
                  + " headings; if it has decimal commas, save the file with semicolons between"
                  + " cells.");
        }
        if (TableLayout.isTitle(row)) {
          throw new InputException(
              "A second BehaviorSpace output begins at line "
                  + rows.line()
                  + "; save each in a file of its own, and import those together.");
        }
        // Units, or a second line of headings.
        boolean underHeading =
            first
                && columns.size() > 1
                && row.stream()
                    .noneMatch(
                        cell ->
                            Numbers.parse(cell).isPresent() || cell.matches("[-+]?[\\d.,' ]*\\d"));
        first = false;
        if (underHeading || isRemark(row)) {
          remarks++;
        } else {
          sink.accept(row, true, rows);
        }
      }
      if (rows.cutOff()) {
        notices.add(CUT_OFF);
      }
    }
    if (remarks > 0) {
      notices.add(Numbers.count(remarks, "line") + " of units, remarks or totals left out.");
    }
    if (headings > 0) {
      notices.add(Numbers.count(headings, "line") + " that repeated the headings left out.");
    }
    return notices;
  }

  private boolean isRemark(List<String> row) {
    String first = row.get(0);
    return (row.size() == 1 && columns.size() > 1 && Numbers.parse(first).isEmpty())
        || first.startsWith("#")
        || first.equalsIgnoreCase("total")
        || first.equalsIgnoreCase("sum");
  }
}
