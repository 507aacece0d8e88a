package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;

/**
 * BehaviorSpace's spreadsheet output, in which each run is a block of columns, turned into rows.
 */
final class SpreadsheetRecords implements RecordSource {
  private static final List<String> DATA_LABELS =
      List.of("[all run data]", "[initial & final values]", "[final value]");

  private final RowReader.Source source;
  private final List<String> runNumbers;
  private final List<List<String>> variables = new ArrayList<>();
  private final Map<String, List<String>> labelled = new HashMap<>();
  private final int blockWidth;
  private final List<String> metrics;

  /** 1 if each block starts with a column of steps, else 0. */
  private final int stepColumns;

  private long dataLine = Long.MAX_VALUE;

  /** Reads on from the row of run numbers to the start of the data. */
  SpreadsheetRecords(RowReader.Source source, RowReader rows, List<String> runNumbers) {
    this.source = source;
    this.runNumbers = runNumbers;
    List<String> names = List.of();
    for (List<String> row = rows.next(); row != null; row = rows.next()) {
      String label = row.get(0).toLowerCase(Locale.ROOT);
      names = DATA_LABELS.contains(label) || label.equals("[reporter]") ? row : names;
      if (label.startsWith("[")) {
        labelled.put(label, row);
      } else {
        variables.add(row);
      }
      if (DATA_LABELS.contains(label)) {
        dataLine = rows.line();
        break;
      }
      if (variables.size() > SingleFile.MAX_COLUMNS) {
        throw SingleFile.tooWide();
      }
    }
    blockWidth =
        (int)
            runNumbers.stream()
                .skip(1)
                .takeWhile(number -> number.equals(runNumbers.get(1)))
                .count();
    if (blockWidth == 0
        || (!labelled.containsKey("[steps]") && !labelled.containsKey("[total steps]"))) {
      throw new InputException(
          "This BehaviorSpace spreadsheet holds no finished run; run the experiment again, best"
              + " with table output.");
    }
    stepColumns = RowReader.cell(names, 1).equalsIgnoreCase("[step]") ? 1 : 0;
    metrics = names.stream().skip(1 + stepColumns).limit(blockWidth - stepColumns).toList();
  }

  @Override
  public List<String> columns() {
    return Stream.of(
            Stream.of("[run number]"),
            variables.stream().map(row -> row.get(0)),
            Stream.of("[step]"),
            metrics.stream())
        .flatMap(names -> names)
        .toList();
  }

  @Override
  public Map<Integer, ColumnRole> roles() {
    return Conventions.netLogo(columns());
  }

  @Override
  public List<String> forEach(Sink sink) {
    List<String> totals =
        labelled.getOrDefault("[total steps]", labelled.getOrDefault("[steps]", List.of()));
    boolean everyStep = labelled.containsKey(DATA_LABELS.get(0));
    String[] lastSteps = new String[(runNumbers.size() - 1) / blockWidth];
    try (RowReader rows = source.open()) {
      long firstLine = -1;
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        if (rows.line() > dataLine) {
          firstLine++;
          for (int run = 0; run < lastSteps.length; run++) {
            int start = 1 + run * blockWidth;
            if (holdsData(row, start)) {
              lastSteps[run] =
                  stepColumns == 1
                      ? RowReader.cell(row, start)
                      : everyStep ? Long.toString(firstLine) : RowReader.cell(totals, start);
              sink.accept(record(start, lastSteps[run], row), true, rows);
            }
          }
        }
      }
      // The summary rows stand above the data, so they still hold the results of a file cut short.
      boolean cutShort = false;
      for (int run = 0; run < lastSteps.length; run++) {
        int start = 1 + run * blockWidth;
        // With "run metrics when", the last record may be long before the run's end.
        List<String> ends = stepColumns == 1 ? labelled.getOrDefault("[final]", totals) : totals;
        String end =
            RowReader.cell(ends, start).isEmpty()
                ? RowReader.cell(totals, start)
                : RowReader.cell(ends, start);
        if (!end.equals(lastSteps[run]) && (labelled.containsKey("[final]") || metrics.isEmpty())) {
          sink.accept(record(start, end, labelled.getOrDefault("[final]", List.of())), false, rows);
          cutShort |=
              !metrics.isEmpty() && holdsData(labelled.getOrDefault("[final]", List.of()), start);
        }
      }
      List<String> notices = new ArrayList<>(source.notices());
      if (cutShort) {
        notices.add(
            "The records over time stop before the runs do, so the file is probably cut off; each"
                + " run's result is taken from its [final] row.");
      } else if (rows.cutOff()) {
        notices.add(TableRecords.CUT_OFF);
      }
      return notices;
    }
  }

  private boolean holdsData(List<String> row, int start) {
    return IntStream.range(start, start + blockWidth)
        .anyMatch(column -> !RowReader.cell(row, column).isEmpty());
  }

  private List<String> record(int start, String step, List<String> data) {
    List<String> cells = new ArrayList<>(List.of(runNumbers.get(start)));
    variables.forEach(variable -> cells.add(RowReader.cell(variable, start)));
    cells.add(step);
    IntStream.range(0, metrics.size())
        .forEach(metric -> cells.add(RowReader.cell(data, start + stepColumns + metric)));
    return cells;
  }
}
