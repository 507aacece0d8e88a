package org.dovecote.charts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.results.StudySetting;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever the design, each cell or curve of a chart is one combination: the one that a reader
 * finds in the runs table by going by the chart's own columns and its caption.
 */
@Tag("slow")
class OneCombinationTest {
  private static final int DESIGNS = 45;
  private static final int CHARTS_OF_A_KIND = 3;

  /** Their numbers are not those of one combination, or they need a game with named strategies. */
  private static final Set<ChartKind> OTHERS =
      Set.of(
          ChartKind.GALLERY,
          ChartKind.DISTRIBUTION,
          ChartKind.SENSITIVITY,
          ChartKind.DIFFERENCE,
          ChartKind.THRESHOLD,
          ChartKind.COMBINED,
          ChartKind.PHASE,
          ChartKind.TRIANGLE,
          ChartKind.FIXATION,
          ChartKind.OBSERVED,
          ChartKind.GOOD_REGION,
          ChartKind.PROGRESS);

  @TempDir Path folder;

  private final Map<ChartKind, Integer> checked = new EnumMap<>(ChartKind.class);

  @Test
  void everyCellOrCurveIsOneCombinationOfTheRunsTable() {
    for (int seed = 0; seed < DESIGNS; seed++) {
      Random random = new Random(seed);
      checkCharts(RandomStudy.of(random, folder.resolve(seed + ".dovecote")), random);
    }
    assertThat(checked.keySet()).isEqualTo(EnumSet.complementOf(EnumSet.copyOf(OTHERS)));
    assertThat(checked.values()).allMatch(count -> count > DESIGNS);
  }

  @Test
  void soIsItInImportedResultsWithBlankSettings() throws IOException {
    for (int seed = 0; seed < DESIGNS / 3; seed++) {
      Random random = new Random(seed);
      Supplier<String> cell = () -> random.nextInt(5) == 0 ? "" : "" + (1 + random.nextInt(2));
      Files.writeString(
          folder.resolve("r.csv"),
          "a,b,noise,result\n"
              + Stream.generate(
                      () ->
                          cell.get()
                              + ","
                              + cell.get()
                              + ","
                              + cell.get()
                              + ","
                              + random.nextDouble()
                              + "\n")
                  .limit(12)
                  .collect(joining()));
      new Shell(folder).ok("import @r.csv --settings a,b,noise --out @r.dovecote --force");
      checkCharts(RandomStudy.read(folder.resolve("r.dovecote")), random);
    }
    assertThat(checked.get(ChartKind.CONTOUR)).isGreaterThan(DESIGNS / 3);
  }

  private void checkCharts(RandomStudy study, Random random) {
    for (ChartKind kind :
        Charts.kinds(study.study()).stream().filter(each -> !OTHERS.contains(each)).toList()) {
      for (int chart = 0; chart < CHARTS_OF_A_KIND; chart++) {
        ChartSpec spec =
            chart == 0
                ? ChartSpec.of(kind)
                : randomSpec(kind, study.study().info().varied(), random);
        Figure figure;
        try {
          figure =
              Charts.figure(
                  study.study(), spec.with(ChartOption.RUNS, 0).with(ChartOption.FITS, false));
        } catch (InputException e) {
          assertThat(e).hasMessageMatching(".*(No finished run|No varied setting is left).*");
          continue;
        }
        check(study, spec, figure);
        checked.merge(kind, 1, Integer::sum);
      }
    }
  }

  private static ChartSpec randomSpec(ChartKind kind, List<StudySetting> varied, Random random) {
    List<StudySetting> left = new ArrayList<>(varied);
    Collections.shuffle(left, random);
    ChartSpec spec = ChartSpec.of(kind);
    for (ChartOption<String> role : ResolvedChart.ROLES) {
      int way = random.nextInt(3);
      spec =
          way == 0 && !left.isEmpty()
              ? spec.with(role, left.remove(0).id())
              : way == 1 ? spec.with(role, ChartSpec.NONE) : spec;
    }
    if (!left.isEmpty() && random.nextBoolean()) {
      List<Value> values = left.get(0).values();
      spec = spec.holding(left.get(0).id(), values.get(random.nextInt(values.size())).toString());
    }
    return spec;
  }

  private static void check(RandomStudy study, ChartSpec spec, Figure figure) {
    ResolvedChart chart = Charts.resolve(study.study(), spec);
    Map<Map<String, String>, List<Map<String, String>>> cells =
        RandomStudy.rows(figure.numbers()).stream()
            .collect(Collectors.groupingBy(row -> place(row, chart)));
    List<Map<String, String>> candidates =
        study.runs().stream()
            .filter(
                run ->
                    meetsCaption(
                        run, figure.caption().replaceFirst("at their base[^;\n]*", ""), chart))
            .toList();
    cells.forEach(
        (place, rows) -> {
          List<Map<String, String>> runs =
              candidates.stream().filter(run -> liesAt(run, place)).toList();
          String what = spec + " at " + place + ", captioned " + figure.caption();
          assertThat(runs.stream().map(OneCombinationTest::settings).distinct())
              .as(what)
              .hasSize(1);
          checkNumbers(
              spec.kind(),
              rows,
              runs.stream().filter(run -> !run.get("result").isEmpty()).toList(),
              what);
        });
    assertThat(candidates.stream().filter(run -> !run.get("result").isEmpty()))
        .as("every run that the caption admits is shown: %s", figure.caption())
        .allMatch(run -> cells.keySet().stream().anyMatch(place -> liesAt(run, place)));
  }

  /** The settings that a row of a chart's numbers names. */
  private static Map<String, String> place(Map<String, String> row, ResolvedChart chart) {
    Map<String, String> place = settings(row);
    // The degrees chart names a curve in words.
    Matcher curve = Pattern.compile("(\\w+)(?: =|:) (\\w+)").matcher(row.getOrDefault("curve", ""));
    if (curve.matches() && chart.role(ChartOption.CURVES).isPresent()) {
      place.put(curve.group(1), curve.group(2));
    }
    return place;
  }

  private static Map<String, String> settings(Map<String, String> row) {
    Map<String, String> settings = new HashMap<>(row);
    settings.keySet().retainAll(RandomStudy.SETTINGS);
    return settings;
  }

  private static boolean liesAt(Map<String, String> run, Map<String, String> place) {
    return place.entrySet().stream()
        .allMatch(at -> List.of("", at.getValue()).contains(run.get(at.getKey())));
  }

  /** A held value that no shown run has is rightly missing from the caption, so holds count too. */
  private static boolean meetsCaption(
      Map<String, String> run, String caption, ResolvedChart chart) {
    Map<String, String> held = new HashMap<>();
    chart
        .heldSettings()
        .forEach(
            heldSetting -> held.put(heldSetting.setting().id(), heldSetting.value().toString()));
    Pattern.compile("[;,] (\\w+)(?: =|:) (\\w+)")
        .matcher(caption)
        .results()
        .forEach(said -> held.put(said.group(1), said.group(2)));
    boolean barred =
        Pattern.compile("no value of “(\\w+)”")
            .matcher(caption)
            .results()
            .anyMatch(said -> run.get(said.group(1)).isEmpty());
    return !barred
        && (!chart.options().contains(ChartOption.REPETITION) || run.get("repetition").equals("1"))
        && liesAt(run, held);
  }

  private static void checkNumbers(
      ChartKind kind, List<Map<String, String>> rows, List<Map<String, String>> runs, String what) {
    double mean =
        runs.stream()
            .mapToDouble(run -> Double.parseDouble(run.get("result")))
            .average()
            .orElseThrow();
    Supplier<IntStream> rays =
        () ->
            runs.stream()
                .mapToInt(run -> RandomStudy.SeedModel.rays(Long.parseLong(run.get("seed"))));
    Map<String, String> first = rows.get(0);
    switch (kind) {
      case CONTOUR, LINE, SCATTER, EFFECTS -> {
        assertThat(rows).as(what).hasSize(1);
        assertThat(first.get("runs")).as(what).isEqualTo("" + runs.size());
        assertNumber(first, "result_mean", mean, what);
      }
      case SERIES, TIME_MAP -> assertNumber(first, "result", mean, what);
      case SATISFACTION -> assertNumber(first, "share", mean, what);
      case DEGREES ->
          assertNumber(
              rows.get(1),
              "share_at_least_k",
              runs.size() / (double) (rays.get().sum() + runs.size()),
              what);
      case CORRELATION -> assertNumber(first, "count", rays.get().sum(), what);
      case NETWORK -> assertNumber(first, "k", rays.get().sum(), what);
      case LATTICE -> assertThat(rows).as(what).hasSize(rays.get().sum() + 1);
      case SPREAD -> assertThat(rows).as(what).hasSameSizeAs(runs);
      case SENSITIVITY,
          DIFFERENCE,
          THRESHOLD,
          COMBINED,
          PHASE,
          TRIANGLE,
          FIXATION,
          DISTRIBUTION,
          GALLERY,
          OBSERVED,
          GOOD_REGION,
          PROGRESS ->
          throw new AssertionError("Its numbers are not of one combination");
    }
  }

  private static void assertNumber(
      Map<String, String> row, String column, double expected, String what) {
    assertThat(Double.parseDouble(row.get(column))).as(what).isCloseTo(expected, within(1e-12));
  }
}
