package org.dovecote.chart;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dovecote.model.Value;
import org.dovecote.study.Factor;
import org.dovecote.study.Point;
import org.dovecote.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The panels or curves of a chart: one for each value of a setting, or just one if there is none.
 */
record Groups(@Nullable Factor factor) {
  int size() {
    return factor == null ? 1 : factor.levels().size();
  }

  IntStream indices() {
    return IntStream.range(0, size());
  }

  String label(int index) {
    if (factor == null) {
      return "";
    }
    Value value = factor.levels().get(index);
    // "Fermi" speaks for itself, where "Yes" would not.
    return factor.parameter().choices().size() > 2
            && !factor.parameter().display(value).equals(value.toString())
        ? factor.parameter().display(value)
        : factor.describe(value);
  }

  /** The groups that a combination belongs to: all of them, if the setting does not apply to it. */
  int[] of(Point point) {
    Value value = factor == null ? null : point.get(factor);
    return factor == null || value == null
        ? indices().toArray()
        : IntStream.of(factor.levels().indexOf(value)).filter(index -> index >= 0).toArray();
  }

  /** Adds the setting's column to a chart's table, if there is a setting. */
  <R> void addColumn(List<Table.Column<R>> columns, ToIntFunction<R> index) {
    Factor setting = factor;
    if (setting != null) {
      columns.add(Table.Column.of(setting, row -> setting.levels().get(index.applyAsInt(row))));
    }
  }
}
