package org.dovecote.plugins;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dovecote.design.Design;
import org.dovecote.model.Model;
import org.dovecote.model.Settings;

/** What can be told of a model by reading its code. Nothing here runs any. */
public interface ModelHabits {
  static ModelHabits of(Model model) {
    return model instanceof ScriptedModel scripted ? scripted.habits() : NONE;
  }

  ModelHabits NONE = new ModelHabits() {};

  /** Whether it takes its run number as its seed, given these settings' code. */
  default boolean seedsFromRunNumber(Settings settings) {
    return false;
  }

  /** The ids of the settings that it takes a seed from. */
  default List<String> seedSliders() {
    return List.of();
  }

  /** The ids of the settings that only an outdated experiment names. */
  default Set<String> staleSettings() {
    return Set.of();
  }

  /** Whether a run leaves files behind, so that it must not be tried unasked. */
  default boolean writesFiles() {
    return false;
  }

  /** The ids of the measures that only count the steps. */
  default Set<String> clocks() {
    return Set.of();
  }

  /** The hash of each file that it names and reads, by that name. */
  default Map<String, String> dataFiles(Design design) {
    return Map.of();
  }

  /** Sentences on where this design's runs may not be what the model's author meant. */
  default List<String> cautions(Design design) {
    return List.of();
  }
}
