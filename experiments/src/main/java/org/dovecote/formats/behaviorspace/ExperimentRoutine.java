package org.dovecote.formats.behaviorspace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.Routine;
import org.dovecote.design.ValueSetParser;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.plan.Plan;

/** The part of a NetLogo model's own experiment that is no setting: code, seeds and run numbers. */
record ExperimentRoutine(BehaviorSpaceExperiment experiment, RunsInNetLogo model) {
  static final String SEED = "random-seed";

  private static final int MAX_SEEDS = 100_000;

  /** BehaviorSpace's names for a place, today's first. */
  static String[] tags(Routine.Place place) {
    return switch (place) {
      case BEFORE_ALL -> new String[] {"preExperiment"};
      case AFTER_RUN -> new String[] {"postRun", "final"};
      case AFTER_ALL -> new String[] {"postExperiment"};
      case RECORD_WHEN -> new String[] {"runMetricsCondition"};
    };
  }

  static boolean isSeed(BehaviorSpaceVariable variable) {
    return variable.name().equalsIgnoreCase(SEED);
  }

  Routine routine(List<String> leftOut) {
    Map<Routine.Place, String> code =
        Stream.of(Routine.Place.values())
            .collect(
                Collectors.toMap(
                    place -> place, place -> model.oneLine(experiment.code(tags(place)))));
    if (experiment.manner().everyStep()) {
      code.remove(Routine.Place.RECORD_WHEN);
    }
    return new Routine(experiment.name(), code, seeds(), "", stride(), false, leftOut);
  }

  boolean recordsOverTime() {
    return !experiment.metrics().isEmpty()
        && (experiment.manner().everyStep()
            || !experiment.code(tags(Routine.Place.RECORD_WHEN)).isEmpty());
  }

  /** Each listed seed is a repetition. */
  int repetitions() {
    return seeds().isEmpty() ? experiment.repetitions() : seeds().size();
  }

  private List<Long> seeds() {
    return experiment.variables().stream()
        .filter(ExperimentRoutine::isSeed)
        .flatMap(
            variable -> {
              if (variable.count().compareTo(BigInteger.valueOf(MAX_SEEDS)) > 0) {
                throw new InputException(
                    "The experiment lists more than the limit of "
                        + Numbers.count(MAX_SEEDS, "seed")
                        + "; use repetitions in their place.");
              }
              // NetLogo keeps only 32 bits of a seed.
              return variable
                  .values(new ValueSetParser(Parameter.number(SEED, SEED, "", 0)))
                  .list()
                  .stream()
                  .map(seed -> (long) seed.decimal().intValue());
            })
        .toList();
  }

  private boolean numbersMatter() {
    return model.usesRunNumber(
        Stream.concat(experiment.commands().values().stream(), experiment.metrics().stream())
            .toList());
  }

  /** Whether its first variable must vary fastest for its runs to have BehaviorSpace's numbers. */
  boolean isReversed() {
    return experiment.manner().alternating() && numbersMatter();
  }

  private int stride() {
    if (!numbersMatter()) {
      return 1;
    }
    List<BehaviorSpaceVariable> slowestFirst = new ArrayList<>(experiment.variables());
    if (isReversed()) {
      Collections.reverse(slowestFirst);
    }
    BigInteger stride =
        !seeds().isEmpty()
            ? slowestFirst.stream()
                .dropWhile(variable -> !isSeed(variable))
                .skip(1)
                .map(BehaviorSpaceVariable::count)
                .reduce(BigInteger.ONE, BigInteger::multiply)
            : isReversed() ? experiment.combinations() : BigInteger.ONE;
    return stride.min(BigInteger.valueOf(Plan.MAX_COMBINATIONS)).intValue();
  }

  /** Each in a few words. */
  List<String> leftOut() {
    List<String> lost = new ArrayList<>();
    boolean copies = !seeds().isEmpty() && experiment.repetitions() > 1;
    if (copies) {
      lost.add(
          "its "
              + experiment.repetitions()
              + " repetitions of each listed seed, which would be copies");
    }
    if (experiment.subExperiments().stream()
        .flatMap(List::stream)
        .anyMatch(ExperimentRoutine::isSeed)) {
      lost.add("the seeds that its sub-experiments list");
    }
    boolean merged =
        copies
            || experiment.allVariables().stream().anyMatch(BehaviorSpaceVariable::repeatsAValue)
            || !experiment.manner().leftOut().isEmpty();
    if (numbersMatter()
        && (merged
            || (!experiment.subExperiments().isEmpty() && (isReversed() || !seeds().isEmpty())))) {
      lost.add("the order in which BehaviorSpace would number its runs");
    }
    return lost;
  }
}
