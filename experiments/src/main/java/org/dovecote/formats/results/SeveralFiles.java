package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;

/**
 * The files of one experiment as one table. Columns are matched by name, and the last names the
 * file.
 */
final class SeveralFiles implements RecordSource {
  private final Map<String, RecordSource> parts;
  private final List<Heading> headings;

  /**
   * Identifies a column across files. BehaviorSpace can use one name twice, so a name is too
   * little.
   */
  private record Heading(String name, Optional<ColumnRole> role, long earlierTwins) {}

  /** {@code parts} holds each file's records by file name, in order. */
  SeveralFiles(Map<String, RecordSource> parts) {
    this.parts = parts;
    headings = parts.values().stream().flatMap(part -> headings(part).stream()).distinct().toList();
    Map.Entry<String, RecordSource> first = parts.entrySet().iterator().next();
    List<Heading> expected = headings(first.getValue());
    parts.forEach(
        (name, part) -> {
          long shared = headings(part).stream().filter(expected::contains).count();
          if (3 * shared < 2L * Math.max(expected.size(), part.columns().size())) {
            throw new InputException(
                name
                    + " has other columns than "
                    + first.getKey()
                    + ", so they are not of one experiment; import each on its own.");
          }
        });
    if (headings.size() >= SingleFile.MAX_COLUMNS) {
      throw SingleFile.tooWide();
    }
  }

  private static List<Heading> headings(RecordSource part) {
    List<String> names = part.columns();
    Map<Integer, ColumnRole> roles = part.roles();
    return IntStream.range(0, names.size())
        .mapToObj(
            column ->
                new Heading(
                    names.get(column),
                    Optional.ofNullable(roles.get(column)),
                    IntStream.range(0, column)
                        .filter(
                            other ->
                                names.get(other).equals(names.get(column))
                                    && roles.get(other) == roles.get(column))
                        .count()))
        .toList();
  }

  @Override
  public List<String> columns() {
    return Stream.concat(headings.stream().map(Heading::name), Stream.of("file")).toList();
  }

  @Override
  public Map<Integer, ColumnRole> roles() {
    Map<Integer, ColumnRole> roles = new HashMap<>(Map.of(headings.size(), ColumnRole.IGNORED));
    IntStream.range(0, headings.size())
        .forEach(column -> headings.get(column).role().ifPresent(role -> roles.put(column, role)));
    return roles;
  }

  @Override
  public List<String> forEach(Sink sink) {
    List<String> notices = new ArrayList<>();
    parts.forEach(
        (name, part) -> {
          int[] places = headings.stream().mapToInt(headings(part)::indexOf).toArray();
          try {
            part.forEach(
                    (cells, inTimeSeries, source) -> {
                      List<String> whole = new ArrayList<>(places.length + 1);
                      for (int place : places) {
                        whole.add(RowReader.cell(cells, place));
                      }
                      whole.add(name);
                      sink.accept(whole, inTimeSeries, source);
                    })
                .forEach(notice -> notices.add(name + ": " + notice));
          } catch (InputException e) {
            throw e.in(name);
          }
          List<String> lacking =
              IntStream.range(0, places.length)
                  .filter(column -> places[column] < 0)
                  .mapToObj(column -> InputException.quote(headings.get(column).name()))
                  .toList();
          if (!lacking.isEmpty()) {
            notices.add(
                name + " has no " + Names.listed(lacking) + ", which is left empty for its runs.");
          }
        });
    return notices;
  }
}
