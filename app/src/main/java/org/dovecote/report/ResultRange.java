package org.dovecote.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.prose.EstimateText;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Technique;
import org.dovecote.table.CombinationSummary;
import org.jspecify.annotations.Nullable;

/** The lowest and highest mean of one measure, gathered one combination at a time. */
final class ResultRange {
  private final StudyInfo info;
  private final Measure measure;
  private final Extreme lowest = new Extreme(-1);
  private final Extreme highest = new Extreme(1);
  private final DoubleStream.Builder upperEnds = DoubleStream.builder();
  private long combinations;
  private long split;

  /** The combinations that share the most extreme mean so far. */
  private final class Extreme {
    private final int sign;
    private final Map<String, Set<Value>> values = new HashMap<>();
    private @Nullable MeanEstimate mean;
    private long count;

    Extreme(int sign) {
      this.sign = sign;
    }

    void add(StoredCombination combination, MeanEstimate estimate) {
      if (mean == null || sign * estimate.mean() > sign * mean.mean()) {
        mean = estimate;
        count = 0;
        values.clear();
      }
      if (estimate.mean() == mean.mean()) {
        count++;
        combination
            .values()
            .forEach(
                (id, value) -> values.computeIfAbsent(id, first -> new HashSet<>()).add(value));
      }
    }

    MeanEstimate mean() {
      return requireNonNull(mean);
    }

    /** Equal means may have unequal intervals, so only a lone one is given with its own. */
    String estimate() {
      return count > 1
          ? Numbers.rounded(mean().mean(), 4)
          : EstimateText.withInterval(mean().mean(), mean().low(), mean().high(), "95% interval ");
    }

    String place() {
      List<String> limits = new ArrayList<>();
      for (StudySetting setting : info.varied()) {
        List<Value> own =
            new StudySetting(
                    setting.parameter(),
                    values.getOrDefault(setting.id(), Set.of()).stream().sorted().toList())
                .values();
        if (own.size() == 1) {
          limits.add(Names.inSentence(setting.describe(own.get(0))));
        } else if (own.size() > 1
            && setting.parameter().numeric()
            && !own.containsAll(
                List.of(
                    setting.values().get(0), setting.values().get(setting.values().size() - 1)))) {
          limits.add(
              Names.inSentence(setting.shortName())
                  + " from "
                  + Numbers.rounded(own.get(0).asDouble(), 4)
                  + " to "
                  + Numbers.rounded(own.get(own.size() - 1).asDouble(), 4));
        }
      }
      return count == 1
          ? "with " + Names.listed(limits)
          : "in "
              + Numbers.count(count, "combination")
              + (limits.isEmpty() ? "" : ", all with " + Names.listed(limits));
    }
  }

  ResultRange(StudyInfo info, Measure measure) {
    this.info = info;
    this.measure = measure;
  }

  Measure measure() {
    return measure;
  }

  void add(CombinationSummary summary) {
    MeanEstimate estimate = summary.estimates().get(0);
    if (estimate.count() > 0) {
      combinations++;
      split += estimate.split() ? 1 : 0;
      lowest.add(summary.combination(), estimate);
      highest.add(summary.combination(), estimate);
      upperEnds.add(estimate.high());
    }
  }

  List<Technique> techniques() {
    return Stream.of(lowest, highest)
        .filter(end -> end.count == 1)
        .flatMap(end -> end.mean().technique().stream())
        .toList();
  }

  /** Call it once, after the last combination. Empty if no run gave a number. */
  Optional<String> text() {
    if (combinations == 0) {
      return Optional.empty();
    }
    String what =
        info.repetitions() == 1 ? measure.label() : "Mean " + Names.inSentence(measure.label());
    String range =
        highest.count == combinations
            ? what
                + " was "
                + highest.estimate()
                + (combinations == 1
                    ? "."
                    : " in all " + Numbers.count(combinations, "combination") + ".")
            : what
                + " ranged from "
                + lowest.estimate()
                + " to "
                + highest.estimate()
                + " over "
                + Numbers.count(combinations, "combination")
                + ". It peaked "
                + highest.place()
                + "."
                + doubt()
                + " It was lowest "
                + lowest.place()
                + ".";
    return Optional.of(
        range
            + (split == 0
                ? ""
                : " In "
                    + Numbers.count(split, "combination")
                    + " the runs split between two outcomes, so the mean there tells how often each"
                    + " occurs."));
  }

  /** The highest of many noisy means is partly luck. */
  private String doubt() {
    if (highest.mean().count() == 1) {
      return " A single run cannot tell a peak from chance.";
    }
    long rivals =
        upperEnds.build().filter(end -> end >= highest.mean().low()).count() - highest.count;
    return highest.count > 1 || rivals <= 0
        ? ""
        : " The place of the peak is uncertain, as its interval overlaps that of "
            + Numbers.count(rivals, "other combination")
            + ".";
  }
}
