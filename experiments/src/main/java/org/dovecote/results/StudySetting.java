package org.dovecote.results;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * A setting and the values that it takes in a study; of a sampled one, the ends of its span.
 *
 * @param added those of the values that only later rounds brought in
 */
public record StudySetting(Parameter parameter, List<Value> values, Set<Value> added) {
  public StudySetting(Parameter parameter, List<Value> values) {
    this(parameter, values, Set.of());
  }

  public StudySetting {
    values = parameter.numeric() ? values.stream().sorted().toList() : List.copyOf(values);
    added = Set.copyOf(added);
  }

  /** The same setting with only the values that the design gave it. */
  public StudySetting onGrid() {
    return added.isEmpty()
        ? this
        : new StudySetting(
            parameter, values.stream().filter(value -> !added.contains(value)).toList());
  }

  /** The same setting with values from between those of its grid. */
  public StudySetting adding(Stream<Value> more) {
    Set<Value> fresh = more.collect(Collectors.toCollection(HashSet::new));
    values.forEach(fresh::remove);
    List<Value> all = Stream.concat(values.stream(), fresh.stream()).toList();
    fresh.addAll(added);
    return new StudySetting(parameter, all, fresh);
  }

  public String id() {
    return parameter.id();
  }

  public String label() {
    return parameter.label();
  }

  /** The same setting with only some of its values. */
  public StudySetting restrictedTo(Set<Value> kept) {
    return new StudySetting(
        parameter,
        values.stream().filter(kept::contains).toList(),
        added.stream().filter(kept::contains).collect(Collectors.toSet()));
  }

  public boolean varies() {
    return values.size() > 1;
  }

  /** Whether readers know it by its id, as "Rewiring rate (q)" is known as q. */
  public boolean hasSymbol() {
    return label().endsWith("(" + id() + ")");
  }

  /** Its label without any symbol. */
  public String plainLabel() {
    return hasSymbol()
        ? label().substring(0, label().length() - id().length() - 2).strip()
        : label();
  }

  /** Its symbol if it has one, or else its label. */
  public String shortName() {
    return hasSymbol() ? id() : label();
  }

  /** In few words: "q = 0.2", "Number of agents = 500" or "Imitation rule: Fermi". */
  public String describe(Value value) {
    return shortName() + (parameter.numeric() ? " = " : ": ") + parameter.display(value);
  }

  /** As {@link #describe}, but "Fermi" speaks for itself, where "Yes" would not. */
  public String briefly(Value value) {
    return parameter.choices().size() > 2 && !parameter.display(value).equals(value.toString())
        ? parameter.display(value)
        : describe(value);
  }
}
