package org.dovecote.formats.behaviorspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.Recording;
import org.dovecote.design.Routine;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.design.Vocabulary;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.plugins.ModelRegistry;

/**
 * Which setting each of an experiment's variables stands for.
 *
 * @param settings parameter ids by variable name in lower case; a variable without one is left out
 */
public record VariableMatching(
    BehaviorSpaceExperiment experiment, Model model, Map<String, String> settings) {

  private static final long ENDLESS_LIMIT = 100_000;

  /**
   * Matches variables to settings by id, or else by the aliases that NetLogo models usually use.
   */
  public static VariableMatching guess(BehaviorSpaceExperiment experiment, Model model) {
    // The default model's aliases serve any other that uses the same ids.
    Map<String, String> aliases = new HashMap<>(ModelRegistry.bundled().defaultModel().aliases());
    aliases.putAll(model.aliases());
    Map<String, String> settings = new HashMap<>();
    Optional<RunsInNetLogo> own = RunsInNetLogo.of(model);
    if (own.isPresent()) {
      own.get()
          .variables()
          .forEach((id, variable) -> settings.put(variable.toLowerCase(Locale.ROOT), id));
      settings.values().removeAll(ModelHabits.of(model).staleSettings());
      return new VariableMatching(experiment, model, Map.copyOf(settings));
    }
    for (boolean exact : List.of(true, false)) {
      for (BehaviorSpaceVariable variable : experiment.allVariables()) {
        Names.lookUp(
                exact
                    ? variable.name()
                    : aliases.getOrDefault(Names.normalize(variable.name()), ""),
                model.parameters(),
                Parameter::id)
            .filter(parameter -> !settings.containsValue(parameter.id()))
            .ifPresent(
                parameter ->
                    settings.putIfAbsent(BehaviorSpaceExperiment.key(variable), parameter.id()));
      }
    }
    return new VariableMatching(experiment, model, Map.copyOf(settings));
  }

  /** One variable of each name. */
  public List<BehaviorSpaceVariable> variables() {
    Set<String> seen = new HashSet<>();
    return experiment.allVariables().stream()
        .filter(variable -> seen.add(BehaviorSpaceExperiment.key(variable)))
        .toList();
  }

  /** A parameter's id, or empty. */
  public String setting(BehaviorSpaceVariable variable) {
    return settings.getOrDefault(BehaviorSpaceExperiment.key(variable), "");
  }

  public VariableMatching with(BehaviorSpaceVariable variable, String id) {
    Map<String, String> changed = new HashMap<>(settings);
    changed.put(BehaviorSpaceExperiment.key(variable), id);
    return new VariableMatching(experiment, model, Map.copyOf(changed));
  }

  /** The variables that have no match. A list of seeds needs none. */
  public List<String> unmatched() {
    return variables().stream()
        .filter(variable -> setting(variable).isEmpty() && !ExperimentRoutine.isSeed(variable))
        .map(BehaviorSpaceVariable::name)
        .toList();
  }

  /**
   * Refuses a variable that has no match, as running without it would be another experiment, unless
   * the user has named it to be left out.
   */
  public VariableMatching requireComplete(List<String> toLeaveOut) {
    VariableMatching rest = this;
    for (String name : toLeaveOut) {
      rest = rest.with(Names.find("variable", name, variables(), BehaviorSpaceVariable::name), "");
    }
    for (String name : rest.unmatched()) {
      if (Names.lookUp(name, toLeaveOut, typed -> typed).isEmpty()) {
        throw new InputException(
            "The variable "
                + InputException.quote(name)
                + (RunsInNetLogo.of(model).isPresent()
                    ? " is not in the model, so every run would fail; add --leave-out "
                        + name
                        + " to run without it."
                    : " matches no setting; name its own model with --model, open the file in the"
                        + " window to match it by hand, or rename it: "
                        + Names.suggestion(
                            name, model.parameters().stream().map(Parameter::id).toList())));
      }
    }
    return rest;
  }

  public Design design() {
    return design(Vocabulary.IDS);
  }

  public Design design(Vocabulary words) {
    Design blank = Design.of(model);
    Optional<ExperimentRoutine> routine = routine();
    List<BehaviorSpaceVariable> slowestFirst = new ArrayList<>(experiment.variables());
    if (routine.filter(ExperimentRoutine::isReversed).isPresent()) {
      Collections.reverse(slowestFirst);
    }
    Map<String, ValueSet> shared = block(blank, slowestFirst, words);
    model
        .stepLimit()
        .filter(id -> experiment.timeLimit() > 0 || isEndless())
        .ifPresent(
            id ->
                shared.putIfAbsent(
                    id,
                    new ValueSetParser(blank.parameter(id), words)
                        .any("" + (isEndless() ? ENDLESS_LIMIT : experiment.timeLimit()))));
    Optional<RunsInNetLogo> own = RunsInNetLogo.of(model);
    if (own.isPresent()) {
      RunsInNetLogo.CODE_SETTINGS.forEach(
          (place, id) -> {
            // A pasted list of variables has no code, and leaves the model's own as it is.
            if (!experiment.commands().isEmpty()) {
              shared.put(id, ValueSet.of(Value.word(own.get().oneLine(experiment.code(place)))));
            }
          });
    }
    List<String> asked =
        experiment.metrics().stream().flatMap(metric -> measure(metric).stream()).toList();
    // If the experiment names metrics, they replace a NetLogo model's default measures, except for
    // the step count.
    List<String> measures =
        Stream.concat(
                blank.recording().measures().stream()
                    .filter(
                        id ->
                            asked.isEmpty()
                                || own.filter(netLogo -> netLogo.reporters().containsKey(id))
                                    .isEmpty()),
                asked.stream())
            .toList();
    Recording recording = blank.recording().measuring(model, measures);
    boolean overTime =
        !asked.isEmpty() && routine.filter(ExperimentRoutine::recordsOverTime).isPresent();
    return blank
        .edit()
        .name(experiment.name())
        .routine(routine.map(taken -> taken.routine(leftOut())).orElse(Routine.NONE))
        .repetitions(
            "" + routine.map(ExperimentRoutine::repetitions).orElse(experiment.repetitions()))
        .settings(shared)
        .subExperiments(
            experiment.subExperiments().stream().map(sub -> block(blank, sub, words)).toList())
        .recording(overTime ? recording.overTime(model, 1, asked) : recording)
        .build();
  }

  private Optional<ExperimentRoutine> routine() {
    return RunsInNetLogo.of(model).map(own -> new ExperimentRoutine(experiment, own));
  }

  /** Whether a NetLogo model's own experiment counts on its runs to stop by themselves. */
  private boolean isEndless() {
    return RunsInNetLogo.of(model).isPresent()
        && !experiment.commands().isEmpty()
        && experiment.timeLimit() == 0;
  }

  private Map<String, ValueSet> block(
      Design blank, List<BehaviorSpaceVariable> variables, Vocabulary words) {
    Map<String, ValueSet> block = new LinkedHashMap<>();
    for (BehaviorSpaceVariable variable : variables) {
      String id = setting(variable);
      if (id.isEmpty()) {
        continue;
      }
      if (block.containsKey(id)) {
        throw new InputException(
            "Two variables are matched to "
                + words.of(blank.parameter(id))
                + "; leave one of them out.");
      }
      try {
        block.put(id, variable.values(new ValueSetParser(blank.parameter(id), words)));
      } catch (InputException e) {
        throw e.in("The variable " + InputException.quote(variable.name()));
      }
    }
    return block;
  }

  private Optional<String> measure(String metric) {
    Optional<RunsInNetLogo> own = RunsInNetLogo.of(model);
    if (own.isPresent()) {
      return own.get().reporters().entrySet().stream()
          .filter(entry -> entry.getValue().equals(own.get().oneLine(metric)))
          .map(Map.Entry::getKey)
          .findFirst();
    }
    return Names.lookUp(metric, model.measures(), Measure::id)
        .filter(measure -> measure.levels() == 0)
        .map(Measure::id);
  }

  /** Whatever does not carry over, each in a few words. */
  public List<String> leftOut() {
    return Stream.of(
            variables().stream()
                .filter(
                    variable ->
                        setting(variable).isEmpty()
                            && !(routine().isPresent() && ExperimentRoutine.isSeed(variable)))
                .map(variable -> "the variable " + InputException.quote(variable.name())),
            experiment.allVariables().stream()
                .filter(BehaviorSpaceVariable::repeatsAValue)
                .map(
                    variable ->
                        "the repeats among the values of " + InputException.quote(variable.name()))
                .distinct(),
            experiment.manner().leftOut().stream(),
            routine().stream().flatMap(own -> own.leftOut().stream()),
            experiment.metrics().stream()
                .filter(metric -> measure(metric).isEmpty())
                .map(metric -> "the NetLogo reporter " + InputException.quote(metric)),
            experiment.commands().entrySet().stream()
                .filter(code -> routine().isEmpty())
                .map(
                    code ->
                        "the NetLogo code for "
                            + code.getKey()
                            + ", "
                            + InputException.quote(code.getValue())),
            Stream.of(
                    "its unlimited time (the step limit is "
                        + Numbers.count(ENDLESS_LIMIT)
                        + " unless you change it)")
                .filter(words -> isEndless()),
            Stream.of("the time limit")
                .filter(words -> experiment.timeLimit() > 0 && model.stepLimit().isEmpty()))
        .flatMap(words -> words)
        .toList();
  }
}
