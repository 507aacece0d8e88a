package org.dovecote.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * Every combination of one of {@link Design#blocks}, numbered with the last setting varying
 * fastest.
 */
final class CombinationGrid {
  /** A search's first sample is the first of so many points each that its condition lets pass. */
  private static final int CANDIDATES_EACH = 50;

  private static final int MAX_CANDIDATES = 50_000;

  private final PlannedCombination.SharedContext shared;
  private final List<Axis> axes = new ArrayList<>();
  private final Value[] fixed;

  /** One dimension: a single setting, or all the sampled ones moving together. */
  private record Axis(
      List<Integer> parameters, int size, BiFunction<Integer, Integer, Value> valueAt) {}

  CombinationGrid(
      Design design, Map<String, ValueSet> block, PlannedCombination.SharedContext shared) {
    this.shared = shared;
    fixed = shared.parameters().stream().map(Parameter::defaultValue).toArray(Value[]::new);
    List<Integer> sampled = new ArrayList<>();
    List<SearchedSetting> searched = new ArrayList<>();
    List<SamplePoints.Dimension> dimensions = new ArrayList<>();
    block.forEach(
        (id, values) -> {
          int index = shared.index(id);
          if (design.search().isPresent() && values.varies()) {
            sampled.add(index);
            searched.add(
                new SearchedSetting(
                    shared.parameters().get(index),
                    values.list(),
                    values instanceof ValueSet.Span));
          } else if (values instanceof ValueSet.Span span) {
            sampled.add(index);
            dimensions.add(
                new SamplePoints.Dimension(
                    span, shared.parameters().get(index).type() == Parameter.Type.WHOLE_NUMBER));
          } else if (values.varies()) {
            List<Value> list =
                values.list().size() <= 10_000 ? List.copyOf(values.list()) : values.list();
            axes.add(new Axis(List.of(index), list.size(), (row, column) -> list.get(row)));
          } else {
            fixed[index] = values.list().get(0);
          }
        });
    if (!searched.isEmpty()) {
      int size =
          Math.min(MAX_CANDIDATES, CANDIDATES_EACH * design.search().orElseThrow().firstSample());
      double[][] places = SamplePoints.sobol(size, searched.size(), new SplitMix64(design.seed()));
      axes.add(
          new Axis(sampled, size, (row, column) -> searched.get(column).at(places[row][column])));
    } else if (!sampled.isEmpty()) {
      SamplePoints sample =
          new SamplePoints(requireNonNull(design.sampling()), dimensions, design.seed());
      axes.add(new Axis(sampled, sample.size(), sample::value));
    }
  }

  /** As a double, since it may be far beyond any limit. */
  double size() {
    return axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
  }

  PlannedCombination combination(int cell) {
    Value[] values = fixed.clone();
    int rest = cell;
    for (int index = axes.size() - 1; index >= 0; index--) {
      Axis axis = axes.get(index);
      for (int column = 0; column < axis.parameters().size(); column++) {
        values[axis.parameters().get(column)] = axis.valueAt().apply(rest % axis.size(), column);
      }
      rest /= axis.size();
    }
    return new PlannedCombination(shared, values);
  }

  /** Whether the cell differs from an earlier one only in settings that do not apply to it. */
  boolean repeatsEarlier(int cell, PlannedCombination combination) {
    int rest = cell;
    for (int index = axes.size() - 1; index >= 0; index--) {
      Axis axis = axes.get(index);
      if (rest % axis.size() > 0 && !anyApplies(axis, combination)) {
        return true;
      }
      rest /= axis.size();
    }
    return false;
  }

  private static boolean anyApplies(Axis axis, PlannedCombination combination) {
    for (int index : axis.parameters()) {
      if (combination.applies(index)) {
        return true;
      }
    }
    return false;
  }
}
