package org.dovecote.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.design.Sampling;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.design.Vocabulary;
import org.dovecote.input.InputException;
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
    if (design.sampling() == null && !sampled.isEmpty()) {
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
}
