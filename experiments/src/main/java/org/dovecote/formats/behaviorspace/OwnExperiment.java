package org.dovecote.formats.behaviorspace;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.design.Design;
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
    commands.values().removeIf(String::isEmpty);
    return new BehaviorSpaceExperiment(
        byIds.name(),
        byIds.repetitions(),
        (long) single(design.model().stepLimit().orElseThrow()).asDouble(),
        own(byIds.variables()),
        byIds.subExperiments().stream().map(this::own).filter(sub -> !sub.isEmpty()).toList(),
        byIds.metrics().stream()
            .flatMap(id -> Stream.ofNullable(model.reporters().get(id)))
            .toList(),
        commands);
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
