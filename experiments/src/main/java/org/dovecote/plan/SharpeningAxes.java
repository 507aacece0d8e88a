package org.dovecote.plan;

import java.util.Comparator;
import java.util.List;
import org.dovecote.design.Design;
import org.dovecote.design.Sharpening;
import org.dovecote.design.Vocabulary;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Strategy;

/** Checks that a plan can be sharpened, and picks the map's axes if the design leaves them open. */
final class SharpeningAxes {
  /** The most points that a full grid at the finest step may have, so that it can be drawn. */
  private static final long MAX_FINE_POINTS = 4_000_000;

  private SharpeningAxes() {}

  static Sharpening resolve(Plan plan, Sharpening wanted, Vocabulary words) {
    Design design = plan.design();
    if (design.sampling() != null) {
      throw new InputException(
          "A sample has no grid to sharpen; use ranges or lists, or take a larger sample.");
    }
    requireMeasured(design, wanted.measure(), words);
    List<Parameter> numbers =
        plan.parameters().stream()
            .filter(parameter -> parameter.numeric() && plan.values(parameter).size() > 1)
            .filter(parameter -> wanted.axes().isEmpty() || wanted.axes().contains(parameter.id()))
            .sorted(Comparator.comparingInt(parameter -> -plan.values(parameter).size()))
            .limit(2)
            .sorted(Comparator.comparingInt(plan.parameters()::indexOf))
            .toList();
    if (numbers.size() < Math.max(1, wanted.axes().size())) {
      throw new InputException(
          "Sharpening needs one or two numbers that are varied; give "
              + (wanted.axes().isEmpty()
                  ? "a setting"
                  : Names.listed(
                      wanted.axes().stream().map(design::parameter).map(words::of).toList()))
              + " a range or a list.");
    }
    long finePoints =
        numbers.stream()
            .mapToLong(axis -> ((plan.values(axis).size() - 1L) << wanted.halvings()) + 1)
            .reduce(1, (a, b) -> a * b);
    if (finePoints > MAX_FINE_POINTS) {
      throw new InputException(
          "That would make the map finer than the limit of "
              + Numbers.count(MAX_FINE_POINTS, "point")
              + "; use fewer halvings, or explore a smaller region.");
    }
    return new Sharpening(
        wanted.measure(), wanted.halvings(), numbers.stream().map(Parameter::id).toList());
  }

  private static void requireMeasured(Design design, String measure, Vocabulary words) {
    List<String> measured = design.recording().measures();
    if (measured.contains(measure)) {
      return;
    }
    if (!measure.equals(Sharpening.PHASES) || !Sharpening.mayHavePhases(design.model())) {
      throw new InputException(
          "The map of "
              + words.measure(design.model(), measure)
              + " is to be sharpened, but it is not measured; choose a measure that is.");
    }
    List<String> missing =
        design.model().strategies().stream()
            .map(Strategy::measure)
            .filter(share -> !measured.contains(share))
            .map(share -> words.measure(design.model(), share))
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "Sharpening between phases needs every strategy's share; measure "
              + Names.listed(missing)
              + " too.");
    }
  }
}
