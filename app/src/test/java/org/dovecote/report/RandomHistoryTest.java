package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.Csv;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.study.Study;
import org.dovecote.table.RunCensus;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Changes a study at random, keeps its own log of which command made each run, and holds every
 * number in Methods to that log and to the exported tables.
 */
@Tag("slow")
class RandomHistoryTest {
  private static final List<String> MEASURES = List.of("slope", "ridge", "flat");

  @TempDir Path folder;
  private Shell shell;
  private Random random;

  private final Map<String, Double> steps = new HashMap<>(Map.of("a", 0.5, "b", 0.5));
  private int repetitions = 6;
  private String precision = "";
  private String sharpened = "";
  private boolean conditioned;

  /** By seed, the precision that a run was made under. */
  private final Map<String, String> madeUnder = new HashMap<>();

  private final Map<String, Integer> maximumUnder = new HashMap<>();
  private final Map<Point, Origin> origins = new HashMap<>();

  /** What is still to be accounted for. */
  private String methods;

  private record Point(double a, double b) {
    Point(NamedCsvRecord row) {
      this(Double.parseDouble(row.getField("a")), Double.parseDouble(row.getField("b")));
    }
  }

  private record Origin(String measure, int halvings) {}

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("history.cases", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyNumberInMethodsIsTrueOfTheStoredRuns(int seed) throws IOException {
    shell = KnownModel.install(folder);
    random = new Random(seed * 7919L);
    String design =
        "run --model known --measures slope,ridge,flat --set a=0:0.5:1 --set b=0:0.5:1"
            + " --repetitions 6 --seed "
            + seed
            + (random.nextBoolean() ? changePrecision() : "");
    shell.ok(design + " --shard 1/2 --out @1.dovecote");
    shell.ok(design + " --shard 2/2 --out @2.dovecote");
    shell.ok("merge @1.dovecote --out @s.dovecote");
    check();
    for (int change = 0; change < 6; change++) {
      if (random.nextInt(change == 0 ? 2 : 8) == 0) {
        // Refused, with nothing changed, once the design has moved on.
        assertThat(shell.run("merge @1.dovecote @2.dovecote --out @s.dovecote").status())
            .isIn(0, 2);
      } else {
        shell.ok("resume @s.dovecote" + nextChange());
      }
      check();
    }
  }

  private String nextChange() {
    return switch (random.nextInt(7)) {
      case 0 -> {
        repetitions += 1 + random.nextInt(20);
        yield " --repetitions " + repetitions;
      }
      case 1 -> {
        String axis = random.nextBoolean() ? "a" : "b";
        steps.put(axis, 0.25);
        yield " --set " + axis + "=0:0.25:1";
      }
      case 2 -> {
        conditioned = true;
        yield " --where 'a != 0.375'";
      }
      case 3, 4 -> changePrecision();
      default -> {
        sharpened = MEASURES.get(random.nextInt(2));
        yield " --sharpen " + sharpened + ":" + (1 + random.nextInt(2));
      }
    };
  }

  private String changePrecision() {
    precision = MEASURES.get(random.nextInt(3)) + ":0." + (2 + random.nextInt(3));
    return " --until-precise " + precision + ":4";
  }

  /** How often the grid's steps must be halved to reach a point. */
  private int halvings(Point point) {
    return IntStream.range(0, 9)
        .filter(
            count ->
                point.a * (1 << count) % steps.get("a") == 0
                    && point.b * (1 << count) % steps.get("b") == 0)
        .findFirst()
        .orElseThrow();
  }

  private void check() throws IOException {
    Csv runs = Csv.of(shell, "export @s.dovecote");
    Map<Point, String> endedUnder = new HashMap<>();
    for (NamedCsvRecord run : runs.rows()) {
      Point point = new Point(run);
      origins.putIfAbsent(point, new Origin(sharpened, halvings(point)));
      maximumUnder.putIfAbsent(run.getField("seed"), repetitions);
      endedUnder.put(point, madeUnder.computeIfAbsent(run.getField("seed"), fresh -> precision));
    }
    List<NamedCsvRecord> summary = Csv.of(shell, "export @s.dovecote --table summary").rows();
    Study study = Study.open(folder.resolve("s.dovecote"));
    methods = String.join(" ", MethodsText.paragraphs(study, RunCensus.of(study)));

    checkGrid(summary);
    checkAdditions();
    summary.stream()
        .collect(Collectors.groupingBy(row -> endedUnder.get(new Point(row))))
        .forEach((rule, rows) -> checkEffort(rule, rows, summary.size(), runs));
    checkMissed(summary, study.isFinished());
    says("The results rest on " + Numbers.count(runs.rows().size(), "run"));
    assertThat(
            methods.replaceAll(
                "Dovecote 1\\.\\d+\\.\\d+ \\(engine revision 1\\)|[cep] = 0|study's seed"
                    + " \\d+|95%|p < 0\\.005|by more than 0\\.1",
                ""))
        .as("numbers that nothing has checked")
        .doesNotContainPattern("\\d");
  }

  private void checkGrid(List<NamedCsvRecord> summary) {
    for (String axis : steps.keySet()) {
      List<String> values =
          summary.stream()
              .map(row -> row.getField(axis))
              .filter(value -> Double.parseDouble(value) % steps.get(axis) == 0)
              .distinct()
              .sorted()
              .toList();
      says(
          axis
              + (values.size() == 5
                  ? " from 0 to 1 in steps of 0.25"
                  : " over " + Names.listed(values)));
    }
    long outside = origins.keySet().stream().filter(point -> point.a == 0.375).count();
    if (conditioned) {
      says(
          (outside == 0 ? "keeping only" : "keeping on that grid only")
              + " combinations where a ≠ 0.375");
    }
    if (conditioned && outside > 0) {
      says(outside + " of the added combinations came before");
    }
  }

  private void checkAdditions() {
    for (String measure : MEASURES) {
      IntSummaryStatistics added =
          origins.entrySet().stream()
              .filter(
                  point -> halvings(point.getKey()) > 0 && point.getValue().measure.equals(measure))
              .mapToInt(point -> point.getValue().halvings)
              .summaryStatistics();
      if (added.getCount() > 0) {
        assertThat(added.getMax()).isBetween(1, 2);
        matches(
            "(?<=Where "
                + measure
                + ", averaged.{0,300}a and b)"
                + (added.getMax() == 1 ? "" : ", up to twice")
                + "\\. That added "
                + added.getCount()
                + " combination");
      }
    }
  }

  private void checkEffort(String rule, List<NamedCsvRecord> rows, int all, Csv runs) {
    IntSummaryStatistics counts =
        rows.stream().mapToInt(row -> Integer.parseInt(row.getField("runs"))).summaryStatistics();
    String howOften =
        (rows.size() == all
                ? "Each of the " + all + " combinations was"
                : "(Of the "
                    + all
                    + " combinations, |Another )"
                    + rows.size()
                    + (rows.size() == 1 ? " was" : " were"))
            + " run "
            + (counts.getMin() == counts.getMax() ? "" : "from " + counts.getMin() + " to ")
            + counts.getMax()
            + " times";
    if (rule.isEmpty()) {
      matches(howOften + "\\.(?! The aim)");
      return;
    }
    Set<Point> points = rows.stream().map(Point::new).collect(Collectors.toSet());
    int maximum =
        runs.rows().stream()
            .filter(run -> points.contains(new Point(run)))
            .mapToInt(run -> maximumUnder.get(run.getField("seed")))
            .max()
            .orElseThrow();
    long precise = rows.stream().filter(row -> meets(row, rule)).count();
    String interval = "the 95% interval of " + rule.split(":", -1)[0];
    String within = " within ±" + rule.split(":", -1)[1];
    String aim =
        "\\. The aim was to bring "
            + interval
            + within
            + " in at most "
            + maximum
            + " runs, which was met for "
            + (precise == 0 ? "none" : precise == rows.size() ? "all" : precise)
            + " of them";
    matches(
        howOften
            + "("
            + aim
            + (precise == rows.size() ? "|, until " + interval + " fell" + within : "")
            + ")");
  }

  private void checkMissed(List<NamedCsvRecord> summary, boolean finished) {
    long missed =
        summary.stream()
            .filter(
                row ->
                    !precision.isEmpty()
                        && madeUnder.containsValue(precision)
                        && !meets(row, precision)
                        && (finished || Integer.parseInt(row.getField("runs")) == repetitions))
            .count();
    if (missed > 0) {
      matches(
          (missed == summary.size() ? "All" : missed + " of")
              + " "
              + summary.size()
              + " combinations missed the precision of ±"
              + precision.split(":", -1)[1]
              + " in "
              + precision.split(":", -1)[0]
              + ": ");
      summary.stream()
          .filter(
              row ->
                  !meets(row, precision)
                      && (finished || Integer.parseInt(row.getField("runs")) == repetitions))
          .limit(8)
          .forEach(
              row ->
                  says(
                      "a = "
                          + row.getField("a")
                          + ", b = "
                          + row.getField("b")
                          + " (±"
                          + Numbers.rounded(reach(row, precision), 3)
                          + ")"));
    }
    if (missed > 8) {
      says("and " + (missed - 8) + " more");
    }
  }

  private static double reach(NamedCsvRecord row, String rule) {
    ToDoubleFunction<String> column =
        suffix -> Double.parseDouble(row.getField(rule.split(":", -1)[0] + suffix));
    return Math.max(
        column.applyAsDouble("_mean") - column.applyAsDouble("_low"),
        column.applyAsDouble("_high") - column.applyAsDouble("_mean"));
  }

  private static boolean meets(NamedCsvRecord row, String rule) {
    return reach(row, rule) <= Double.parseDouble(rule.split(":", -1)[1]);
  }

  private void says(String words) {
    matches(Pattern.quote(words));
  }

  /** Takes the words out, so that any number that is left was not expected. */
  private void matches(String pattern) {
    assertThat(methods).containsPattern(pattern);
    methods = methods.replaceFirst(pattern, "…");
  }
}
