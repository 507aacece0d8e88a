package org.dovecote.charts;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.dovecote.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The panels or curves of a chart: one for each value of a setting, or just one if there is none.
 */
record Grouping(@Nullable StudySetting studySetting) {
  int size() {
    return studySetting == null ? 1 : studySetting.values().size();
  }

  IntStream indices() {
    return IntStream.range(0, size());
  }

  String label(int index) {
    if (studySetting == null) {
      return "";
    }
    Value value = studySetting.values().get(index);
    // "Fermi" speaks for itself, where "Yes" would not.
    return studySetting.parameter().choices().size() > 2
            && !studySetting.parameter().display(value).equals(value.toString())
        ? studySetting.parameter().display(value)
        : studySetting.describe(value);
  }

  /** The groups that a combination belongs to: all of them, if the setting does not apply to it. */
  int[] of(StoredCombination combination) {
    Value value = studySetting == null ? null : combination.get(studySetting);
    return studySetting == null || value == null
        ? indices().toArray()
        : IntStream.of(studySetting.values().indexOf(value)).filter(index -> index >= 0).toArray();
  }

  /** Adds the setting's column to a chart's table, if there is a setting. */
  <R> void addColumn(List<Table.Column<R>> columns, ToIntFunction<R> index) {
    StudySetting setting = studySetting;
    if (setting != null) {
      columns.add(Table.Column.of(setting, row -> setting.values().get(index.applyAsInt(row))));
    }
  }
}
