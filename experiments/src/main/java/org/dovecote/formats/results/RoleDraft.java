package org.dovecote.formats.results;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;

/** The roles that are known so far, while the rest are being worked out. */
final class RoleDraft {
  final TableProfile profile;
  final List<String> names;
  private final Map<Integer, ColumnRole> roles = new TreeMap<>();

  /** The roles that no further column may get. */
  private final Set<ColumnRole> closed = EnumSet.noneOf(ColumnRole.class);

  private final Set<ColumnRole> givenRoles;
  private final List<Doubt> doubts = new ArrayList<>();

  RoleDraft(TableProfile profile, Map<ColumnRole, List<String>> given) {
    this.profile = profile;
    names = profile.file.columns();
    Map<Integer, ColumnRole> declared = profile.file.records.roles();
    given.forEach(
        (role, columns) -> columns.forEach(name -> give(column(name, role, declared), role)));
    givenRoles = given.keySet();
    closed.addAll(given.keySet());
    closed.remove(ColumnRole.IGNORED);
    declared.forEach(
        (column, role) -> {
          if (!closed.contains(role)) {
            roles.putIfAbsent(column, role);
          }
        });
    if (declared.containsValue(ColumnRole.SETTING)) {
      closed.add(ColumnRole.SETTING);
    }
  }

  /** Finds a column by name. If two share the name, prefers the one declared to have this role. */
  private int column(String typed, ColumnRole role, Map<Integer, ColumnRole> declared) {
    String name = Names.find("column", typed, names, column -> column);
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).equals(name) && declared.get(column) == role)
        .findFirst()
        .orElse(names.indexOf(name));
  }

  private void give(int column, ColumnRole role) {
    if (roles.getOrDefault(column, role) != role) {
      throw new InputException("The column " + quoted(column) + " is given two roles; keep one.");
    }
    roles.put(column, role);
  }

  List<Integer> open() {
    return IntStream.range(0, names.size())
        .filter(column -> !roles.containsKey(column))
        .boxed()
        .toList();
  }

  List<Integer> columns(Predicate<ColumnRole> wanted) {
    return roles.entrySet().stream()
        .filter(entry -> wanted.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The first column with a role, or -1. */
  int first(ColumnRole role) {
    return columns(role::equals).stream().findFirst().orElse(-1);
  }

  /** The columns that tell runs apart, other than the settings. */
  List<Integer> identity() {
    return Stream.concat(
            columns(ColumnRole::identifies).stream(),
            Stream.of(profile.file.fileColumn()).filter(column -> column >= 0))
        .toList();
  }

  boolean accepts(ColumnRole role) {
    return !closed.contains(role) && !(role.isSingle() && roles.containsValue(role));
  }

  /** Gives a column a role, unless no further column may have that role. */
  void mark(int column, ColumnRole role) {
    if (accepts(role)) {
      roles.put(column, role);
    }
  }

  /** Nothing is doubted that the user has said. The words follow the columns' names. */
  void doubt(ColumnRole taken, List<Integer> columns, String words, ColumnRole otherwise) {
    if (!givenRoles.contains(taken)) {
      doubts.add(
          new Doubt(
              Names.listed(columns.stream().map(this::quoted).toList()) + words,
              columns,
              otherwise));
    }
  }

  boolean isDeclared(int column) {
    return profile.file.records.roles().containsKey(column);
  }

  boolean isResult(int column) {
    return roles.getOrDefault(column, ColumnRole.MEASURE) == ColumnRole.MEASURE
        && found(column).numeric()
        && found(column).filled() > 0;
  }

  private String quoted(int column) {
    return InputException.quote(names.get(column));
  }

  ColumnProfile found(int column) {
    return profile.columnProfiles.get(column);
  }

  /**
   * Columns still without a role become measures, or are ignored if the user listed the measures.
   */
  Roles finish() {
    ColumnRole rest = closed.contains(ColumnRole.MEASURE) ? ColumnRole.IGNORED : ColumnRole.MEASURE;
    return new Roles(
        IntStream.range(0, names.size())
            .mapToObj(column -> roles.getOrDefault(column, rest))
            .toList(),
        doubts);
  }
}
