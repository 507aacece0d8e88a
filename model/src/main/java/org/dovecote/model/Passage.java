package org.dovecote.model;

import java.util.List;

/**
 * A sentence or two on what happens in a run.
 *
 * @param conditions all that must hold of a run for it to be true; none if it always is
 */
public record Passage(String text, List<When> conditions) {
  public Passage {
    conditions = List.copyOf(conditions);
  }

  public static Passage of(String text, When... conditions) {
    return new Passage(text, List.of(conditions));
  }
}
