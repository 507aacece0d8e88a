package org.dovecote.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;

/**
 * Looks for the settings that best meet some targets: a first sample, rounds that look closer, and
 * a last round that runs the winners afresh.
 *
 * @param budgets the most runs in all: at first, and after each time that it was continued
 */
public record Search(List<Target> targets, List<Integer> budgets) implements RoundRule {
  public static final int MAX_BUDGET = 100_000;
  public static final int MAX_BUDGETS = 8;
  public static final int USUAL_BUDGET = 1000;

  /** Those that follow each budget, of which the last confirms. */
  public static final int ROUNDS = 8;

  /** More than any combination can come to have. */
  public static final int MAX_REPETITIONS = 1000;

  public static final int MAX_CONFIRMING_RUNS = 300;
  private static final double CONFIRMING_SHARE = 0.15;
  private static final int RUNS_PER_SETTING = 30;

  /** Comparing each combination with every other takes too long beyond this many. */
  private static final int MAX_COMBINATIONS = 4000;

  public Search {
    targets = List.copyOf(targets);
    budgets = List.copyOf(budgets);
    if (targets.isEmpty() || budgets.isEmpty()) {
      throw new InputException(
          "A search needs a target and a budget; say what it should find, and in how many runs.");
    }
    if (targets.stream().map(Target::measure).distinct().count() < targets.size()) {
      throw new InputException("A measure has two targets; give each measure only one.");
    }
    if (budgets.size() > MAX_BUDGETS) {
      throw new InputException(
          "A search can be continued "
              + (MAX_BUDGETS - 1)
              + " times; start a new one over narrower spans.");
    }
    for (int index = 1; index < budgets.size(); index++) {
      // The new winners need as many fresh runs as the old had, and a search before that.
      int before = budgets.get(index - 1);
      int least = before + Math.max(leastBudget(1), 3 * confirmingRuns(before));
      if (budgets.get(index) < least) {
        throw new InputException(
            "The search already has a budget of "
                + Numbers.count(budgets.get(index - 1), "run")
                + "; to go on, raise it to at least "
                + Numbers.count(least)
                + ".");
      }
    }
  }

  public static int parseBudget(String text) {
    return (int) Numbers.whole("The budget of runs", text, 1, MAX_BUDGET);
  }

  /** The id of a measure that can have a target. */
  public static String measure(Model model, String typed) {
    return Names.find(
            "measure",
            typed,
            model.measures().stream().filter(measure -> measure.levels() == 0).toList(),
            Measure::id)
        .id();
  }

  public static int leastBudget(int settings) {
    return RUNS_PER_SETTING * (settings + 1);
  }

  /** How many runs confirm the winners under a budget. */
  public static int confirmingRuns(int budget) {
    return Math.min(MAX_CONFIRMING_RUNS, (int) (CONFIRMING_SHARE * budget));
  }

  public int budget() {
    return budgets.get(budgets.size() - 1);
  }

  /** The same search, continued up to this many runs in all. */
  public Search raisedTo(int runs) {
    return runs == budget()
        ? this
        : new Search(targets, Stream.concat(budgets.stream(), Stream.of(runs)).toList());
  }

  /** The most runs that there may be once the confirmation after this round is done. */
  public int budgetOf(int round) {
    return budgets.get(stage(round));
  }

  /** How many of those its budget added to the one before. */
  private int addedBy(int round) {
    return budgetOf(round) - (stage(round) == 0 ? 0 : budgets.get(stage(round) - 1));
  }

  private static int stage(int round) {
    return Math.max(0, round - 1) / ROUNDS;
  }

  public static boolean confirms(int round) {
    return round > 0 && round % ROUNDS == 0;
  }

  /** How often a combination that is new in this round is run. */
  public int repetitionsIn(int round) {
    return (addedBy(round) - 1) / MAX_COMBINATIONS + 1;
  }

  /** The combinations of the first sample, which takes a quarter of the first budget. */
  public int firstSample() {
    return Math.max(1, budgets.get(0) / 4 / repetitionsIn(0));
  }

  /** The recording, with whatever the targets need besides. */
  Recording recording(Model model, Recording own) {
    List<String> measures = new ArrayList<>(own.measures());
    List<String> overTime = new ArrayList<>(own.overTime());
    int every = own.every();
    for (Target target : targets) {
      measures.add(target.measure());
      if (target instanceof Target.Observed observed) {
        overTime.add(target.measure());
        every = ArithmeticUtils.gcd(every, observed.every());
      }
    }
    return own.measuring(model, measures).overTime(model, every, overTime);
  }

  @Override
  public int rounds() {
    return ROUNDS * budgets.size();
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public String activity() {
    return "searching";
  }

  @Override
  public boolean continues(RoundRule other) {
    return other instanceof Search earlier
        && targets.equals(earlier.targets)
        && budgets.size() > earlier.budgets.size()
        && budgets.subList(0, earlier.budgets.size()).equals(earlier.budgets);
  }
}
