package org.dovecote.charts.curves;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Interval;
import org.dovecote.input.Numbers;
import org.dovecote.results.Observation;

/**
 * The classes into which the items of a measure's lists fall: its texts, or ranges of its numbers.
 */
final class Bins {
  private static final int MAX_TEXTS = 20;
  private static final int MAX_COUNTED = 10_000;

  private final Map<String, Long> texts = new HashMap<>();
  private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
  private boolean whole = true;
  private boolean lone = true;
  private List<String> names = List.of();
  private double first;
  private double width = 1;
  private int count;

  void survey(Observation list) {
    lone &= list.size() <= 1;
    list.texts().stream()
        .filter(text -> texts.size() < MAX_COUNTED || texts.containsKey(text))
        .forEach(text -> texts.merge(text, 1L, Long::sum));
    DoubleStream.of(list.numbers())
        .filter(Double::isFinite)
        .forEach(
            number -> {
              numbers.accept(number);
              whole &= number == Math.rint(number);
            });
  }

  /** Ends the survey. Numbers get about so many bins, with round edges. */
  void settle(int wanted) {
    names =
        Stream.concat(
                texts.entrySet().stream()
                    .sorted(
                        Map.Entry.<String, Long>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .limit(MAX_TEXTS)
                    .map(Map.Entry::getKey)
                    .sorted(),
                Stream.of("(others)")
                    .filter(
                        rest ->
                            texts.size() > MAX_TEXTS
                                || (!texts.isEmpty() && numbers.getCount() > 0)))
            .toList();
    count = names.size();
    if (names.isEmpty() && numbers.getCount() > 0) {
      double range = numbers.getMax() - numbers.getMin();
      width = Math.max(whole ? 1 : 0, Interval.roundStep((range > 0 ? range : 1) / wanted));
      first = Math.floor(numbers.getMin() / width + 1e-9) * width;
      count = indexOf(numbers.getMax()) + 1;
    }
  }

  /** Empty if they are ranges of numbers. */
  List<String> names() {
    return names;
  }

  /** Whether each run gave one item, so that it is wholly in a bin or not at all. */
  boolean hasLoneItems() {
    return lone;
  }

  int count() {
    return count;
  }

  /** Whether each holds just one whole number. */
  boolean areSingleNumbers() {
    return whole && width == 1;
  }

  double edge(int index) {
    return Numbers.significant(first + index * width, 12);
  }

  private int indexOf(double number) {
    return (int) Math.floor((number - first) / width + 1e-9);
  }

  /** The share of a list's items in each; empty if it has none. */
  Optional<double[]> shares(Observation list) {
    double[] counts = new double[count];
    list.texts().forEach(text -> counts[names.contains(text) ? names.indexOf(text) : count - 1]++);
    DoubleStream.of(list.numbers())
        .filter(Double::isFinite)
        .forEach(
            number ->
                counts[
                    names.isEmpty()
                        ? Math.max(0, Math.min(count - 1, indexOf(number)))
                        : count - 1]++);
    double total = DoubleStream.of(counts).sum();
    return total == 0
        ? Optional.empty()
        : Optional.of(DoubleStream.of(counts).map(each -> each / total).toArray());
  }
}
