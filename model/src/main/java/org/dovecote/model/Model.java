package org.dovecote.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A simulation model, found with {@link java.util.ServiceLoader}. Forms, validation, help, design
 * files and tables are all generated from what it describes here. One instance serves many threads,
 * so it keeps no state.
 */
public interface Model {
  /** The lasting name used in design files and after {@code --model}. */
  String id();

  String name();

  /** What happens in a run, in a few plain sentences. Shown as help. */
  String description();

  /**
   * The description in parts, for a report's Methods, which quote only those that are true of some
   * run.
   */
  default List<Passage> passages() {
    return List.of(Passage.of(description()));
  }

  /** The publication that reports should cite, or empty. */
  default String citation() {
    return "";
  }

  /** Raise this whenever the same settings and seed would give other results than before. */
  int revision();

  List<Parameter> parameters();

  /** The first measure is the one that charts show unless asked for another. */
  List<Measure> measures();

  /**
   * The strategies that share the population, if it names them. They give phase maps and colours.
   */
  default List<Strategy> strategies() {
    return List.of();
  }

  /** Starting points offered in the wizard; a new experiment begins with the first. */
  default List<Preset> presets() {
    return List.of();
  }

  /** The ids of the two measures that the run viewer follows at first; if empty, the first two. */
  default List<String> watchedMeasures() {
    return List.of();
  }

  /**
   * Other names that NetLogo models might use for settings. Each key is such a name, in lower case
   * with underscores, and its value is the parameter's id.
   */
  default Map<String, String> aliases() {
    return Map.of();
  }

  /** The id of the setting that limits a run's steps, and so takes BehaviorSpace's time limit. */
  default Optional<String> stepLimit() {
    return parameters().stream().map(Parameter::id).filter("max_steps"::equals).findFirst();
  }

  /** Why values that are each in range cannot go together: one sentence, with the remedy. */
  default Optional<String> conflict(Settings settings) {
    return Optional.empty();
  }

  /** The most memory that one run needs, roughly. It decides how many run at once. */
  default long memoryBytes(Settings settings) {
    return 1 << 20;
  }

  /**
   * By id, where the values of a setting usually lie, as "first:step:last". The wizard suggests
   * these, and unlike a parameter's own limits they refuse nothing.
   */
  default Map<String, String> usualRanges() {
    return Map.of();
  }

  /**
   * False if no run has a {@link Simulation#snapshot}, so that nothing about networks is offered.
   */
  default boolean hasNetwork() {
    return true;
  }

  /** The seed that a run is given and stored with, for a model that cannot use every one. */
  default long usableSeed(long seed) {
    return seed;
  }

  /** Present if a {@link ModelProvider} opened it. */
  default Optional<ModelSource> source() {
    return Optional.empty();
  }

  /**
   * The same model after a trial has shown which measures are numbers. This may run its code, and
   * refuses as a {@link ModelProvider} does.
   */
  default Model probed() {
    return this;
  }

  /**
   * Why runs could not even start, such as a mistake in a text setting: one sentence. Unlike {@link
   * #conflict} it may be slow, and may run the model's code.
   */
  default Optional<String> check(Settings settings) {
    return Optional.empty();
  }

  /**
   * Lets go of what it holds between runs, such as processes. It may be used again afterwards. Not
   * called close, which would clash in a class that is also a {@link Simulation}.
   */
  default void release() {}

  /**
   * Sets up one run. Everything random in it must follow from the seed.
   *
   * @param measures the ids that will be asked for; they may save work but never change the run
   */
  Simulation start(Settings settings, long seed, Set<String> measures);
}
