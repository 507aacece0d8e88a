package org.dovecote.prose;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.dovecote.design.Precision;
import org.dovecote.input.Numbers;
import org.dovecote.results.StudyInfo;
import org.dovecote.table.Effort;

/** Says how often a study's combinations were run, and under which rules. */
public final class EffortText {
  private EffortText() {}

  public static List<String> methods(StudyInfo info, List<Effort> efforts) {
    long all = efforts.stream().mapToLong(effort -> effort.repetitions().getCount()).sum();
    List<String> sentences = new ArrayList<>();
    efforts.forEach(
        effort ->
            sentences.add(
                howOften(effort.repetitions(), all, effort.equals(efforts.get(0)))
                    + aim(info, effort)));
    if (efforts.stream().anyMatch(effort -> effort.precision() != null && effort.recorded())) {
      sentences.add(
          "Precision was checked after batches of runs, allowing for a rare second outcome at the"
              + " other end of a share, or as far away as the widest jump between runs that had"
              + " been seen.");
    }
    return sentences;
  }

  private static String howOften(IntSummaryStatistics repetitions, long all, boolean first) {
    long own = repetitions.getCount();
    String which =
        all == 1
            ? "This combination was"
            : own == all
                ? "Each of the " + Numbers.count(all, "combination") + " was"
                : (first ? "Of the " + Numbers.count(all, "combination") + ", " : "Another ")
                    + Numbers.count(own)
                    + (own == 1 ? " was" : " were");
    return which
        + " run "
        + (repetitions.getMin() == repetitions.getMax()
            ? ""
            : "from " + Numbers.count(repetitions.getMin()) + " to ")
        + DesignText.times(repetitions.getMax());
  }

  private static String aim(StudyInfo info, Effort effort) {
    Precision precision = effort.precision();
    if (precision == null) {
      return ".";
    }
    String interval = DesignText.interval(info, precision);
    String within = " within ±" + Numbers.exact(precision.within());
    if (effort.recorded() && effort.precise() == effort.repetitions().getCount()) {
      return ", until " + interval + " fell" + within + ".";
    }
    return (effort.recorded()
            ? ". The aim was to bring "
            : ". The rule that ended the repetitions was not recorded; the last aim was to bring ")
        + interval
        + within
        + " in at most "
        + Numbers.count(effort.maximum(), "run")
        + ", which was met for "
        + (effort.precise() == 0
            ? "none"
            : effort.precise() == effort.repetitions().getCount()
                ? "all"
                : Numbers.count(effort.precise()))
        + " of them.";
  }
}
