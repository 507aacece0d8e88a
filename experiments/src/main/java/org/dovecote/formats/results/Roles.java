package org.dovecote.formats.results;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dovecote.input.Names;

/**
 * A role for each column of a table.
 *
 * @param doubts empty only if the roles are certain, or the user has confirmed them
 */
public record Roles(List<ColumnRole> all, List<Doubt> doubts) {
  public Roles {
    all = List.copyOf(all);
    doubts = List.copyOf(doubts);
  }

  public static Roles guess(TableProfile profile) {
    return guess(profile, Map.of());
  }

  /**
   * Takes what the user says, then what the format says, and works out the rest.
   *
   * @param given for a role, exactly the columns that have it
   */
  public static Roles guess(TableProfile profile, Map<ColumnRole, List<String>> given) {
    RoleDraft draft = new RoleDraft(profile, given);
    new RowGuess(draft).mark();
    if (!draft.open().isEmpty() || RoleChecks.mayHideASeed(draft)) {
      RunTable runs = new RunTable(draft);
      new SettingsGuess(draft, runs).mark();
      new RoleChecks(draft, runs).run();
    }
    return draft.finish();
  }

  public Roles with(int column, ColumnRole role) {
    List<ColumnRole> changed = new ArrayList<>(all);
    if (role.isSingle()) {
      changed.replaceAll(other -> other == role ? ColumnRole.IGNORED : other);
    }
    changed.set(column, role);
    return new Roles(changed, doubts);
  }

  public Roles confirmed() {
    return new Roles(all, List.of());
  }

  public List<Integer> columns(Predicate<ColumnRole> wanted) {
    return IntStream.range(0, all.size())
        .filter(column -> wanted.test(all.get(column)))
        .boxed()
        .toList();
  }

  /** As a study keeps them. */
  public String text() {
    return all.stream().map(Names::of).collect(joining(" "));
  }

  /** Empty if the text is not of this many columns. */
  public static Optional<Roles> parse(String text, int columns) {
    List<ColumnRole> roles =
        Pattern.compile(" ")
            .splitAsStream(text)
            .flatMap(word -> Names.lookUp(word, List.of(ColumnRole.values()), Names::of).stream())
            .toList();
    return roles.size() == columns ? Optional.of(new Roles(roles, List.of())) : Optional.empty();
  }
}
