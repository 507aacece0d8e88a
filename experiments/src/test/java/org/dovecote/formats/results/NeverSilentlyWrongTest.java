package org.dovecote.formats.results;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovecote.input.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tables of many layouts whose roles are known: each is read rightly or asked about. */
@Tag("slow")
class NeverSilentlyWrongTest {
  private static final int TABLES = Integer.getInteger("tables", 60);
  private static final List<String> ODD_NAMES = List.of("RS", "rnd", "nr", "k", "draw", "my-seed");

  @TempDir Path folder;

  enum Layout {
    PLAIN_GRID,
    KNOWN_TOOL,
    GRID_WITH_ODD_SEED,
    GRID_WITH_OWN_SEEDS,
    GRID_WITH_FLAG,
    GRID_WITH_TWIN,
    PARTIAL_GRID,
    SAMPLE,
    REPEATED_SAMPLE,
    SAMPLE_WITH_FLAG,
    SAMPLE_BY_GRID
  }

  /** Column by column, with the names of its settings and of its results. */
  private static final class Made {
    final Map<String, List<String>> columns = new LinkedHashMap<>();
    final Set<String> settings = new HashSet<>();
    final Set<String> results = new HashSet<>();

    void put(String name, double value) {
      columns.computeIfAbsent(name, first -> new ArrayList<>()).add(Numbers.rounded(value, 10));
    }

    /** A column with one value changes no mean, whichever role it has. */
    boolean varies(String name) {
      return Set.copyOf(columns.get(name)).size() > 1;
    }

    void setting(String name, double value) {
      put(name, value);
      settings.add(name);
    }

    void result(String name, double value) {
      put(name, value);
      results.add(name);
    }
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void noTableIsWrongWithoutADoubtAndPlainOnesHaveNone(Layout layout) throws IOException {
    for (int seed = 0; seed < TABLES; seed++) {
      Random random = new Random(1000L * seed + layout.name().hashCode());
      Made made = make(layout, random);
      List<String> names = new ArrayList<>(made.columns.keySet());
      if (layout != Layout.KNOWN_TOOL) {
        Collections.shuffle(names, random);
      }
      List<String> rows =
          IntStream.range(0, made.columns.get(names.get(0)).size())
              .mapToObj(
                  row ->
                      names.stream()
                          .map(name -> made.columns.get(name).get(row))
                          .collect(joining(",")))
              .collect(Collectors.toCollection(ArrayList::new));
      if (random.nextBoolean()) {
        Collections.shuffle(rows, random);
      }
      rows.add(0, String.join(",", names));
      Roles roles =
          Roles.guess(
              new TableProfile(
                  ResultsFile.open(Files.write(folder.resolve("t.csv"), rows)), fraction -> {}));
      String what =
          "seed " + seed + ": " + rows.size() + " lines " + rows.subList(0, 4) + " " + roles;
      if (layout == Layout.PLAIN_GRID || layout == Layout.KNOWN_TOOL) {
        assertThat(roles.doubts()).as(what).isEmpty();
      }
      if (roles.doubts().isEmpty()) {
        assertThat(
                roles.columns(ColumnRole.SETTING::equals).stream()
                    .map(names::get)
                    .filter(made::varies))
            .as(what)
            .containsExactlyInAnyOrderElementsOf(
                made.settings.stream().filter(made::varies).toList());
        assertThat(
                roles.columns(ColumnRole.MEASURE::equals).stream()
                    .map(names::get)
                    .filter(made::varies))
            .as(what)
            .containsExactlyInAnyOrderElementsOf(
                made.results.stream().filter(made::varies).toList());
      }
    }
  }

  private static Made make(Layout layout, Random random) {
    boolean sampled =
        List.of(Layout.SAMPLE, Layout.REPEATED_SAMPLE, Layout.SAMPLE_WITH_FLAG).contains(layout);
    int[] levels = random.ints(1 + random.nextInt(3), 3, 7).toArray();
    int points =
        sampled ? 20 + random.nextInt(60) : IntStream.of(levels).reduce(1, (a, b) -> a * b);
    int repetitions =
        switch (layout) {
          case SAMPLE, SAMPLE_WITH_FLAG -> 1;
          case SAMPLE_BY_GRID, GRID_WITH_OWN_SEEDS -> 10 + random.nextInt(10);
          default -> 2 + random.nextInt(12);
        };
    boolean counted =
        layout != Layout.GRID_WITH_ODD_SEED && repetitions > 1 && random.nextBoolean();
    boolean mesa = random.nextBoolean();
    String odd = ODD_NAMES.get(random.nextInt(ODD_NAMES.size()));
    double[] seeds =
        random.nextBoolean()
            ? random.ints(repetitions, 0, 1 << 30).asDoubleStream().toArray()
            : IntStream.rangeClosed(1, repetitions).asDoubleStream().toArray();
    double digits = Math.pow(10, 2 + random.nextInt(4));
    Made made = new Made();
    for (int point = 0, run = 0; point < points; point++) {
      double[] values = new double[levels.length + (sampled ? 1 : 0)];
      for (int index = 0, rest = point; index < values.length; index++) {
        values[index] =
            sampled
                ? Math.round(random.nextDouble() * digits) / digits
                : (rest % levels[index] + 1) * 0.25;
        rest /= sampled ? 1 : levels[index];
      }
      for (int repetition = 0;
          repetition < repetitions
              && !(layout == Layout.PARTIAL_GRID && point > 1 && random.nextInt(8) == 0);
          repetition++) {
        if (layout == Layout.KNOWN_TOOL) {
          made.put(mesa ? "RunId" : "[run number]", ++run);
          if (mesa) {
            made.put("iteration", repetition);
            made.put("Step", 50);
          }
        } else if (counted) {
          made.put("rep", repetition + 1);
        }
        for (int index = 0; index < values.length; index++) {
          made.setting("x" + index, values[index]);
        }
        double signal = DoubleStream.of(values).sum();
        switch (layout) {
          case KNOWN_TOOL -> {
            if (!mesa) {
              made.put("[step]", 50);
            }
          }
          case GRID_WITH_ODD_SEED -> made.put(odd, seeds[repetition]);
          case GRID_WITH_OWN_SEEDS -> made.put(odd, random.nextInt(1 << 30));
          case GRID_WITH_TWIN -> made.setting("twin", 2 - values[0]);
          case GRID_WITH_FLAG, SAMPLE_WITH_FLAG -> made.result("flag", random.nextInt(2));
          case SAMPLE_BY_GRID -> {
            double drawn = random.nextDouble();
            made.setting("drawn", drawn);
            signal += drawn;
          }
          default -> {}
        }
        made.result("y", signal + 0.1 * random.nextGaussian());
        if (mesa) {
          made.result("z", Math.rint(100 * signal * signal + 10 * random.nextGaussian()));
        }
      }
    }
    return made;
  }
}
