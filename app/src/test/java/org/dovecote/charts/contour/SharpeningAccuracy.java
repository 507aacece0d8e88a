package org.dovecote.charts.contour;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.dovecote.model.Value;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.table.CombinationSummary;

/** Compares a sharpened map with the full fine grid, for docs/performance.md. */
public final class SharpeningAccuracy {
  private SharpeningAccuracy() {}

  /** Takes the sharpened study and the fine one. Both vary the same two settings, and no other. */
  public static void main(String[] files) {
    Study sharpened = Study.open(Path.of(files[0]));
    Study fine = Study.open(Path.of(files[1]));
    List<StudySetting> axes = fine.info().varied();
    List<StudySetting> own = sharpened.info().varied();
    ValueGrid truth = means(fine, axes);
    Refinement map = new Refinement(means(sharpened, axes), coarse(own.get(0)), coarse(own.get(1)));
    ValueGrid filled = map.filled(map.grids().get(0));
    double[] errors =
        IntStream.range(0, truth.size())
            .mapToDouble(
                point -> {
                  int column = point % truth.xs.length;
                  int row = point / truth.xs.length;
                  return Math.abs(filled.get(column, row) - truth.get(column, row));
                })
            .toArray();
    System.out.printf(
        "%d of %d points; within 0.1 at %d; largest gap %.3f%n",
        sharpened.info().combinations(),
        errors.length,
        Arrays.stream(errors).filter(error -> error <= 0.1 + 1e-9).count(),
        Arrays.stream(errors).max().orElseThrow());
  }

  private static DoublePredicate coarse(StudySetting axis) {
    return line -> axis.onGrid().values().contains(Value.of(line));
  }

  private static ValueGrid means(Study study, List<StudySetting> axes) {
    List<double[]> lines =
        axes.stream()
            .map(axis -> axis.values().stream().mapToDouble(Value::asDouble).toArray())
            .toList();
    ValueGrid grid = new ValueGrid(lines.get(0), lines.get(1));
    CombinationSummary.forEach(
        study,
        study.info().measures(),
        combination -> true,
        summary ->
            grid.set(
                axes.get(0).values().indexOf(summary.combination().get(axes.get(0))),
                axes.get(1).values().indexOf(summary.combination().get(axes.get(1))),
                summary.estimates().get(0).mean()));
    return grid;
  }
}
