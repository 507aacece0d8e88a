package org.dovecote.api;

import java.util.ArrayList;
import java.util.List;

/** Finds the changes that would break code written for a release. */
final class Breaks {
  private Breaks() {}

  static List<String> between(List<Signature> released, List<Signature> present) {
    List<String> breaks = new ArrayList<>();
    for (Signature old : released) {
      if (present.stream().noneMatch(old::matches)) {
        breaks.add("Removed or changed: " + old);
      }
    }
    for (Signature now : present) {
      List<Signature> before = released.stream().filter(now::matches).toList();
      if (!before.stream().allMatch(now::allowsAllThat)) {
        breaks.add("Restricted: " + now);
      } else if (before.isEmpty()
          && now.isAbstract()
          && released.stream().anyMatch(old -> old.type().equals(now.type()))) {
        breaks.add("Newly abstract: " + now);
      }
    }
    return breaks;
  }
}
