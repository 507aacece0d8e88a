package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.dovecote.charts.Csv;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the search to known answers over many seeds, and prints the figures of docs/search.md. */
class MeasuredSearch {
  private static final int SEEDS = 50;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  /** The heights that were found for each seed, as they truly are and as they were reported. */
  private record Heights(DescriptiveStatistics truth, DescriptiveStatistics excess) {
    Heights() {
      this(new DescriptiveStatistics(), new DescriptiveStatistics());
    }

    double add(NamedCsvRecord best) {
      double height = KnownModel.hills(number(best, "a"), number(best, "b"));
      truth.addValue(height);
      excess.addValue(number(best, "hills_mean") - height);
      return height;
    }

    /** Only the narrow hill rises above 0.7. */
    long onTheNarrowHill() {
      return DoubleStream.of(truth.getValues()).filter(height -> height > 0.7).count();
    }

    double error() {
      return excess.getStandardDeviation() / Math.sqrt(SEEDS);
    }

    void print(String what) {
      System.out.printf(
          Locale.ROOT,
          "MEASURED %s: narrow hill %d of %d, true height %.3f, reported too high by %.4f (standard"
              + " error %.4f)%n",
          what,
          onTheNarrowHill(),
          SEEDS,
          truth.getMean(),
          excess.getMean(),
          error());
    }
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  private String run(String options, int seed) {
    return shell.says(
        "run --model known --measures hills --set a=0..1 --set b=0..1 --force --out @s.dovecote"
            + " --seed "
            + seed
            + " "
            + options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --set c=0..1 --set p=0..1"})
  void findsTheNarrowHillAndItsHeightAndBeatsALatinSample(String idle) {
    Heights searched = new Heights();
    Heights single = new Heights();
    Heights repeated = new Heights();
    int covered = 0;
    int rightlyFree = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      String answer = run("--target hills=highest --budget 1500" + idle, seed);
      NamedCsvRecord best = Csv.of(shell, "export @s.dovecote --table best").rows().get(0);
      double height = searched.add(best);
      covered +=
          number(best, "hills_low") <= height && height <= number(best, "hills_high") ? 1 : 0;
      rightlyFree +=
          answer.contains(
                  idle.isEmpty() ? "narrows down every setting" : "do not pin down c and p:")
              ? 1
              : 0;
      single.add(highestOf("--sample latin:1500 --repetitions 1" + idle, seed));
      repeated.add(highestOf("--sample latin:300 --repetitions 5" + idle, seed));
    }
    searched.print("search" + idle);
    single.print("1,500 points once");
    repeated.print("300 points five times");
    System.out.printf(
        "MEASURED intervals cover in %d, and the free settings are right in %d%n",
        covered, rightlyFree);
    assertThat(searched.onTheNarrowHill()).isGreaterThanOrEqualTo(45);
    assertThat(Math.abs(searched.excess().getMean())).isLessThan(3 * searched.error());
    assertThat(covered).isGreaterThanOrEqualTo(44);
    assertThat(rightlyFree).isGreaterThanOrEqualTo(45);
    assertThat(searched.truth().getMean())
        .isGreaterThan(single.truth().getMean())
        .isGreaterThan(repeated.truth().getMean());
  }

  private NamedCsvRecord highestOf(String sample, int seed) {
    run(sample, seed);
    return Collections.max(
        Csv.of(shell, "export @s.dovecote --table summary").rows(),
        Comparator.comparingDouble(row -> number(row, "hills_mean")));
  }
}
