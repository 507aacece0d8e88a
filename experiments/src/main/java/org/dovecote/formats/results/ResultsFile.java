package org.dovecote.formats.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.behaviorspace.TableLayout;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.table.CellText;

/** A file of results, recognised from its first rows. */
public final class ResultsFile {
  static final int MAX_COLUMNS = 1000;

  private static final int FIRST_ROWS = 50;

  final RowReader.Source source;
  final RecordSource records;
  private final Path path;
  private final List<List<String>> title;

  private ResultsFile(
      Path path, RowReader.Source source, List<List<String>> title, RecordSource records) {
    this.path = path;
    this.source = source;
    this.title = title;
    this.records = records;
    if (records.columns().size() > MAX_COLUMNS) {
      throw tooWide();
    }
  }

  public static ResultsFile open(Path file) {
    if (List.of("xls", "ods").contains(FileChecks.ending(file))) {
      throw new InputException(
          "Dovecote cannot read ."
              + FileChecks.ending(file)
              + " files; save "
              + FileChecks.name(file)
              + " as .xlsx or CSV.");
    }
    RowReader.Source source = RowReader.of(file);
    try (RowReader rows = source.open()) {
      return recognise(file, source, rows);
    } catch (InputException e) {
      throw e.in(FileChecks.name(file));
    }
  }

  private static ResultsFile recognise(Path file, RowReader.Source source, RowReader rows) {
    List<List<String>> first = new ArrayList<>();
    List<Long> lines = new ArrayList<>();
    for (List<String> row = rows.next();
        row != null && first.size() < FIRST_ROWS;
        row = rows.next()) {
      List<String> labels = row.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
      int step = labels.indexOf("[step]");
      if (labels.get(0).equals("[run number]")) {
        return new ResultsFile(
            file,
            source,
            first,
            step >= 0
                ? new TableRecords(
                    source, rows.line(), row, Optional.of(tableRoles(row, step, first)))
                : row.size() == 1 || Numbers.parse(row.get(1)).isPresent()
                    ? new SpreadsheetRecords(source, rows, row)
                    : new TableRecords(source, rows.line(), row, Optional.empty()));
      }
      if (labels.contains("[run number]") && !labels.get(0).equals("[reporter]")) {
        return new ResultsFile(
            file, source, first, new TableRecords(source, rows.line(), row, Optional.empty()));
      }
      if (step >= 0
          && (labels.get(0).equals("[reporter]")
              || labels.stream().anyMatch(label -> label.startsWith("(mean) ")))) {
        throw new InputException(
            "This is BehaviorSpace's "
                + (labels.get(0).equals("[reporter]") ? "lists" : "stats")
                + " output, which lacks each run's results; bring the table or spreadsheet output"
                + " instead.");
      }
      first.add(row);
      lines.add(rows.line());
    }
    if (first.stream().anyMatch(TableLayout::isTitle)) {
      throw new InputException(
          "This BehaviorSpace file ends before its first run; bring the whole table or spreadsheet"
              + " output.");
    }
    int heading = heading(first);
    return new ResultsFile(
        file,
        source,
        List.of(),
        new TableRecords(source, lines.get(heading), first.get(heading), Optional.empty()));
  }

  /** The first row about as wide as most; anything above it is a title. */
  private static int heading(List<List<String>> rows) {
    int fallback =
        rows.stream()
            .filter(row -> row.size() > 1)
            .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElseThrow(
                () ->
                    new InputException(
                        "It holds no table; bring a CSV or XLSX with a row of headings and a row"
                            + " for each run."));
    int heading =
        IntStream.range(0, rows.size())
            .filter(
                index ->
                    rows.get(index).size() >= fallback
                        && 2 * rows.get(index).stream().filter(cell -> !cell.isEmpty()).count()
                            >= fallback)
            .findFirst()
            .orElse(0);
    if (2 * rows.get(heading).stream().filter(cell -> Numbers.parse(cell).isPresent()).count()
        >= rows.get(heading).size()) {
      throw new InputException(
          "Its first full row holds numbers rather than headings; name every column in a row above"
              + " them, and use semicolons between cells if numbers have decimal commas.");
    }
    return heading;
  }

  private static List<ColumnRole> tableRoles(
      List<String> columns, int step, List<List<String>> title) {
    List<ColumnRole> roles = new ArrayList<>(netLogoRoles(columns, step));
    if (title.stream().anyMatch(row -> row.get(0).startsWith(TableLayout.OWN_MODEL))
        && columns.get(columns.size() - 1).equals("seed")) {
      roles.set(columns.size() - 1, ColumnRole.SEED);
    }
    return roles;
  }

  /** Runs that differ only in their seed are repetitions, so the seed is no setting. */
  static List<ColumnRole> netLogoRoles(List<String> columns, int step) {
    return IntStream.range(0, columns.size())
        .mapToObj(
            column ->
                column == 0
                    ? ColumnRole.RUN
                    : column == step
                        ? ColumnRole.STEP
                        : column > step
                            ? ColumnRole.MEASURE
                            : columns.get(column).equalsIgnoreCase("random-seed")
                                ? ColumnRole.SEED
                                : ColumnRole.SETTING)
        .toList();
  }

  static InputException tooWide() {
    return new InputException(
        "It has more than the limit of "
            + Numbers.count(MAX_COLUMNS, "column")
            + "; keep only those that you need.");
  }

  public Path path() {
    return path;
  }

  public List<String> columns() {
    return records.columns();
  }

  /** Whether the file leaves open which columns are settings. */
  public boolean needsConfirming() {
    return records.roles().isEmpty();
  }

  /** The experiment's name, or else the file's. */
  public String name() {
    int first =
        IntStream.range(0, title.size())
            .filter(row -> TableLayout.isTitle(title.get(row)))
            .findFirst()
            .orElse(title.size());
    return first + 2 < title.size()
        ? CellText.unescaped(title.get(first + 2).get(0))
        : FileChecks.stem(path);
  }
}
