package org.dovecote.design;

import java.util.List;

/**
 * Asks for further combinations, chosen round by round from the results so far. The runner, the
 * study file and merging know a design's later rounds only through this.
 */
public sealed interface RoundRule permits Sharpening, Search {
  /** How many rounds follow the design's own combinations. Sharpening may come back to one. */
  int rounds();

  /** Raised whenever the same results would lead it to choose other combinations. */
  int revision();

  /** Its name within a sentence, such as "sharpening". */
  String activity();

  /** Whether this does all that the other does, and then more rounds. */
  boolean continues(RoundRule other);

  /** The rules in their order, without repeats and without those that another one continues. */
  static List<RoundRule> withoutSuperseded(List<RoundRule> rules) {
    return rules.stream()
        .distinct()
        .filter(rule -> rules.stream().noneMatch(other -> other.continues(rule)))
        .toList();
  }
}
