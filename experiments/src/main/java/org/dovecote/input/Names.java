package org.dovecote.input;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds things by a typed name, ignoring case and taking "-" for "_". */
public final class Names {
  private static final int MAX_LISTED = 12;

  private Names() {}

  public static String normalize(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
  }

  /** An exact match wins, as imported columns may differ in case alone. */
  public static <T> Optional<T> lookUp(
      String typed, Collection<T> things, Function<T, String> nameOf) {
    return things.stream()
        .filter(thing -> nameOf.apply(thing).equals(typed))
        .findFirst()
        .or(
            () ->
                things.stream()
                    .filter(thing -> normalize(nameOf.apply(thing)).equals(normalize(typed)))
                    .findFirst());
  }

  /**
   * As {@link #lookUp}, but refuses an unknown name with the nearest known one.
   *
   * @param kind what is sought, such as "setting"
   */
  public static <T> T find(
      String kind, String typed, Collection<T> things, Function<T, String> nameOf) {
    return lookUp(typed, things, nameOf)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no "
                        + kind
                        + " "
                        + InputException.quote(typed)
                        + "; "
                        + suggestion(typed, things.stream().map(nameOf).toList())));
  }

  public static <E extends Enum<E>> E find(String kind, String typed, E[] constants) {
    return find(kind, typed, List.of(constants), Names::of);
  }

  /** An enum constant as users write it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** A label without its capital, unless it starts with a symbol or an abbreviation. */
  public static String inSentence(String label) {
    // A label in title case, as NetLogo's plots have, is a name.
    return label.matches("\\p{Lu}\\p{Ll}++(?! \\p{Lu}\\p{Ll}).*")
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** "a", "a and b", or "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The end of a sentence: "did you mean ...?" or what there is to choose from. */
  public static String suggestion(String typed, List<String> names) {
    if (names.isEmpty()) {
      return "there are none to choose from.";
    }
    return nearest(typed, names)
        .map(name -> "did you mean \"" + shortened(name) + "\"?")
        .orElse(
            "choose from "
                + names.stream().limit(MAX_LISTED).map(Names::shortened).collect(joining(", "))
                + (names.size() > MAX_LISTED ? " and others." : "."));
  }

  /** Names from a user's file may be of any length. */
  private static String shortened(String name) {
    return StringUtils.abbreviate(name, 80);
  }

  public static Optional<String> nearest(String typed, List<String> names) {
    String sought = normalize(typed);
    if (sought.isEmpty()) {
      return Optional.empty();
    }
    LevenshteinDistance distance =
        new LevenshteinDistance(
            Math.min(3, (sought.length() + 1) / 2 - (sought.length() == 1 ? 1 : 0)));
    return names.stream()
        .filter(name -> distance.apply(sought, normalize(name)) >= 0)
        .min(Comparator.comparingInt(name -> distance.apply(sought, normalize(name))))
        .or(
            () ->
                names.stream()
                    .filter(name -> sought.length() > 2 && normalize(name).contains(sought))
                    .findFirst());
  }
}
