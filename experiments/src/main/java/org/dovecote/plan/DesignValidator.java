package org.dovecote.plan;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.design.Sampling;
import org.dovecote.design.Search;
import org.dovecote.design.Target;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.design.Vocabulary;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.When;

/** What must hold of a design as a whole, beyond each of its values being allowed. */
final class DesignValidator {
  private DesignValidator() {}

  static List<String> sampledIds(Design design) {
    return design.blocks().stream()
        .flatMap(block -> block.entrySet().stream())
        .filter(setting -> setting.getValue() instanceof ValueSet.Span)
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  static boolean isSensitivityAnalysis(Design design) {
    return design.sampling() != null && design.sampling().method() == Sampling.Method.SENSITIVITY;
  }

  static void check(Design design, Vocabulary words) {
    List<String> sampled = sampledIds(design);
    design.search().ifPresent(search -> checkSearch(design, search, words));
    if (design.sampling() == null && design.search().isEmpty() && !sampled.isEmpty()) {
      throw new InputException(
          words.of(design.parameter(sampled.get(0)))
              + " may lie anywhere between two ends, which needs a sample; "
              + (words == Vocabulary.IDS
                  ? "ask for one such as latin:200"
                  : "choose another kind of design")
              + ", or give a range with a step.");
    }
    if (design.sampling() != null && sampled.isEmpty()) {
      throw new InputException(
          "There is nothing to sample; let at least one setting lie anywhere between two ends, such"
              + " as 1..2.");
    }
    if (isSensitivityAnalysis(design)
        && (!design.condition().isEmpty()
            || !design.subExperiments().isEmpty()
            || design.settings().values().stream()
                .anyMatch(values -> values.varies() && !(values instanceof ValueSet.Span)))) {
      throw new InputException(
          "Finding which settings matter needs them to vary freely; remove the condition,"
              + " sub-experiments, lists and stepped ranges.");
    }
    if (design.networks().keySet().stream()
            .map(path -> PlannedCombination.fileName(Value.word(path)))
            .distinct()
            .count()
        < design.networks().size()) {
      throw new InputException(
          "Two network files have the same name, so tables could not tell them apart; rename one.");
    }
    checkDefaults(design);
    Precision precision = design.precision();
    if (precision != null && precision.minimum() > design.repetitions()) {
      throw new InputException(
          "The minimum number of repetitions ("
              + precision.minimum()
              + ") is above the maximum ("
              + design.repetitions()
              + "); raise the repetitions.");
    }
    if (precision != null && !design.recording().measures().contains(precision.measure())) {
      throw new InputException(
          "Runs are to be repeated until "
              + words.measure(design.model(), precision.measure())
              + " is precise, but it is not measured; add it to the measures.");
    }
  }

  /** A model that has changed a default may also have stopped allowing the old one. */
  private static void checkDefaults(Design design) {
    design
        .defaults()
        .forEach(
            (id, value) -> {
              if (!design.blocks().stream().allMatch(block -> block.containsKey(id))) {
                new ValueSetParser(design.parameter(id)).one(value.toString());
              }
            });
  }

  /** A sentence about a setting that was given but applies to no combination. */
  static String noEffectMessage(Design design, Parameter parameter, Vocabulary words) {
    When when = parameter.when();
    Parameter deciding = design.parameter(when.parameter());
    return words.of(parameter)
        + " has no effect "
        + (when.among() ? "unless " : "when ")
        + words.of(deciding)
        + " is "
        + when.values().stream().map(value -> words.of(deciding, value)).collect(joining(" or "));
  }

  private static void checkSearch(Design design, Search search, Vocabulary words) {
    if (!design.subExperiments().isEmpty()) {
      throw new InputException(
          "A search cannot have sub-experiments; give their settings lists and a condition"
              + " instead.");
    }
    int varied = (int) design.settings().values().stream().filter(ValueSet::varies).count();
    if (varied == 0) {
      throw new InputException(
          "There is nothing to search; let at least one setting lie anywhere between two ends, such"
              + " as 1..2, or give it a list.");
    }
    if (search.budgets().get(0) < Search.leastBudget(varied)) {
      throw new InputException(
          "A budget of "
              + Numbers.count(search.budgets().get(0), "run")
              + " is too small to search "
              + Numbers.count(varied, "setting")
              + "; allow at least "
              + Numbers.count(Search.leastBudget(varied))
              + (varied == 1 ? "." : ", or vary fewer."));
    }
    for (Target target : search.targets()) {
      Measure measure =
          Names.find("measure", target.measure(), design.model().measures(), Measure::id);
      checkTarget(
          design,
          target,
          measure,
          StringUtils.capitalize(words.measure(design.model(), measure.id())));
    }
  }

  private static List<Value> given(Design design, String id) {
    return design
        .settings()
        .getOrDefault(id, ValueSet.of(design.parameter(id).defaultValue()))
        .list();
  }

  private static void checkTarget(Design design, Target target, Measure measure, String name) {
    When when = measure.when();
    if (!when.parameter().isEmpty()
        && given(design, when.parameter()).stream().noneMatch(when::holdsFor)) {
      throw new InputException(
          name
              + " has no value with this "
              + Names.inSentence(design.parameter(when.parameter()).label())
              + "; change that, or the target.");
    }
    if (target instanceof Target.Observed curve) {
      double highest = Collections.max(curve.values().values());
      if (measure.share() && highest > 1.5) {
        throw new InputException(
            name
                + " is a share, from 0 to 1, but the observed values reach "
                + Numbers.exact(highest)
                + "; give them as shares.");
      }
      design
          .model()
          .stepLimit()
          .map(id -> Collections.max(given(design, id)))
          .filter(limit -> limit.asDouble() > 0 && limit.asDouble() < curve.values().lastKey())
          .ifPresent(
              limit -> {
                throw new InputException(
                    "The observed values go on to step "
                        + Numbers.exact(curve.values().lastKey())
                        + ", but the step limit is "
                        + limit
                        + "; raise it, or count the time in steps from 0.");
              });
    }
    if (measure.share()
        && target instanceof Target.Range range
        && (range.low() > 1 || range.high() < 0)) {
      throw new InputException(
          name
              + " is a share, so it never reaches "
              + range.wish()
              + "; give a range within 0 and 1.");
    }
  }
}
