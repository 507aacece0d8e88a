package org.dovecote.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.model.Model;
import org.dovecote.study.Study;
import org.dovecote.table.CombinationSummary;

/**
 * Measures how far "repeat until precise" can be trusted; docs/large-studies.md has the command. It
 * takes a large study as the whole truth, and repeats whole sweeps by drawing from its runs.
 */
public final class PrecisionCoverage {
  private static final int SWEEPS = 100;

  private PrecisionCoverage() {}

  public static void main(String[] arguments) throws IOException {
    Map<Integer, List<Double>> pool = new TreeMap<>();
    Study.open(Path.of(arguments[0]))
        .forEachRun(
            run ->
                pool.computeIfAbsent(run.combination().position(), position -> new ArrayList<>())
                    .add(run.result().measure(0)));
    Model replay =
        TestStudies.formula(
            true,
            (settings, seed) -> {
              List<Double> runs = pool.get(settings.wholeNumber("x"));
              return runs.get(new SplittableRandom(seed).nextInt(runs.size()));
            });
    System.out.println(
        "rule, runs, in interval (all), in interval (uncertain points), within 0.1 (uncertain"
            + " points)");
    for (String rule : List.of("50", "50 0.1", "400 0.1")) {
      String[] parts = rule.split(" ", -1);
      Design design =
          Design.of(replay)
              .edit()
              .set("x", "0:1:" + (pool.size() - 1))
              .set("y", "1:1:" + SWEEPS)
              .repetitions(parts[0])
              .precision(
                  parts.length == 1
                      ? null
                      : new Precision(
                          "result", Double.parseDouble(parts[1]), Precision.DEFAULT_MINIMUM))
              .build();
      Path file = Files.createTempFile("coverage", ".dovecote");
      report(rule, TestStudies.run(design, file), pool);
      Files.delete(file);
    }
  }

  private static void report(String rule, Study study, Map<Integer, List<Double>> pool) {
    IntSummaryStatistics all = new IntSummaryStatistics();
    IntSummaryStatistics uncertain = new IntSummaryStatistics();
    IntSummaryStatistics near = new IntSummaryStatistics();
    CombinationSummary.forEach(
        study,
        study.info().measures(),
        combination -> true,
        summary -> {
          DoubleSummaryStatistics truth =
              pool.get(summary.combination().position() / SWEEPS).stream()
                  .mapToDouble(value -> value)
                  .summaryStatistics();
          double error = Math.abs(summary.estimates().get(0).mean() - truth.getAverage());
          int covered = error <= summary.estimates().get(0).halfWidth() + 1e-12 ? 1 : 0;
          all.accept(covered);
          if (truth.getMax() - truth.getMin() > 0.1) {
            uncertain.accept(covered);
            near.accept(error <= 0.1 ? 1 : 0);
          }
        });
    System.out.printf(
        Locale.ROOT,
        "%s, %d, %.3f, %.3f, %.3f (%d points)%n",
        rule,
        study.status().runs() / SWEEPS,
        all.getAverage(),
        uncertain.getAverage(),
        near.getAverage(),
        near.getCount() / SWEEPS);
  }
}
