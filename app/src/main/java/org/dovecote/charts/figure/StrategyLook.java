package org.dovecote.charts.figure;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dovecote.model.Strategy;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;

/**
 * How the agents of a snapshot are named and coloured, whether or not its model names its
 * strategies.
 */
public record StrategyLook(List<Strategy> named, boolean grey) {
  public int count() {
    return named.isEmpty() ? 2 : named.size();
  }

  public String name(int strategy) {
    return named.isEmpty()
        ? List.of("Cooperator", "Defector").get(strategy)
        : named.get(strategy).name();
  }

  public Color colour(int strategy) {
    if (grey) {
      return Palette.blend(new Color(0x555555), new Color(0xdddddd), strategy / (count() - 1.0));
    }
    return named.isEmpty()
        ? List.of(Palette.DOVE, Palette.HAWK).get(strategy)
        : new Color(named.get(strategy).colour());
  }

  public LegendItem key(int strategy, Shape shape) {
    return new LegendItem(name(strategy), null, null, null, shape, colour(strategy));
  }

  public List<LegendItem> keys() {
    return IntStream.range(0, count())
        .mapToObj(strategy -> new LegendItem(name(strategy), colour(strategy)))
        .toList();
  }

  /** A table's column for each row's strategy. */
  public <R> Table.Column<R> column(ToIntFunction<R> strategy) {
    return named.isEmpty()
        ? new Table.Column<>("cooperates", row -> 1 - strategy.applyAsInt(row))
        : new Table.Column<>("strategy", row -> name(strategy.applyAsInt(row)));
  }
}
