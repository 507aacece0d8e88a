package org.dovecote.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Routine;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;

/** The entry "netlogo" of a design. */
final class RoutineYaml {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "experiment", "seeds", "seed_slider", "repeat_after", "run_numbers", "left_out"),
              Stream.of(Routine.Place.values()).map(Names::of))
          .toList();

  private RoutineYaml() {}

  static void read(YamlNode node, DesignBuilder design) {
    Map<String, YamlNode> entries = node.map(KEYS);
    Function<String, Optional<String>> text =
        key -> Optional.ofNullable(entries.get(key)).map(YamlNode::text);
    Function<String, List<String>> texts =
        key -> Optional.ofNullable(entries.get(key)).map(YamlNode::texts).orElse(List.of());
    design
        .routine(
            new Routine(
                text.apply("experiment").orElse(""),
                Stream.of(Routine.Place.values())
                    .collect(
                        Collectors.toMap(
                            place -> place,
                            place -> text.apply(Names.of(place)).orElse("").strip())),
                texts.apply("seeds").stream()
                    .map(
                        seed -> Numbers.whole("A seed", seed, Integer.MIN_VALUE, Integer.MAX_VALUE))
                    .toList(),
                "",
                (int)
                    Numbers.whole(
                        "repeat_after",
                        text.apply("repeat_after").orElse("1"),
                        1,
                        Integer.MAX_VALUE),
                Names.find(
                        "kind of run numbers",
                        text.apply("run_numbers").orElse("counted"),
                        List.of("counted", "seeds"),
                        word -> word)
                    .equals("seeds"),
                texts.apply("left_out")))
        .seedSlider(text.apply("seed_slider").orElse(""));
  }

  static Map<String, Object> tree(Routine routine) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("experiment", routine.experiment());
    routine.code().forEach((place, code) -> tree.put(Names.of(place), code));
    tree.put("seeds", routine.seeds());
    tree.put("seed_slider", routine.seedSlider());
    tree.put("repeat_after", routine.stride());
    tree.put("run_numbers", routine.numbersAreSeeds() ? "seeds" : "");
    tree.put("left_out", routine.leftOut());
    tree.values().removeIf(List.of("", List.of(), 1)::contains);
    return tree;
  }
}
