package org.dovecote.formats.rows;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.design.Target;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;

/** Reads a curve over time from a table: a column of times, and one of values. */
public final class ObservedTable {
  public static final int MAX_ROWS = 200_000;

  private static final Pattern TIME =
      Pattern.compile(
          "(time_?)?steps?(_n\\w*)?|time(_\\w+s)?|t|ticks?|days?|weeks?|months?|years?|generations?|rounds?|iterations?|periods?");
  private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "-", ".");

  private final List<List<String>> rows;
  private final List<String> header;
  private final boolean decimalCommas;

  private ObservedTable(List<List<String>> all, boolean decimalCommas) {
    this.decimalCommas = decimalCommas;
    // Titles, units and notes may stand around the headings, and below the numbers.
    List<List<String>> wide =
        all.stream().filter(row -> row.size() > 1 && !row.get(0).startsWith("#")).toList();
    int headings =
        IntStream.range(0, wide.size())
            .filter(
                row ->
                    !hasNumbers(wide.get(row))
                        && wide.get(row).stream().anyMatch(ObservedTable::namesTime))
            .findFirst()
            .orElse((int) wide.stream().takeWhile(row -> !hasNumbers(row)).count() - 1);
    header = headings < 0 ? List.of() : wide.get(headings);
    rows = wide.stream().skip(headings + 1L).dropWhile(row -> !hasNumbers(row)).toList();
    if (!header.isEmpty()
        && rows.stream()
            .anyMatch(row -> row.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank()))) {
      throw new InputException(
          "The observed table has rows with more cells than headings, as from row names or decimal"
              + " commas; give each column a heading, and use decimal points.");
    }
  }

  private static boolean hasNumbers(List<String> row) {
    return row.stream().anyMatch(cell -> Numbers.parse(cell).isPresent());
  }

  /** A lone capital is some other quantity, such as a temperature. */
  private static boolean namesTime(String heading) {
    return !heading.matches("\\p{Lu}") && TIME.matcher(plain(heading)).matches();
  }

  /** Without a unit, as in "Time (days)", or NetLogo's brackets. */
  private static String plain(String heading) {
    return Names.normalize(heading.replaceAll("\\(.*\\)|[\\[\\]]", ""));
  }

  public static Target.Observed read(Path file, Measure measure) {
    RowReader.Source source = RowReader.of(file);
    try (RowReader reader = source.open()) {
      List<List<String>> rows =
          Stream.generate(reader::next).takeWhile(Objects::nonNull).limit(MAX_ROWS + 1).toList();
      if (rows.size() > MAX_ROWS) {
        throw new InputException(
            "It has more than the limit of "
                + Numbers.count(MAX_ROWS, "row")
                + "; keep only the observed curve in it.");
      }
      return new ObservedTable(
              source.hasSeparator() ? rows : bySpaces(rows.stream().map(row -> row.get(0))),
              source.semicolons())
          .curve(measure);
    } catch (InputException e) {
      throw e.in(FileChecks.name(file));
    }
  }

  /** From what was typed, or pasted from a spreadsheet. */
  public static Target.Observed parse(String text, Measure measure) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    // In "10 0,5" the comma is a decimal mark.
    char separator =
        lines.stream().anyMatch(line -> line.matches("\\s*[\\d.]+ +[-\\d].*"))
            ? CsvDialect.NONE
            : CsvDialect.best(lines);
    return new ObservedTable(
            separator == CsvDialect.NONE
                ? bySpaces(lines.stream())
                : CsvDialect.parse(lines, separator),
            separator == ';')
        .curve(measure);
  }

  /** As {@link #parse} reads it. */
  public static String text(Target.Observed curve) {
    return curve.values().entrySet().stream()
        .map(point -> Numbers.exact(point.getKey()) + "\t" + Numbers.exact(point.getValue()))
        .collect(joining("\n", "step\tvalue\n", "\n"));
  }

  private static List<List<String>> bySpaces(Stream<String> lines) {
    return lines.map(line -> List.of(line.strip().split("\\s+", -1))).toList();
  }

  /** Rows of one time, as from several repetitions, are averaged. */
  private Target.Observed curve(Measure measure) {
    int time = timeColumn();
    int column = valueColumn(time, measure);
    List<Double> times = numbers(time);
    List<Double> values = numbers(column);
    return new Target.Observed(
        measure.id(),
        IntStream.range(0, rows.size())
            .boxed()
            .filter(row -> !Double.isNaN(times.get(row) + values.get(row)))
            .collect(
                Collectors.groupingBy(
                    times::get, TreeMap::new, Collectors.averagingDouble(values::get))));
  }

  private int timeColumn() {
    if (header.isEmpty() && !rows.isEmpty() && rows.stream().allMatch(row -> row.size() == 2)) {
      List<Double> first = numbers(0);
      if (first.equals(first.stream().sorted().toList())) {
        return 0;
      }
    }
    return IntStream.range(0, header.size())
        .boxed()
        .filter(column -> namesTime(header.get(column)))
        // A count of steps gives way to a column called step.
        .min(
            Comparator.comparing(
                column -> !List.of("step", "time", "tick").contains(plain(header.get(column)))))
        .orElseThrow(
            () ->
                new InputException(
                    "The observed table has no time column; give it one headed step or time, beside"
                        + " the values."));
  }

  private int valueColumn(int time, Measure measure) {
    List<Integer> others =
        IntStream.range(0, Math.max(2, header.size()))
            .boxed()
            .filter(
                column -> column != time && (header.size() < 3 || !header.get(column).isEmpty()))
            .toList();
    return Stream.of(measure.id(), measure.label(), measure.id() + "_mean")
        .map(name -> header.stream().map(ObservedTable::plain).toList().indexOf(plain(name)))
        .filter(column -> column >= 0 && column != time)
        .findFirst()
        .or(() -> others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    "The observed table has several columns that could hold the values; head the"
                        + " right one "
                        + measure.id()
                        + ", or remove the others."));
  }

  /** NaN where a cell is empty. */
  private List<Double> numbers(int column) {
    List<String> cells = rows.stream().map(row -> RowReader.cell(row, column)).toList();
    List<String> withCommas = cells.stream().filter(cell -> cell.contains(",")).toList();
    if (!decimalCommas
        && !withCommas.isEmpty()
        && withCommas.stream().allMatch(GROUPED.asMatchPredicate())) {
      throw new InputException(
          "The comma in "
              + InputException.quote(withCommas.get(0))
              + " could mark thousands or decimals; write the observed numbers without commas.");
    }
    return cells.stream()
        .map(
            cell ->
                MISSING.contains(cell.toLowerCase(Locale.ROOT))
                    ? Double.NaN
                    : cell.endsWith("%")
                        ? number(StringUtils.chop(cell)).movePointLeft(2).doubleValue()
                        : number(cell).doubleValue())
        .toList();
  }

  private static BigDecimal number(String cell) {
    return Numbers.decimal("Each observed time and value", cell);
  }
}
