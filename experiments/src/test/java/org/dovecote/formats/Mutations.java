package org.dovecote.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spoils a sound input in the ways that slips of the hand, other programs and broken transfers do.
 */
final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\n",
          "\n\n",
          "\r",
          "\t",
          ",",
          ";",
          ":",
          "..",
          ".",
          "\"",
          "'",
          "\\",
          "[",
          "]",
          "(",
          ")",
          "<",
          ">",
          "&",
          "#",
          "%",
          "*",
          "=",
          "-",
          "+",
          "e",
          "0",
          "-1",
          "-0",
          "1e400",
          "1e-400",
          "1e999999999",
          "0.1",
          "2147483647",
          "2147483648",
          "99999999999999999999",
          "NaN",
          "Infinity",
          "NA",
          "NIL",
          "true",
          "é",
          "٣",
          "😀",
          "\u0000",
          "\ufeff",
          "*Vertices 3",
          "*Edges",
          "*Matrix",
          "@#$#@#$#@");
  private static final Pattern WORD = Pattern.compile("[\\w.]+|\\S");

  private final SplittableRandom random;

  Mutations(long seed) {
    random = new SplittableRandom(seed);
  }

  String of(List<String> sound) {
    String text = pick(sound);
    for (int left = 1 + random.nextInt(4); left > 0 && !text.isEmpty(); left--) {
      text = once(text);
    }
    return text;
  }

  private String once(String text) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(30));
    String head = text.substring(0, from);
    return switch (random.nextInt(12)) {
      case 0 -> head;
      case 1, 2 -> head + text.substring(to);
      case 3 ->
          head + text.substring(from, to).repeat(1 + random.nextInt(4)) + text.substring(from);
      case 4 -> head + pick(PIECES).repeat(3000) + text.substring(from);
      case 5, 6 -> head + pick(PIECES) + text.substring(from);
      case 7 -> withLinesSwapped(text);
      default -> {
        Matcher word = WORD.matcher(text);
        yield word.find(from)
            ? text.substring(0, word.start()) + pick(PIECES) + text.substring(word.end())
            : head;
      }
    };
  }

  private String withLinesSwapped(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
    return String.join("\n", lines);
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
