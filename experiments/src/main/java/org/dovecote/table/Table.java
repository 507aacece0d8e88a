package org.dovecote.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.results.StudySetting;
import org.jspecify.annotations.Nullable;

/**
 * Rows that can be gone through any number of times, never all in memory unless they came so. A
 * cell is a Number, a {@link org.dovecote.model.Value}, a String, or null for empty.
 */
public interface Table {
  /** No two names are equal. */
  List<String> header();

  /** The headings for a reader, in place of the names. */
  List<String> labels();

  /** The id of the setting that a column holds, if it holds one. */
  Optional<String> setting(int column);

  void forEachRow(Consumer<List<@Nullable Object>> action);

  /** Goes through at most so many rows, and returns whether that was all of them. */
  default boolean forFirstRows(long maximum, Consumer<List<@Nullable Object>> action) {
    AtomicLong rows = new AtomicLong();
    try {
      forEachRow(
          row -> {
            if (rows.incrementAndGet() > maximum) {
              throw new CancellationException();
            }
            action.accept(row);
          });
    } catch (CancellationException e) {
      if (rows.get() <= maximum) {
        throw e;
      }
    }
    return rows.get() <= maximum;
  }

  /** A column's name and the way to its cells, together so that they cannot disagree. */
  record Column<R>(
      String name, String label, Function<R, @Nullable Object> cell, boolean isSetting) {
    public Column(String name, Function<R, @Nullable Object> cell) {
      this(name, name, cell);
    }

    public Column(String name, String label, Function<R, @Nullable Object> cell) {
      this(name, label, cell, false);
    }

    public static <R> Column<R> of(StudySetting setting, Function<R, @Nullable Object> cell) {
      return new Column<>(setting.id(), setting.shortName(), cell, true);
    }
  }

  /**
   * A setting may be called anything, such as k, so where a table has a column of that name already
   * the setting's gives way. Any other twin is numbered.
   */
  private static <R> List<String> distinctNames(List<Column<R>> columns) {
    Set<String> wanted = columns.stream().map(Column::name).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    String[] names = new String[columns.size()];
    for (boolean settings : List.of(false, true)) {
      for (int index = 0; index < names.length; index++) {
        Column<R> column = columns.get(index);
        if (column.isSetting() == settings) {
          String name = column.name();
          for (int count = 1;
              taken.contains(name) || (count > 1 && wanted.contains(name));
              count++) {
            name =
                column.name()
                    + (settings ? "_setting" + (count == 1 ? "" : count) : "_" + (count + 1));
          }
          taken.add(name);
          names[index] = name;
        }
      }
    }
    return List.of(names);
  }

  /**
   * Tables with like columns, one below the other, after a column that says which each row is from.
   */
  static Table stacked(String first, Map<String, Table> parts, List<String> header) {
    List<Column<Map.Entry<String, List<@Nullable Object>>>> columns = new ArrayList<>();
    columns.add(new Column<>(first, Map.Entry::getKey));
    IntStream.range(0, header.size())
        .forEach(
            column ->
                columns.add(new Column<>(header.get(column), row -> row.getValue().get(column))));
    return of(
        columns,
        rows ->
            parts.forEach(
                (name, part) -> part.forEachRow(row -> rows.accept(Map.entry(name, row)))));
  }

  /** The same for tables with any columns, which are matched by name. */
  static Table joined(String first, Map<String, Table> parts) {
    record Row(String part, List<String> header, List<@Nullable Object> cells) {}
    List<Column<Row>> columns = new ArrayList<>(List.of(new Column<>(first, Row::part)));
    parts.values().stream()
        .flatMap(part -> part.header().stream())
        .distinct()
        .forEach(
            name ->
                columns.add(
                    new Column<>(
                        name,
                        row ->
                            row.header().contains(name)
                                ? row.cells().get(row.header().indexOf(name))
                                : null)));
    return of(
        columns,
        rows ->
            parts.forEach(
                (name, part) ->
                    part.forEachRow(cells -> rows.accept(new Row(name, part.header(), cells)))));
  }

  /** Undefined numbers become empty cells. */
  static <R> Table of(List<Column<R>> columns, Consumer<Consumer<R>> source) {
    List<String> header = distinctNames(columns);
    return new Table() {
      @Override
      public List<String> header() {
        return header;
      }

      @Override
      public List<String> labels() {
        return columns.stream().map(Column::label).toList();
      }

      @Override
      public Optional<String> setting(int column) {
        return Optional.of(columns.get(column)).filter(Column::isSetting).map(Column::name);
      }

      @Override
      public void forEachRow(Consumer<List<@Nullable Object>> action) {
        source.accept(
            row -> {
              List<@Nullable Object> cells = new ArrayList<>(columns.size());
              for (Column<R> column : columns) {
                Object cell = column.cell().apply(row);
                cells.add(cell instanceof Double number && !Double.isFinite(number) ? null : cell);
              }
              action.accept(cells);
            });
      }
    };
  }
}
