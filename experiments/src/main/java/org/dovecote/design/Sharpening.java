package org.dovecote.design;

import java.util.List;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;

/**
 * Adds combinations to a map only where a measure changes, halving the step each round.
 *
 * @param halvings how many rounds there are
 * @param axes the ids of a map's two settings, or of a curve's one; if empty, the two numbers with
 *     most values, or the only one
 */
public record Sharpening(String measure, int halvings, List<String> axes) implements RoundRule {
  public static final int MAX_HALVINGS = 5;

  /** A cell is split only if its points differ by more than this part of the measure's range. */
  public static final double THRESHOLD = 0.1;

  /**
   * And only if chance would make them differ so less often than this; strict, as a map has many
   * cells.
   */
  public static final double SIGNIFICANCE = 0.005;

  /**
   * As the measure, this asks for the borders between phases: where any strategy's survival
   * changes.
   */
  public static final String PHASES = "survivors";

  /** A strategy survives a run if it ends with more than this share. */
  public static final double SURVIVAL = 0.01;

  public Sharpening {
    axes = List.copyOf(axes);
  }

  /** Reads "cooperation:3", or "cooperation:3:T,S" with the axes. */
  public static Sharpening parse(Model model, String text) {
    String[] parts = text.split(":", -1);
    if (parts.length < 2 || parts.length > 3) {
      throw new InputException(
          "Sharpening is written measure:halvings, such as cooperation:3, not "
              + InputException.quote(text)
              + ".");
    }
    return parse(
        model,
        parts[0],
        parts[1],
        parts.length == 3 ? List.of(parts[2].split(",", -1)) : List.of());
  }

  public static Sharpening parse(Model model, String measure, String halvings, List<String> axes) {
    List<String> ids =
        axes.stream()
            .map(name -> Names.find("setting", name, model.parameters(), Parameter::id).id())
            .distinct()
            .toList();
    if (ids.size() > 2 || ids.size() < axes.size()) {
      throw new InputException(
          "Sharpening goes along one setting or two; name one, or two different ones such as T,S.");
    }
    return new Sharpening(
        measure.equals(PHASES) && mayHavePhases(model)
            ? PHASES
            : Names.find("measure", measure, model.measures(), Measure::id).id(),
        (int) Numbers.whole("The number of halvings", halvings, 1, MAX_HALVINGS),
        ids);
  }

  /** Whether it names its strategies, or comes from a file, when only its runs can show them. */
  public static boolean mayHavePhases(Model model) {
    return !model.strategies().isEmpty() || model.source().isPresent();
  }

  @Override
  public int rounds() {
    return halvings;
  }

  /** Revision 1 looked only at a cell's corners, and made no allowance for chance. */
  @Override
  public int revision() {
    return 2;
  }

  @Override
  public String activity() {
    return "sharpening";
  }

  @Override
  public boolean continues(RoundRule other) {
    return other instanceof Sharpening earlier
        && measure.equals(earlier.measure)
        && axes.equals(earlier.axes)
        && halvings > earlier.halvings;
  }
}
