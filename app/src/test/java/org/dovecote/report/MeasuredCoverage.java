package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovecote.charts.Csv;
import org.dovecote.charts.maps.FittedMapTest;
import org.dovecote.input.Numbers;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the statistics to their targets over many seeds, and prints the figures of
 * docs/intervals.md. Run it with {@code mvn -Pstatistics -Dquick test}.
 */
class MeasuredCoverage {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  private Csv run(String options) {
    shell.ok("run --force --out @s.dovecote " + options);
    return Csv.of(shell, "export @s.dovecote --table summary");
  }

  private Csv known(String measure, String options) {
    return run("--model known --measures " + measure + " " + options);
  }

  private static double share(Csv some, Csv all) {
    return (double) some.rows().size() / all.rows().size();
  }

  private static double covered(Csv summary, String measure, double truth) {
    return share(
        summary
            .whereNumber(measure + "_low", low -> low <= truth)
            .whereNumber(measure + "_high", high -> high >= truth),
        summary);
  }

  private static void print(String format, Object... figures) {
    System.out.println("MEASURED " + String.format(Locale.ROOT, format, figures));
  }

  private static double truth(String measure, double chance) {
    return switch (measure) {
      case "coin" -> chance;
      case "nearcoin" -> 0.02 + 0.96 * chance;
      case "jitter" -> 0.5 + 100 * chance;
      default -> 0.4;
    };
  }

  /**
   * In how many rows of the finest grid a sharpened map of slope has a point right at the frontier.
   */
  static long frontierRows(Csv summary) {
    return summary.rows().stream()
        .filter(
            row ->
                Math.abs(
                        Double.parseDouble(row.getField("a"))
                            - 0.3
                            - 0.4 * Math.pow(Double.parseDouble(row.getField("b")), 2))
                    <= 0.025)
        .map(row -> row.getField("b"))
        .distinct()
        .count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.05, 0.1, 0.2, 0.5})
  void intervalsOfTenRunsCover(double chance) {
    Csv summary = known("coin,nearcoin,jitter,narrow", "--set e=1:1:2000 --set p=" + chance);
    for (String measure : List.of("coin", "nearcoin", "jitter", "narrow")) {
      double truth = truth(measure, chance);
      double students =
          summary.rows().stream()
                  .filter(
                      row ->
                          Math.abs(Double.parseDouble(row.getField(measure + "_mean")) - truth)
                              <= Double.parseDouble(row.getField(measure + "_ci95")))
                  .count()
              / 2000.0;
      print(
          "interval of %s, p = %s: covers %.3f; Student's alone %.3f",
          measure, chance, covered(summary, measure, truth), students);
      assertThat(covered(summary, measure, truth)).isGreaterThanOrEqualTo(0.9);
    }
  }

  @ParameterizedTest
  @CsvSource({"coin, 0.05", "nearcoin, 0.05", "nearcoin, 0.1", "jitter, 10", "narrow, 0.005"})
  void repeatingUntilPreciseIsAsPreciseAsAsked(String measure, double within) {
    for (double chance : List.of(0.02, 0.07, 0.1, 0.15, 0.25, 0.5)) {
      Csv summary =
          known(
              measure,
              "--set e=1:1:500 --repetitions 1000 --set p="
                  + chance
                  + " --until-precise "
                  + measure
                  + ":"
                  + within);
      holdsPrecision(
          measure + " within " + within + ", p = " + chance,
          summary,
          measure,
          truth(measure, chance),
          within);
    }
  }

  private static void holdsPrecision(
      String what, Csv summary, String measure, double truth, double within) {
    double near =
        share(
            summary.whereNumber(measure + "_mean", mean -> Math.abs(mean - truth) <= within),
            summary);
    print(
        "until %s: %.3f as precise as asked, %.3f covered, %.0f runs",
        what,
        near,
        covered(summary, measure, truth),
        Arrays.stream(summary.numbers("runs")).average().orElseThrow());
    assertThat(near).isGreaterThanOrEqualTo(0.9);
    assertThat(covered(summary, measure, truth)).isGreaterThanOrEqualTo(0.9);
  }

  /** The quiet steps lie beyond the step limit, so they change only the seeds. */
  @Test
  void soIsTheBuiltInModelWithMutation() {
    String model =
        "--measures cooperation --set T=1.6 --set S=-0.4 --set q=0.8 --set agents=100 --set"
            + " mutation=0.005 --set max_steps=100 ";
    double truth =
        run(model + "--set quiet_steps=999 --repetitions 20000").number("cooperation_mean");
    holdsPrecision(
        "cooperation within 0.05, with a true mean of " + Numbers.rounded(truth, 3),
        run(
            model
                + "--set quiet_steps=1001:1:1100 --repetitions 400 --until-precise"
                + " cooperation:0.05"),
        "cooperation",
        truth,
        0.05);
  }

  @Test
  void sharpeningTellsAFrontierFromNoise() {
    IntSummaryStatistics flat = new IntSummaryStatistics();
    LongSummaryStatistics rows = new LongSummaryStatistics();
    for (int seed = 1; seed <= 50; seed++) {
      flat.accept(
          known(
                  "flat",
                  "--set a=0:0.2:1 --set b=0:0.2:1 --repetitions 10 --sharpen flat:3 --seed "
                      + seed)
              .rows()
              .size());
      rows.accept(
          frontierRows(
              known(
                  "slope",
                  "--set a=0:0.1:1 --set b=0:0.1:1 --repetitions 5 --sharpen slope:2 --seed "
                      + seed)));
    }
    print(
        "flat map: %.0f points, at most %d; frontier: %.1f of 41 rows, at least %d",
        flat.getAverage(), flat.getMax(), rows.getAverage(), rows.getMin());
    assertThat(flat.getMax()).isLessThanOrEqualTo(300);
    assertThat(rows.getAverage()).isGreaterThan(37);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void sobolIntervalsCover(int repetitions) {
    IntSummaryStatistics covered = new IntSummaryStatistics();
    for (int seed = 1; seed <= 100; seed++) {
      shell.ok(
          "run --model known --measures noisy --set a=0..1 --set b=0..1 --set c=0..1 --sample"
              + " sensitivity:256 --force --out @s.dovecote --repetitions "
              + repetitions
              + " --seed "
              + seed);
      Csv indices = Csv.of(shell, "chart @s.dovecote");
      Map.of("a", 1 / 13.0, "b", 0.0, "c", 0.0, "chance", 12 / 13.0)
          .forEach(
              (name, truth) ->
                  Stream.of("first_order", "total")
                      .forEach(
                          index ->
                              covered.accept(
                                  (int) covered(indices.where("setting", name), index, truth))));
    }
    print("Sobol intervals with %d repetitions: cover %.3f", repetitions, covered.getAverage());
    assertThat(covered.getAverage()).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void aFitCutsTheErrorOfAKnownFrontierToAThird() {
    DoubleSummaryStatistics raw = new DoubleSummaryStatistics();
    DoubleSummaryStatistics fitted = new DoubleSummaryStatistics();
    for (int seed = 1; seed <= 20; seed++) {
      known("slope", FittedMapTest.SLOPE + " --seed " + seed);
      Csv map = Csv.of(shell, "chart @s.dovecote");
      raw.accept(FittedMapTest.frontierError(map, "slope_mean", FittedMapTest::slope));
      fitted.accept(FittedMapTest.frontierError(map, "slope_fitted", FittedMapTest::slope));
    }
    print(
        "error of slope: %.3f raw, %.3f fitted, at most %.3f",
        raw.getAverage(), fitted.getAverage(), fitted.getMax());
    assertThat(fitted.getAverage()).isLessThan(raw.getAverage() / 3);
  }

  /** docs/performance.md has the command that made frontier.csv. */
  @Test
  void andThatOfThePrisonersDilemma() throws IOException {
    Map<List<String>, Double> reference = new HashMap<>();
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder()
            .ofNamedCsvRecord(MeasuredCoverage.class.getResourceAsStream("frontier.csv"))) {
      rows.forEach(
          row ->
              reference.put(
                  List.of(row.getField("T"), row.getField("S")),
                  Double.valueOf(row.getField("cooperation"))));
    }
    run(
        "--set T=1:0.1:2 --set S=-1:0.1:0 --set q=0.8 --set agents=200 --repetitions 5 --sharpen"
            + " cooperation:2 --measures cooperation");
    Csv map = Csv.of(shell, "chart @s.dovecote");
    ToDoubleFunction<NamedCsvRecord> truth =
        row -> reference.getOrDefault(List.of(row.getField("T"), row.getField("S")), 0.0);
    double raw = FittedMapTest.frontierError(map, "cooperation_mean", truth);
    double fitted = FittedMapTest.frontierError(map, "cooperation_fitted", truth);
    print("error of the dilemma's frontier: %.3f raw, %.3f fitted", raw, fitted);
    assertThat(fitted).isLessThan(raw / 3);
  }

  /** Sharpening chooses its points by the runs, which could bias the interval. */
  @Test
  void aSharpenedThresholdCovers() {
    IntSummaryStatistics covered = new IntSummaryStatistics();
    for (int seed = 1; seed <= 200; seed++) {
      known(
          "slope",
          "--set a=0:0.1:1 --set b=0.53 --repetitions 10 --sharpen slope:3 --seed " + seed);
      Csv found = Csv.of(shell, "chart @s.dovecote --kind threshold");
      covered.accept((int) covered(found, "threshold", 0.3 + 0.4 * 0.53 * 0.53));
    }
    print("sharpened threshold: covers %.3f", covered.getAverage());
    assertThat(covered.getAverage()).isGreaterThanOrEqualTo(0.9);
  }
}
