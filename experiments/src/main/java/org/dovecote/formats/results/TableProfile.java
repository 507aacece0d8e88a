package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;

/** A first pass over a results file: what its columns hold, and its first rows. */
public final class TableProfile {
  private static final int MAX_KEPT_CELLS = 300_000;

  final ResultsFile file;
  final DecimalMarkDetector points;
  final List<ColumnProfile> columnProfiles;
  private final List<List<String>> head = new ArrayList<>();
  private long records;
  private boolean strayByte;

  public TableProfile(ResultsFile file, DoubleConsumer progress) {
    this.file = file;
    points = new DecimalMarkDetector(file.semicolons);
    columnProfiles = file.columns().stream().map(name -> new ColumnProfile()).toList();
    try {
      file.records.forEach(
          (cells, inTimeSeries, source) -> {
            for (int column = 0; column < cells.size(); column++) {
              String cell = ColumnProfile.clean(cells.get(column));
              boolean number = !cell.isEmpty() && points.add(cell, source.line());
              columnProfiles.get(column).add(cell, number);
              strayByte |= !number && cell.indexOf('\ufffd') >= 0;
            }
            if (head.size() < MAX_KEPT_CELLS / columnProfiles.size()) {
              head.add(cells);
            }
            reportProgress(++records, source, progress);
          });
      if (records == 0) {
        throw new InputException(
            "It has headings but no finished run; bring a file with results in it.");
      }
      points.decide();
    } catch (InputException e) {
      throw file.fileColumn() < 0 ? e.in(file.fileNames()) : e;
    }
  }

  static void reportProgress(long records, RowReader source, DoubleConsumer progress) {
    if (records % 20_000 == 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      progress.accept(source.fraction());
    }
  }

  public ResultsFile file() {
    return file;
  }

  /** Some thousands at most. */
  public List<List<String>> firstRows() {
    return Collections.unmodifiableList(head);
  }

  long records() {
    return records;
  }

  boolean hasStrayByte() {
    return strayByte;
  }

  /** From memory, if the first rows are all that there is. */
  void forEachRow(Consumer<List<String>> action) {
    if (head.size() == records) {
      head.forEach(action);
      return;
    }
    AtomicLong seen = new AtomicLong();
    file.records.forEach(
        (cells, inTimeSeries, source) -> {
          action.accept(cells);
          reportProgress(seen.incrementAndGet(), source, fraction -> {});
        });
  }

  /** NaN unless the cell holds a number. */
  double number(List<String> cells, int column) {
    return points.read(ColumnProfile.clean(RowReader.cell(cells, column)));
  }

  /** The same, with true as 1 and false as 0. */
  double value(List<String> cells, int column) {
    String cell = ColumnProfile.clean(RowReader.cell(cells, column));
    return ColumnProfile.isBoolean(cell) ? (cell.equals("true") ? 1 : 0) : points.read(cell);
  }

  /** Whether most rows have the run and step of the row before, as agents' rows do. */
  boolean rowsShareSteps(List<Integer> runIds, List<Integer> others, int step) {
    List<Integer> moment = Stream.of(runIds, others, List.of(step)).flatMap(List::stream).toList();
    return step >= 0
        && !runIds.isEmpty()
        && head.size() > 2
        && 2
                * IntStream.range(1, head.size())
                    .filter(
                        row -> key(head.get(row), moment).equals(key(head.get(row - 1), moment)))
                    .count()
            >= head.size();
  }

  /** These cells as one text, with each number in one spelling and none rounded. */
  String key(List<String> cells, List<Integer> columns) {
    StringJoiner key = new StringJoiner("\t");
    for (int column : columns) {
      String cell = RowReader.cell(cells, column);
      key.add(
          cell.length() > 2 && (cell.endsWith(".0") || cell.endsWith(",0"))
              ? cell.substring(0, cell.length() - 2)
              : cell);
    }
    return key.toString();
  }
}
