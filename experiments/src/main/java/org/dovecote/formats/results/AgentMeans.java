package org.dovecote.formats.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.study.ImportStaging;

/**
 * Turns the rows of single agents, or of single results, into one record for each step of a run.
 */
final class AgentMeans {
  private static final int MAX_RECORDS = 1_000_000;

  private final Map<Moment, Mean> means = new LinkedHashMap<>();

  private record Moment(ImportStaging.RunKey run, double step) {}

  private static final class Mean {
    final ImportedRow row;
    final int[] counts;

    Mean(ImportedRow first) {
      row = first;
      counts =
          Arrays.stream(first.values()).mapToInt(value -> Double.isNaN(value) ? 0 : 1).toArray();
    }
  }

  void add(ImportedRow row) {
    Mean mean = means.putIfAbsent(new Moment(row.run(), row.step()), new Mean(row));
    for (int index = 0; mean != null && index < row.values().length; index++) {
      double value = row.values()[index];
      double[] sofar = mean.row.values();
      // In this form, a value that all agents share stays exact.
      if (!Double.isNaN(value)) {
        sofar[index] =
            ++mean.counts[index] == 1
                ? value
                : sofar[index] + (value - sofar[index]) / mean.counts[index];
      }
    }
    if (means.size() > MAX_RECORDS) {
      throw new InputException(
          "The agents' rows come to more than the limit of "
              + Numbers.count(MAX_RECORDS, "step")
              + " in all; save fewer steps, or only the model's own results.");
    }
  }

  void forEach(Consumer<ImportedRow> action) {
    means.values().forEach(mean -> action.accept(mean.row));
  }
}
