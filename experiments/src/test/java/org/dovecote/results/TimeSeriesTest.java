package org.dovecote.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSeriesTest {
  @Test
  void rowsAreSortedByStepAndTheLaterOfTwoWins() {
    TimeSeries series = TimeSeries.of(1, new double[] {20, 0.3, 0, 0.1, 10, 0.9, 10, 0.2});
    assertThat(series.toArray()).containsExactly(0, 0.1, 10, 0.2, 20, 0.3);
  }

  @ParameterizedTest
  @CsvSource({"-1, -1", "0, 0", "9, 0", "10, 1", "995, 99", "5000, 99"})
  void aStepFindsTheLastRecordNotAfterIt(double step, int row) {
    TimeSeries series = new TimeSeries(1);
    IntStream.range(0, 100).forEach(index -> series.add(10 * index, new double[] {index}));
    assertThat(series.rowAt(step)).isEqualTo(row);
  }
}
