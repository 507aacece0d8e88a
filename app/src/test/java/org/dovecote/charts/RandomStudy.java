package org.dovecote.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Recording;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.When;
import org.dovecote.plan.Plan;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.Sweep;
import org.dovecote.table.CellText;
import org.dovecote.table.StudyTable;
import org.dovecote.table.Table;

/** A small study of a random design, with failed and missing runs, and its runs table as text. */
public record RandomStudy(Study study, List<Map<String, String>> runs) {
  static final List<String> SETTINGS = List.of("a", "b", "rule", "noise", "mode", "depth");
  private static final Map<String, List<String>> VALUES =
      Map.of(
          "a",
          List.of("1", "2", "3"),
          "b",
          List.of("1", "2", "3"),
          "rule",
          List.of("plain", "noisy", "deep"),
          "noise",
          List.of("1", "2", "3"),
          "mode",
          List.of("false", "true"),
          "depth",
          List.of("1", "2"));
  private static final List<String> CONDITIONS =
      List.of("a + b <= 4", "a + b = 4", "a <= b", "noise >= a", "rule = plain or a > 1");

  static RandomStudy of(Random random, Path file) {
    DesignBuilder design =
        Design.of(new SeedModel()).edit().repetitions("2").seed("" + random.nextInt());
    design.recording(new Recording(List.of("result"), 1, List.of("result", "spread"), true));
    design.settings(block(random, design.build(), 0.7));
    if (random.nextInt(3) == 0) {
      design.subExperiments(
          Stream.generate(() -> block(random, design.build(), 0.3))
              .limit(2 + random.nextInt(2))
              .toList());
    }
    if (random.nextInt(3) == 0) {
      design.condition(CONDITIONS.get(random.nextInt(CONDITIONS.size())));
    }
    Plan plan;
    try {
      plan = new Plan(design.build());
    } catch (InputException refused) {
      return of(random, file);
    }
    try (StudyWriter writer = StudyWriter.create(file, plan)) {
      // One part of three lacks some runs, and some whole combinations.
      new Sweep(writer, plan, 1, random.nextInt(3) == 0 ? new Shard(1, 3) : Shard.WHOLE)
          .run(progress -> {});
    }
    return read(file);
  }

  static RandomStudy read(Path file) {
    Study study = Study.open(file);
    return new RandomStudy(study, rows(StudyTable.RUNS.of(study)));
  }

  private static Map<String, ValueSet> block(Random random, Design design, double chance) {
    Map<String, ValueSet> block = new LinkedHashMap<>();
    for (String id : SETTINGS) {
      if (random.nextDouble() < chance) {
        List<String> values = new ArrayList<>(VALUES.get(id));
        Collections.shuffle(values, random);
        block.put(
            id,
            new ValueSetParser(design.parameter(id))
                .list(values.subList(0, Math.min(values.size(), 1 + random.nextInt(4)))));
      }
    }
    return block;
  }

  public static List<Map<String, String>> rows(Table table) {
    List<Map<String, String>> rows = new ArrayList<>();
    table.forEachRow(
        cells -> {
          Map<String, String> row = new HashMap<>();
          IntStream.range(0, cells.size())
              .forEach(
                  column ->
                      row.put(
                          table.header().get(column),
                          CellText.forSpreadsheet(cells.get(column), '.')));
          rows.add(row);
        });
    return rows;
  }

  /**
   * A run's results all follow from its seed, so any chart's numbers can be worked out from seeds.
   */
  record SeedModel() implements Model {
    static double result(long seed) {
      return seed % 1000 / 1000.0;
    }

    /** The final network is a star with this many rays. */
    static int rays(long seed) {
      return 2 + (int) (seed / 1000 % 40);
    }

    @Override
    public String id() {
      return "seeds";
    }

    @Override
    public String name() {
      return "Seeds";
    }

    @Override
    public String description() {
      return "Results that follow from the seed.";
    }

    @Override
    public int revision() {
      return 1;
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.number("a", "a", "", 1),
          Parameter.number("b", "b", "", 1).in(Parameter.Section.MORE),
          Parameter.choice(
              "rule",
              "rule",
              "",
              VALUES.get("rule").stream().map(id -> new Parameter.Choice(id, id)).toList()),
          Parameter.number("noise", "noise", "", 1).onlyWhen(When.is("rule", "noisy")),
          Parameter.choice(
                  "mode",
                  "mode",
                  "",
                  VALUES.get("mode").stream().map(id -> new Parameter.Choice(id, id)).toList())
              .onlyWhen(When.isNot("rule", "plain")),
          Parameter.number("depth", "depth", "", 1).onlyWhen(When.is("mode", "true")));
    }

    @Override
    public List<Measure> measures() {
      return List.of(
          Measure.of("result", "Result", ""), Measure.of("spread", "Spread", "").withLevels(2));
    }

    @Override
    public Simulation start(Settings settings, long seed, Set<String> measures) {
      if (seed % 7 == 0) {
        throw new IllegalStateException("unlucky");
      }
      return new Simulation() {
        @Override
        public boolean step() {
          return false;
        }

        @Override
        public double measure(String id) {
          return result(seed);
        }

        @Override
        public double[] levels(String id) {
          return new double[] {result(seed), 1 - result(seed)};
        }

        @Override
        public Optional<Snapshot> snapshot() {
          int[] pairs =
              IntStream.rangeClosed(1, rays(seed)).flatMap(ray -> IntStream.of(0, ray)).toArray();
          return Optional.of(
              new Snapshot(
                  Network.of(rays(seed) + 1, pairs),
                  BitSet.valueOf(new long[] {1}),
                  new double[0],
                  3));
        }
      };
    }
  }
}
