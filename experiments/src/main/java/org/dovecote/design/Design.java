package org.dovecote.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Names;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * An experiment: which settings to run, how often, and what to keep.
 *
 * @param name a short name, also used for files
 * @param title the question that it asks, or empty
 * @param settings by parameter id; the last varies fastest, and those left out keep their defaults
 * @param subExperiments if any, each is run in turn with its settings laid over the others
 * @param condition which combinations to keep, or empty for all
 * @param networks the networks that file settings name, by their value
 * @param defaults by parameter id, earlier defaults that the model has since changed. They stand in
 *     for the model's, so that a study's design keeps its values and its seeds
 * @param timeLimit the seconds after which a run fails, or 0 for no limit
 */
public record Design(
    Model model,
    String name,
    String title,
    String description,
    Map<String, ValueSet> settings,
    List<Map<String, ValueSet>> subExperiments,
    String condition,
    int repetitions,
    long seed,
    Recording recording,
    @Nullable Sampling sampling,
    @Nullable Precision precision,
    @Nullable RoundRule roundRule,
    List<ChartSpec> charts,
    Map<String, Network> networks,
    Map<String, Value> defaults,
    Routine routine,
    int timeLimit) {
  /** The name of a design that nobody has named. */
  public static final String UNNAMED = "experiment";

  public static final int USUAL_REPETITIONS = 10;
  public static final int MAX_REPETITIONS = 1_000_000;

  /** Fifteen digits, which a spreadsheet keeps. */
  public static final long MAX_SEED = 999_999_999_999_999L;

  /** The tables' own columns, whose names no setting or measure may take. */
  public static final List<String> TABLE_COLUMNS =
      List.of("run", "runs", "repetition", "seed", "step");

  public Design {
    if (roundRule instanceof Search search) {
      // A search picks its own points and repetitions, and its winners need seeds that are new.
      repetitions = Search.MAX_REPETITIONS;
      sampling = null;
      precision = null;
      recording = search.recording(model, recording);
      routine = routine.withoutSeeds();
    }
    settings = ordered(settings);
    subExperiments = subExperiments.stream().map(Design::ordered).toList();
    charts = List.copyOf(charts);
    defaults = differing(model, defaults);
    List<Value> named =
        Stream.concat(Stream.of(settings), subExperiments.stream())
            .flatMap(block -> block.values().stream())
            .filter(ValueSet.Listed.class::isInstance)
            .flatMap(values -> values.list().stream())
            .toList();
    networks =
        networks.entrySet().stream()
            .filter(entry -> named.contains(Value.word(entry.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Map<String, Value> differing(Model model, Map<String, Value> defaults) {
    Map<String, Value> differing = new LinkedHashMap<>();
    for (Parameter parameter : model.parameters()) {
      Value earlier = defaults.getOrDefault(parameter.id(), parameter.defaultValue());
      if (!earlier.equals(parameter.defaultValue())) {
        differing.put(parameter.id(), earlier);
      }
    }
    return Collections.unmodifiableMap(differing);
  }

  private static Map<String, ValueSet> ordered(Map<String, ValueSet> settings) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  /** One combination, of the model's defaults. */
  public static Design of(Model model) {
    return new Design(
        model,
        UNNAMED,
        "",
        "",
        Map.of(),
        List.of(),
        "",
        USUAL_REPETITIONS,
        1,
        Recording.standard(model),
        null,
        null,
        null,
        List.of(),
        Map.of(),
        Map.of(),
        Routine.NONE,
        0);
  }

  public Optional<Search> search() {
    return roundRule instanceof Search search ? Optional.of(search) : Optional.empty();
  }

  public DesignBuilder edit() {
    return new DesignBuilder(this);
  }

  /**
   * One map of settings for each sub-experiment, shared settings included; with no sub-experiments,
   * just the design's settings.
   */
  public List<Map<String, ValueSet>> blocks() {
    if (subExperiments.isEmpty()) {
      return List.of(settings);
    }
    return subExperiments.stream()
        .map(
            own -> {
              Map<String, ValueSet> block = new LinkedHashMap<>(settings);
              block.putAll(own);
              return ordered(block);
            })
        .toList();
  }

  /** The model's parameters, with this design's defaults. */
  public List<Parameter> parameters() {
    return model.parameters().stream().map(this::withOwnDefault).toList();
  }

  private Parameter withOwnDefault(Parameter parameter) {
    return new Parameter(
        parameter.id(),
        parameter.label(),
        parameter.help(),
        parameter.type(),
        defaults.getOrDefault(parameter.id(), parameter.defaultValue()),
        parameter.min(),
        parameter.max(),
        parameter.choices(),
        parameter.section(),
        parameter.when());
  }

  public Parameter parameter(String typed) {
    return withOwnDefault(Names.find("setting", typed, model.parameters(), Parameter::id));
  }
}
