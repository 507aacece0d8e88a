package org.dovecote.charts.resolve;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dovecote.comparison.Comparison;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.dovecote.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The panels or curves of a chart: one for each value of a setting, or just one if there is none.
 *
 * @param names the user's own, by index; a blank or missing one is made from the value
 */
public record Grouping(@Nullable StudySetting setting, List<String> names) {
  public int size() {
    return setting == null ? 1 : setting.values().size();
  }

  public IntStream indices() {
    return IntStream.range(0, size());
  }

  /** The user's name for a group, or else this one. */
  public String name(int index, String fallback) {
    return index < names.size() && !names.get(index).isBlank()
        ? names.get(index).strip()
        : fallback;
  }

  public String label(int index) {
    return name(index, describe(index));
  }

  /** For a panel, which has room to say what a symbol stands for: "Rewiring rate q = 0.2". */
  public String title(int index) {
    return setting != null && setting.hasSymbol() && setting.parameter().numeric()
        ? setting.plainLabel() + " " + describe(index)
        : label(index);
  }

  private String describe(int index) {
    if (setting == null) {
      return "";
    }
    Value value = setting.values().get(index);
    return setting.id().equals(Comparison.STUDY)
        ? setting.parameter().display(value)
        : setting.briefly(value);
  }

  /** The groups that a combination belongs to: all of them, if the setting does not apply to it. */
  public int[] of(StoredCombination combination) {
    Value value = setting == null ? null : combination.get(setting);
    return setting == null || value == null
        ? indices().toArray()
        : IntStream.of(setting.values().indexOf(value)).filter(index -> index >= 0).toArray();
  }

  /** Adds the setting's column to a chart's table, if there is a setting. */
  public <R> void addColumn(List<Table.Column<R>> columns, ToIntFunction<R> index) {
    StudySetting grouped = setting;
    if (grouped != null) {
      columns.add(Table.Column.of(grouped, row -> grouped.values().get(index.applyAsInt(row))));
    }
  }
}
