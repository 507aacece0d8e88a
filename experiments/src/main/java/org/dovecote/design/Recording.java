package org.dovecote.design;

import java.util.List;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;

/**
 * What is kept of each run.
 *
 * @param measures the ids of the measures taken at the end
 * @param every the steps between two records over time, or 0 for none
 * @param overTime the ids of the measures recorded over time
 * @param networks whether each run's final network is kept
 */
public record Recording(List<String> measures, int every, List<String> overTime, boolean networks) {
  public static final int MAX_EVERY = 100_000_000;

  public Recording {
    measures = List.copyOf(measures);
    overTime = every == 0 ? List.of() : List.copyOf(overTime);
    if (measures.isEmpty() || (every > 0 && overTime.isEmpty())) {
      throw new InputException(
          "Nothing would be "
              + (measures.isEmpty() ? "measured" : "recorded over time")
              + "; choose at least one measure.");
    }
  }

  public static Recording standard(Model model) {
    return new Recording(
        model.measures().stream().filter(Measure::standard).map(Measure::id).toList(),
        0,
        List.of(),
        false);
  }

  /** Takes these measures at the end, in the model's order. */
  public Recording measuring(Model model, List<String> typed) {
    return new Recording(
        resolve(model.measures().stream().filter(measure -> measure.levels() == 0).toList(), typed),
        every,
        overTime,
        networks);
  }

  /**
   * Records these measures every {@code steps} steps. If none is named, keeps those already
   * recorded over time, or else takes the first end-of-run measure.
   */
  public Recording overTime(Model model, int steps, List<String> typed) {
    List<String> fallback = overTime.isEmpty() ? measures.subList(0, 1) : overTime;
    return new Recording(
        measures, steps, typed.isEmpty() ? fallback : resolve(model.measures(), typed), networks);
  }

  public Recording keepingNetworks(boolean keep) {
    return new Recording(measures, every, overTime, keep);
  }

  private static List<String> resolve(List<Measure> known, List<String> typed) {
    List<Measure> chosen =
        typed.stream().map(name -> Names.find("measure", name, known, Measure::id)).toList();
    return known.stream().filter(chosen::contains).map(Measure::id).toList();
  }
}
