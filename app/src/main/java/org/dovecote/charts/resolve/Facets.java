package org.dovecote.charts.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.results.StoredCombination;
import org.dovecote.table.Table;

/** Something gathered for every curve of every panel. */
public final class Facets<T> {
  public final Grouping panels;
  public final Grouping curves;
  private final List<Facet<T>> all = new ArrayList<>();

  public record Facet<T>(int panel, int curve, T data) {}

  public Facets(ResolvedChart chart, Supplier<T> empty) {
    panels = chart.groups(ChartOption.PANELS);
    curves = chart.groups(ChartOption.CURVES);
    panels
        .indices()
        .forEach(
            panel ->
                curves.indices().forEach(curve -> all.add(new Facet<>(panel, curve, empty.get()))));
  }

  /** Acts on whatever a combination belongs to. */
  public void with(StoredCombination combination, Consumer<T> action) {
    for (int panel : panels.of(combination)) {
      for (int curve : curves.of(combination)) {
        action.accept(get(panel, curve));
      }
    }
  }

  public T get(int panel, int curve) {
    return all.get(panel * curves.size() + curve).data();
  }

  public List<Facet<T>> all() {
    return all;
  }

  public Stream<T> data() {
    return all.stream().map(Facet::data);
  }

  /** A table of every facet's rows, led by the settings that tell the facets apart. */
  public <R> Table table(Function<T, Stream<R>> rows, List<Table.Column<R>> own) {
    List<Table.Column<Facet<R>>> columns = new ArrayList<>();
    panels.addColumn(columns, Facet::panel);
    curves.addColumn(columns, Facet::curve);
    own.forEach(
        column ->
            columns.add(
                new Table.Column<>(
                    column.name(),
                    column.label(),
                    row -> column.cell().apply(row.data()),
                    column.isSetting())));
    return Table.of(
        columns,
        action ->
            all.forEach(
                facet ->
                    rows.apply(facet.data())
                        .forEach(
                            row -> action.accept(new Facet<>(facet.panel(), facet.curve(), row)))));
  }
}
