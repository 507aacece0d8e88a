package org.dovecote.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.design.Search;
import org.dovecote.design.Target;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.results.Results;
import org.dovecote.results.StudyInfo;
import org.dovecote.search.Answer;
import org.dovecote.search.Landscape;
import org.dovecote.search.Trials;

/** The wording of what a search looks for, and of how it went about it. */
public final class SearchText {
  private SearchText() {}

  /** Such as "cooperation from 0.4 to 0.6 and the highest clustering". */
  public static String targets(StudyInfo info, Search search) {
    return Names.listed(search.targets().stream().map(target -> target(info, target)).toList());
  }

  private static String target(StudyInfo info, Target target) {
    String name = info.measureName(target.measure());
    if (target instanceof Target.Range range) {
      return name + " " + ends(range);
    }
    return target instanceof Target.Observed curve
        ? "the closest fit of "
            + name
            + " to "
            + Numbers.count(curve.values().size(), "observed value")
        : "the " + target.wish() + " " + name;
  }

  static String ends(Target.Range range) {
    return "from " + Numbers.exact(range.low()) + " to " + Numbers.exact(range.high());
  }

  /** What a target is judged by, as an axis or a column is headed. */
  public static String label(StudyInfo info, Target target) {
    return target instanceof Target.Observed
        ? "Misfit of " + info.measureName(target.measure())
        : info.measure(target.measure()).label();
  }

  /** For Methods. It tells only of rounds that have runs. */
  public static List<String> methods(Results results) {
    StudyInfo info = results.info();
    Answer answer = new Answer(results);
    Trials trials = answer.trials();
    Search search = trials.search();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "We searched these for "
            + targets(info, search)
            + ", within a budget of "
            + Numbers.count(search.budgets().get(0), "run")
            + (search.budgets().size() == 1
                ? ""
                : ", later raised to "
                    + Names.listed(search.budgets().stream().skip(1).map(Numbers::count).toList()))
            + ".");
    if (search.targets().stream().anyMatch(Target.Observed.class::isInstance)) {
      sentences.add(
          "The misfit is the root mean square difference between the observed values and the mean"
              + " of the runs at the same steps; a run that had ended kept its last value. Its"
              + " interval reaches as far to either side as Student's 95% interval of that mean"
              + " does, in root mean square over the steps.");
    }
    if (search.targets().size() > 1) {
      sentences.add(
          "Targets were weighed by their standard deviations in the first sample"
              + (search.targets().stream().anyMatch(Target.Range.class::isInstance)
                  ? ", a missed range counting tenfold."
                  : "."));
    }
    int added = trials.upTo(trials.lastRound()).size() - trials.upTo(0).size();
    sentences.add(
        "That search began with "
            + Numbers.count(trials.upTo(0).size(), "combination")
            + (info.method().scattered() || added > 0 ? " from a Sobol sequence." : "."));
    int[] closer =
        IntStream.rangeClosed(1, trials.lastRound())
            .filter(
                round ->
                    !Search.confirms(round) && trials.runsUpTo(round) > trials.runsUpTo(round - 1))
            .toArray();

    if (closer.length > 0) {
      sentences.add(
          "In "
              + Numbers.count(closer.length, "further round")
              + " it "
              + (added == 0
                  ? ""
                  : "tried "
                      + Numbers.count(added)
                      + " more, mainly near the best of up to five separate regions, and ")
              + "repeated the most promising, unless repetitions always agreed. A combination was"
              + " judged by its mean, shrunk towards that of up to "
              + Landscape.NEIGHBOURS
              + " nearest neighbours as far as chance explained their differences.");
    }
    if (!answer.confirmed().isEmpty()) {
      sentences.add(
          "The best of "
              + (answer.confirmed().size() == 1
                  ? "one region was"
                  : "each of " + answer.confirmed().size() + " regions was")
              + " then run "
              + DesignText.times(answer.confirmed().get(0).runs().size())
              + " on fresh seeds, and is reported from those runs alone. "
              + (answer.confirmed().get(0).round() > Search.ROUNDS
                  ? "The runs that confirmed the winners of an earlier budget count as part of the"
                      + " search. "
                  : "")
              + AnswerText.whatIsGood(answer));
    }
    return sentences;
  }
}
