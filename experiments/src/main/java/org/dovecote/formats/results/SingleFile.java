package org.dovecote.formats.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.formats.behaviorspace.TableLayout;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.table.CellText;

/** One file of results, recognised from its first rows. */
final class SingleFile {
  static final int MAX_COLUMNS = 1000;

  private static final int FIRST_ROWS = 50;

  final RowReader.Source source;
  final RecordSource records;
  private final Path path;
  private final List<List<String>> title;

  private SingleFile(
      Path path, RowReader.Source source, List<List<String>> title, RecordSource records) {
    this.path = path;
    this.source = source;
    this.title = title;
    this.records = records;
    if (records.columns().size() > MAX_COLUMNS) {
      throw tooWide();
    }
  }

  static SingleFile open(Path file) {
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

  private static SingleFile recognise(Path file, RowReader.Source source, RowReader rows) {
    List<List<String>> first = new ArrayList<>();
    List<Long> lines = new ArrayList<>();
    for (List<String> row = rows.next();
        row != null && first.size() < FIRST_ROWS;
        row = rows.next()) {
      List<String> labels = row.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
      int step = labels.indexOf("[step]");
      if (labels.get(0).equals("[run number]")
          && step < 0
          && (row.size() == 1 || Numbers.parse(row.get(1)).isPresent())) {
        return new SingleFile(file, source, first, new SpreadsheetRecords(source, rows, row));
      }
      if (labels.contains("[run number]") && !labels.get(0).equals("[reporter]")) {
        return new SingleFile(
            file,
            source,
            first,
            new TableRecords(source, rows.line(), row, tableRoles(row, first)));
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
    int rowNames =
        // In a comma-separated file, an extra cell may come from a decimal comma, so take it for a
        // row number only if it has R's quotes.
        source.commas() && !TextFile.of(file).start().contains("\n\"1\",")
            ? -1
            : headingOverRowNames(first);
    int heading = rowNames >= 0 ? rowNames : heading(first);
    List<String> columns =
        Stream.concat(Stream.of("").limit(rowNames >= 0 ? 1 : 0), first.get(heading).stream())
            .toList();
    return new SingleFile(
        file,
        source,
        first.subList(0, heading),
        new TableRecords(source, lines.get(heading), columns, Conventions.netLogo(columns)));
  }

  /**
   * 0, the heading's row, if the table is from R's write.table, which numbers the rows and gives
   * that column no heading; otherwise -1.
   */
  private static int headingOverRowNames(List<List<String>> rows) {
    return rows.size() > 2
            && rows.get(0).size() > 1
            && IntStream.range(1, rows.size())
                .allMatch(
                    row ->
                        rows.get(row).size() == rows.get(0).size() + 1
                            && rows.get(row).get(0).equals(Integer.toString(row)))
        ? 0
        : -1;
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

  private static Map<Integer, ColumnRole> tableRoles(
      List<String> columns, List<List<String>> title) {
    Map<Integer, ColumnRole> roles = Conventions.netLogo(columns);
    if (title.stream().anyMatch(row -> row.get(0).startsWith(TableLayout.OWN_MODEL))
        && columns.get(columns.size() - 1).equals("seed")) {
      roles.put(columns.size() - 1, ColumnRole.SEED);
    }
    return roles;
  }

  static InputException tooWide() {
    return new InputException(
        "It has more than the limit of "
            + Numbers.count(MAX_COLUMNS, "column")
            + "; keep only those that you need.");
  }

  Path path() {
    return path;
  }

  /** A sentence on any lines above the headings, other than BehaviorSpace's own. */
  List<String> titleNotice() {
    return title.isEmpty() || title.stream().anyMatch(TableLayout::isTitle)
        ? List.of()
        : List.of(Numbers.count(title.size(), "line") + " above the headings left out.");
  }

  /** The experiment's name, or else the file's. */
  String name() {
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
