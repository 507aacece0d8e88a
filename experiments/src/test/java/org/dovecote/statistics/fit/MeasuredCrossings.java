package org.dovecote.statistics.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The coverage of thresholds in docs/intervals.md. Run it with {@code mvn -Pstatistics -Dquick
 * test}.
 */
class MeasuredCrossings {
  @ParameterizedTest
  @CsvSource({
    "11, 20, true",
    "21, 5, true",
    "41, 10, true",
    "101, 1, true",
    "11, 200, true",
    "11, 3, false",
    "41, 5, false",
    "41, 1, false"
  })
  void theIntervalCoversWhateverTheShape(int values, int runs, boolean coin) {
    double least = CrossingsTest.leastCoverage(values, runs, coin, 200);
    System.out.printf(
        Locale.ROOT,
        "MEASURED threshold from %d values of %d runs, all or nothing %s: covers at least %.3f%n",
        values,
        runs,
        coin,
        least);
    assertThat(least).isGreaterThanOrEqualTo(0.9);
  }
}
