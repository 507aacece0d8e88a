package org.dovecote.design;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Preset;
import org.dovecote.model.Value;
import org.jspecify.annotations.Nullable;

/** Makes a changed copy of a design. Methods that take text check it. */
public final class DesignBuilder {
  private Design original;
  private final Map<String, ValueSet> settings;
  private final Map<String, Network> networks;
  private String name;
  private String title;
  private String description;
  private List<Map<String, ValueSet>> subExperiments;
  private String condition;
  private int repetitions;
  private long seed;
  private Recording recording;
  private @Nullable Sampling sampling;
  private @Nullable Precision precision;
  private @Nullable RoundRule roundRule;
  private List<ChartSpec> charts;
  private Map<String, Value> defaults;
  private Routine routine;
  private int timeLimit;

  DesignBuilder(Design design) {
    original = design;
    name = design.name();
    title = design.title();
    description = design.description();
    settings = new LinkedHashMap<>(design.settings());
    subExperiments = design.subExperiments();
    condition = design.condition();
    repetitions = design.repetitions();
    seed = design.seed();
    recording = design.recording();
    sampling = design.sampling();
    precision = design.precision();
    roundRule = design.roundRule();
    charts = design.charts();
    defaults = design.defaults();
    routine = design.routine();
    timeLimit = design.timeLimit();
    networks = new HashMap<>(design.networks());
  }

  public Design build() {
    return new Design(
        original.model(),
        name,
        title,
        description,
        settings,
        subExperiments,
        condition,
        repetitions,
        seed,
        recording,
        sampling,
        precision,
        roundRule,
        charts,
        networks,
        defaults,
        routine,
        timeLimit);
  }

  /** Another form of the same model, such as with one more measure. */
  public DesignBuilder model(Model other) {
    original = Design.of(other).edit().name(original.name()).build();
    return this;
  }

  public DesignBuilder name(String text) {
    name = text.isBlank() ? original.name() : Value.word(text.strip()).toString();
    return this;
  }

  public DesignBuilder title(String text) {
    title = text.strip();
    return this;
  }

  public DesignBuilder description(String text) {
    description = text.strip();
    return this;
  }

  /** Gives a setting these values everywhere, in sub-experiments too. */
  public DesignBuilder set(String id, ValueSet values) {
    settings.put(id, values);
    subExperiments =
        subExperiments.stream()
            .<Map<String, ValueSet>>map(
                own -> {
                  Map<String, ValueSet> rest = new LinkedHashMap<>(own);
                  rest.remove(id);
                  return rest;
                })
            .toList();
    return this;
  }

  public DesignBuilder set(String typedName, String typedValues) {
    Parameter parameter = original.parameter(typedName);
    return set(parameter.id(), new ValueSetParser(parameter).any(typedValues));
  }

  public DesignBuilder settings(Map<String, ValueSet> all) {
    settings.clear();
    settings.putAll(all);
    return this;
  }

  public DesignBuilder preset(Preset preset) {
    for (Parameter parameter : original.model().parameters()) {
      String values = preset.values().get(parameter.id());
      if (values != null) {
        set(parameter.id(), values);
      }
    }
    return condition(preset.condition());
  }

  public DesignBuilder subExperiments(List<Map<String, ValueSet>> all) {
    subExperiments = all;
    return this;
  }

  public DesignBuilder condition(String text) {
    condition = text.strip();
    return this;
  }

  public DesignBuilder repetitions(String text) {
    repetitions = (int) Numbers.whole("The number of repetitions", text, 1, Design.MAX_REPETITIONS);
    return this;
  }

  public DesignBuilder seed(String text) {
    seed = Numbers.whole("The seed", text, -Design.MAX_SEED, Design.MAX_SEED);
    return this;
  }

  public DesignBuilder recording(Recording kept) {
    recording = kept;
    return this;
  }

  public DesignBuilder sampling(@Nullable Sampling sample) {
    sampling = sample;
    return this;
  }

  public DesignBuilder precision(@Nullable Precision wanted) {
    precision = wanted;
    return this;
  }

  public DesignBuilder roundRule(@Nullable RoundRule wanted) {
    if (roundRule instanceof Search && repetitions == Search.MAX_REPETITIONS) {
      repetitions = Design.USUAL_REPETITIONS;
    }
    roundRule = wanted;
    return this;
  }

  public DesignBuilder charts(List<ChartSpec> all) {
    charts = all;
    return this;
  }

  public DesignBuilder routine(Routine other) {
    routine = other;
    return this;
  }

  /** In seconds; blank or 0 for none. */
  public DesignBuilder timeLimit(String text) {
    timeLimit =
        text.isBlank() ? 0 : (int) Numbers.whole("The seconds for a run", text, 0, 10_000_000);
    return this;
  }

  /** Names the slider that is given each run's seed; blank for none. */
  public DesignBuilder seedSlider(String typed) {
    if (!typed.isBlank()
        && (original.model().source().isEmpty() || !original.parameter(typed).numeric())) {
      throw new InputException(
          InputException.quote(typed)
              + " cannot hold a seed; name a slider or a number input of a NetLogo model.");
    }
    return routine(routine.withSeedSlider(typed.isBlank() ? "" : original.parameter(typed).id()));
  }

  public DesignBuilder defaults(Map<String, Value> earlier) {
    defaults = earlier;
    return this;
  }

  /**
   * Sets the model's first network-file setting, and any choice that it needs in order to apply.
   */
  public DesignBuilder startingFrom(String networkFile) {
    Parameter file =
        original.parameters().stream()
            .filter(parameter -> parameter.type() == Parameter.Type.NETWORK_FILE)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "This model cannot start from a network file; choose another model."));
    if (file.when().among()) {
      set(file.when().parameter(), file.when().values().get(0));
    }
    return set(file.id(), networkFile);
  }

  public DesignBuilder network(String value, Network network) {
    networks.put(value, network);
    return this;
  }

  /** Rewrites the path in every setting that names a file; a network follows its new name. */
  public DesignBuilder mapFiles(UnaryOperator<String> change) {
    Map<String, Network> before = Map.copyOf(networks);
    UnaryOperator<Value> renamed =
        path -> {
          Value next = Value.word(change.apply(path.toString()));
          Network network = before.get(path.toString());
          if (network != null) {
            networks.put(next.toString(), network);
          }
          return next;
        };
    UnaryOperator<Map<String, ValueSet>> changed =
        block -> {
          Map<String, ValueSet> copy = new LinkedHashMap<>(block);
          copy.replaceAll(
              (id, values) ->
                  original.parameter(id).type() != Parameter.Type.NETWORK_FILE
                      ? values
                      : new ValueSet.Listed(values.list().stream().map(renamed).toList()));
          return copy;
        };
    subExperiments = subExperiments.stream().map(changed).toList();
    return settings(changed.apply(settings));
  }
}
