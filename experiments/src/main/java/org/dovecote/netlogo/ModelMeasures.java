package org.dovecote.netlogo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dovecote.design.Design;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * A model's monitors, simple pens and experiments' reporters as measures, with any that the user
 * typed.
 */
final class ModelMeasures {
  private static final String STEPS = "steps";

  final List<Measure> measures = new ArrayList<>();

  /** Each measure's NetLogo code, by id. The step count is the only measure without any. */
  final Map<String, String> reporters = new LinkedHashMap<>();

  private final Set<String> taken = new HashSet<>(Design.TABLE_COLUMNS);

  /** {@code noNumbers} holds the code of the monitors that are known not to report a number. */
  ModelMeasures(
      NetLogoFile file,
      List<Parameter> parameters,
      Map<String, String> added,
      Set<String> noNumbers) {
    taken.add(STEPS);
    parameters.forEach(parameter -> taken.add(parameter.id()));
    file.widgets()
        .monitors()
        .forEach(monitor -> add(monitor, "The monitor of ", !noNumbers.contains(monitor.code())));
    boolean noMonitor = measures.stream().noneMatch(Measure::standard);
    file.widgets().pens().stream()
        .filter(pen -> !reporters.containsValue(pen.code()))
        .forEach(pen -> add(pen, "A pen that plots ", noMonitor));
    file.experiments().stream()
        .flatMap(experiment -> experiment.metrics().stream())
        .map(code -> Widgets.Reporter.of("", code))
        .forEach(
            metric -> {
              if (!reporters.containsValue(metric.code())) {
                add(metric, "An experiment's reporter, ", false);
              }
            });
    int own = measures.size();
    added.forEach(
        (name, code) -> {
          if (name.isBlank() || code.isBlank() || taken.contains(name.strip())) {
            throw new InputException(
                "The reporter "
                    + InputException.quote(name)
                    + " needs code, and a name that no setting or other measure has; change it.");
          }
          add(Widgets.Reporter.of(name, code), "Your reporter, ", true);
        });
    // What was typed is what charts should show first.
    Collections.rotate(measures, measures.size() - own);
    measures.add(Measure.of(STEPS, "Steps", "How many steps the run took."));
  }

  private void add(Widgets.Reporter reporter, String kind, boolean standard) {
    if (reporter.code().isEmpty()) {
      return;
    }
    String label = Value.word(reporter.label()).toString();
    String id = label;
    for (int count = 2; !taken.add(id); count++) {
      id = label + (count == 2 && !reporters.containsKey(label) ? " (result)" : " (" + count + ")");
    }
    Measure measure = Measure.of(id, id, kind + reporter.code() + ".");
    measures.add(standard ? measure : measure.optional());
    reporters.put(id, reporter.code());
  }
}
