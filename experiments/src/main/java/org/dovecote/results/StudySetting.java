package org.dovecote.results;

import java.util.List;
import java.util.Set;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/** A setting and the values that it takes in a study; of a sampled one, the ends of its span. */
public record StudySetting(Parameter parameter, List<Value> values) {
  public StudySetting {
    values = parameter.numeric() ? values.stream().sorted().toList() : List.copyOf(values);
  }

  public String id() {
    return parameter.id();
  }

  public String label() {
    return parameter.label();
  }

  /** The same setting with only some of its values. */
  public StudySetting restrictedTo(Set<Value> kept) {
    return new StudySetting(parameter, values.stream().filter(kept::contains).toList());
  }

  public boolean varies() {
    return values.size() > 1;
  }

  /** Whether readers know it by its id, as "Rewiring rate (q)" is known as q. */
  public boolean hasSymbol() {
    return label().endsWith("(" + id() + ")");
  }

  /** Its symbol if it has one, or else its label. */
  public String shortName() {
    return hasSymbol() ? id() : label();
  }

  /** In few words: "q = 0.2", "Number of agents = 500" or "Imitation rule: Fermi". */
  public String describe(Value value) {
    return shortName() + (parameter.numeric() ? " = " : ": ") + parameter.display(value);
  }
}
