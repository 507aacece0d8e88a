package org.dovecote.formats.behaviorspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.Routine;
import org.dovecote.design.ValueSet;
import org.dovecote.input.InputException;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * Puts an experiment on a NetLogo model into that model's own terms: variables and code, not ids.
 */
record OwnExperiment(Design design, RunsInNetLogo model) {
  BehaviorSpaceExperiment translate(BehaviorSpaceExperiment byIds) {
    Map<String, String> commands = new HashMap<>();
    RunsInNetLogo.CODE_SETTINGS.forEach((place, id) -> commands.put(place, single(id).toString()));
    Routine routine = design.routine();
    routine.code().forEach((place, code) -> commands.put(ExperimentRoutine.tags(place)[0], code));
    commands.values().removeIf(String::isEmpty);
    List<BehaviorSpaceVariable> variables = new ArrayList<>(own(byIds.variables()));
    boolean seeded = routine.seeds().size() >= byIds.repetitions();
    if (seeded) {
      variables.add(
          new BehaviorSpaceVariable(
              ExperimentRoutine.SEED,
              false,
              routine.seeds().stream().limit(byIds.repetitions()).map(String::valueOf).toList()));
    }
    return new BehaviorSpaceExperiment(
        routine.experiment().isEmpty() ? byIds.name() : routine.experiment(),
        seeded ? 1 : byIds.repetitions(),
        (long) single(design.model().stepLimit().orElseThrow()).asDouble(),
        variables,
        byIds.subExperiments().stream().map(this::own).filter(sub -> !sub.isEmpty()).toList(),
        byIds.metrics().stream()
            .flatMap(id -> Stream.ofNullable(model.reporters().get(id)))
            .toList(),
        commands,
        new BehaviorSpaceExperiment.Manner(
            design.recording().every() == 1 && routine.code(Routine.Place.RECORD_WHEN).isEmpty(),
            false,
            List.of()));
  }

  private Value single(String id) {
    Parameter parameter = design.parameter(id);
    List<Value> values =
        design.blocks().stream()
            .flatMap(
                block ->
                    block.getOrDefault(id, ValueSet.of(parameter.defaultValue())).list().stream())
            .distinct()
            .toList();
    if (values.size() > 1) {
      throw new InputException(
          "BehaviorSpace cannot vary "
              + InputException.quote(parameter.label())
              + "; give it one value.");
    }
    return values.get(0);
  }

  private List<BehaviorSpaceVariable> own(List<BehaviorSpaceVariable> variables) {
    return variables.stream()
        .filter(variable -> model.variables().containsKey(variable.name()))
        .map(
            variable ->
                new BehaviorSpaceVariable(
                    requireNonNull(model.variables().get(variable.name())),
                    variable.stepped(),
                    variable.literals().stream()
                        .map(
                            literal ->
                                model.literal(
                                    variable.name(),
                                    Value.word(BehaviorSpaceVariable.unquoted(literal))))
                        .toList()))
        .toList();
  }
}
