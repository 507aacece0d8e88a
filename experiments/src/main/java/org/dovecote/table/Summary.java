package org.dovecote.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dovecote.model.Measure;
import org.dovecote.statistics.Estimate;
import org.dovecote.statistics.Tally;
import org.dovecote.study.Point;
import org.dovecote.study.Run;
import org.dovecote.study.Study;
import org.dovecote.study.StudyInfo;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one combination, summed up.
 *
 * @param runs how many did not fail
 * @param estimates one for each measure asked for
 */
public record Summary(Point point, long runs, List<Estimate> estimates) {

  /** Goes through the wanted combinations in plan order, in constant memory. */
  public static void forEach(
      Study study, List<Measure> measures, Predicate<Point> wanted, Consumer<Summary> action) {
    Gatherer gatherer = new Gatherer(study.info(), measures, action);
    study.forEachRun(Set.of(), wanted, gatherer::add);
    gatherer.flush();
  }

  /** Takes runs in plan order, and passes on each combination once it is complete. */
  public static final class Gatherer {
    private final int[] measures;
    private final Consumer<Summary> action;
    private final Tally[] tallies;
    private @Nullable Point point;
    private long runs;

    public Gatherer(StudyInfo info, List<Measure> wanted, Consumer<Summary> action) {
      measures = wanted.stream().mapToInt(info.measures()::indexOf).toArray();
      this.action = action;
      tallies = new Tally[measures.length];
    }

    public void add(Run run) {
      if (point == null || point.position() != run.point().position()) {
        flush();
        point = run.point();
        runs = 0;
        Arrays.setAll(tallies, index -> new Tally());
      }
      runs += run.outcome().failure() == null ? 1 : 0;
      for (int index = 0; index < measures.length; index++) {
        tallies[index].add(run.outcome().measure(measures[index]));
      }
    }

    public void flush() {
      if (point != null) {
        action.accept(
            new Summary(point, runs, Arrays.stream(tallies).map(Tally::estimate).toList()));
      }
    }
  }
}
