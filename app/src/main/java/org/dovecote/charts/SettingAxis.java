package org.dovecote.charts;

import java.util.Arrays;
import java.util.List;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Interval;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.jfree.chart.axis.ValueAxis;

/** A setting along an axis: numbers placed to scale, and choices side by side. */
record SettingAxis(StudySetting setting) {
  boolean numeric() {
    return setting.parameter().numeric();
  }

  /** The place of each of the setting's values, ascending. */
  double[] lines() {
    return setting.values().stream().mapToDouble(this::place).toArray();
  }

  double place(Value value) {
    return numeric() ? value.asDouble() : setting.values().indexOf(value);
  }

  Interval extent() {
    return Interval.of(Arrays.stream(lines()));
  }

  /** A combination's value; all of them, if the setting does not apply to it. */
  List<Value> values(StoredCombination combination) {
    Value value = combination.get(setting);
    return value == null ? setting.values() : List.of(value);
  }

  ValueAxis axis(String label, Interval interval) {
    return numeric()
        ? Axes.linear(label, interval)
        : Axes.named(label, setting.values().stream().map(setting.parameter()::display).toList());
  }
}
