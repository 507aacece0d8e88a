package org.dovecote.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dovecote.input.Numbers;

/**
 * What a NetLogo experiment says beyond its settings. None of it enters the recipe for a seed.
 *
 * @param experiment what behaviorspace-experiment-name reports
 * @param seeds those of the first repetitions, in place of derived ones
 * @param seedSlider the id of the setting that is given each run's seed, or empty
 * @param stride how many combinations are numbered before their next repetition is
 * @param numbersAreSeeds whether behaviorspace-run-number reports the seed, as in design format 3
 * @param leftOut whatever of the experiment could not be honoured, each in a few words
 */
public record Routine(
    String experiment,
    Map<Place, String> code,
    List<Long> seeds,
    String seedSlider,
    int stride,
    boolean numbersAreSeeds,
    List<String> leftOut) {
  public static final Routine NONE = new Routine("", Map.of(), List.of(), "", 1, false, List.of());
  public static final Routine OF_FORMAT_3 =
      new Routine("", Map.of(), List.of(), "", 1, true, List.of());

  /** Where a piece of code belongs. */
  public enum Place {
    BEFORE_ALL("Commands before the first run"),
    AFTER_RUN("Commands after each run"),
    AFTER_ALL("Commands after the last run"),
    RECORD_WHEN("Condition for a record");

    private final String label;

    Place(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public Routine {
    Map<Place, String> given = new TreeMap<>(code);
    given.values().removeIf(String::isBlank);
    code = Collections.unmodifiableMap(given);
    seeds = List.copyOf(seeds);
    leftOut = List.copyOf(leftOut);
  }

  /** Empty if there is none. */
  public String code(Place place) {
    return code.getOrDefault(place, "");
  }

  Routine withoutSeeds() {
    return new Routine(experiment, code, List.of(), seedSlider, stride, numbersAreSeeds, leftOut);
  }

  public Routine withSeedSlider(String id) {
    return new Routine(experiment, code, seeds, id, stride, numbersAreSeeds, leftOut);
  }

  /** The number that BehaviorSpace gives a run, from 1. */
  public long runNumber(int position, int repetition, int repetitions) {
    int within = position % stride;
    return (long) (position - within) * repetitions + (long) (repetition - 1) * stride + within + 1;
  }

  /** Sentences for a report's Methods. */
  public List<String> inWords() {
    List<String> sentences = new ArrayList<>();
    if (!seeds.isEmpty()) {
      sentences.add(
          "The first "
              + Numbers.count(seeds.size(), "repetition")
              + " had the seeds that the experiment lists.");
    }
    if (!seedSlider.isEmpty()) {
      sentences.add("Each run's seed was also given to “" + seedSlider + "”.");
    }
    code.forEach((place, text) -> sentences.add(place.label() + ": “" + text + "”."));
    return sentences;
  }
}
