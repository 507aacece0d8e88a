package org.dovecote.charts.curves;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.dovecote.charts.resolve.CaptionWriter;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.TimeSeries;

/**
 * The moments at which a chart reads its runs: evenly spaced, and no more than a page can show.
 * Between records, and after its end, a run keeps its last value.
 *
 * @param atShock whether time is counted from each run's shock
 */
record Timeline(List<Double> moments, boolean atShock) {

  static Timeline of(ResolvedChart chart, int maximum, boolean mayAlign) {
    RecordRanges survey = new RecordRanges();
    forEachRun(chart, survey::add);
    if (survey.first.getCount() == 0) {
      return new Timeline(List.of(0.0, 1.0), false);
    }
    boolean atShock = mayAlign && survey.shock.getMin() >= 0;
    double end = atShock ? survey.afterShock.getMax() : survey.last.getMax();
    double gap = survey.gap.getCount() == 0 ? 1 : survey.gap.getMax();
    // Enough of the time before a shock to show what it interrupted.
    double start =
        atShock
            ? -Math.min(survey.shock.getMin(), Math.max(gap, Math.ceil(end / 10)))
            : survey.first.getMin();
    double stride = gap * Math.max(1, Math.ceil((end - start) / gap / maximum));
    double origin = atShock ? 0 : start;
    return new Timeline(
        LongStream.rangeClosed(
                (long) Math.ceil((start - origin) / stride),
                Math.max(1, (long) Math.ceil((end - origin) / stride)))
            .mapToObj(
                index ->
                    end > origin ? Math.min(end, origin + index * stride) : origin + index * stride)
            .toList(),
        atShock);
  }

  static CaptionWriter forEachRun(ResolvedChart chart, Consumer<Run> action) {
    return chart.forEachRun(
        Set.of(RunDetail.SERIES),
        run -> {
          if (run.result().series().size() > 0) {
            action.accept(run);
          }
        });
  }

  double value(Run run, int moment, int column) {
    int row = run.result().series().rowAt(step(run, moment));
    return row < 0 ? Double.NaN : run.result().series().value(row, column);
  }

  /** Whether the run had ended by the moment before this one. */
  boolean isPast(Run run, int moment) {
    TimeSeries series = run.result().series();
    return moment > 0 && step(run, moment - 1) >= series.step(series.size() - 1);
  }

  /** A moment as a single run shows it: never later than the run's own end. */
  double momentOf(Run run, int moment) {
    TimeSeries series = run.result().series();
    return moments.get(moment) - Math.max(0, step(run, moment) - series.step(series.size() - 1));
  }

  private double step(Run run, int moment) {
    return moments.get(moment) + (atShock ? run.result().shockStep() : 0);
  }

  String column() {
    return atShock ? "steps_after_shock" : "step";
  }

  String label() {
    return atShock ? "Steps after the shock" : "Step";
  }

  private static final class RecordRanges {
    final DoubleSummaryStatistics first = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics last = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics gap = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics shock = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics afterShock = new DoubleSummaryStatistics();

    void add(Run run) {
      TimeSeries series = run.result().series();
      first.accept(series.step(0));
      last.accept(series.step(series.size() - 1));
      shock.accept(run.result().shockStep());
      afterShock.accept(series.step(series.size() - 1) - run.result().shockStep());
      if (series.size() > 1) {
        gap.accept(series.step(1) - series.step(0));
      }
    }
  }
}
