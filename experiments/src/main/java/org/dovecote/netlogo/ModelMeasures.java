package org.dovecote.netlogo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dovecote.design.Design;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/**
 * A model's monitors, pens and experiments' reporters as measures, with any that the user typed.
 */
final class ModelMeasures {
  private static final String STEPS = "steps";
  private static final Pattern CLOCK =
      Pattern.compile("(?i)ticks( [-+*/] [\\d.]+)?|timer|date-and-time");

  final List<Measure> measures = new ArrayList<>();

  /** Each measure's NetLogo code, by id. The step count is the only measure without any. */
  final Map<String, String> reporters = new LinkedHashMap<>();

  private final Set<String> plotted = new HashSet<>();
  private final Set<String> taken = new HashSet<>(Design.TABLE_COLUMNS);

  /** {@code noNumbers} holds the code of the monitors that are known not to report a number. */
  ModelMeasures(
      NetLogoFile file,
      List<Parameter> parameters,
      Map<String, String> added,
      Set<String> noNumbers) {
    taken.add(STEPS);
    file.widgets().pens(NetLogoCode::plotted).forEach(pen -> plotted.add(pen.code()));
    added.values().forEach(code -> plotted.add(NetLogoCode.oneLine(code)));
    parameters.forEach(parameter -> taken.add(parameter.id()));
    file.widgets()
        .monitors()
        .forEach(monitor -> add(monitor, "The monitor of ", !noNumbers.contains(monitor.code())));
    boolean noMonitor = telling().isEmpty();
    file.widgets().pens(NetLogoCode::plotted).stream()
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
          if (name.isBlank() || code.isBlank()) {
            throw new InputException(
                "The reporter "
                    + InputException.quote(name)
                    + " needs both a name and code; give it what it lacks.");
          }
          if (taken.contains(name.strip())) {
            throw new InputException(
                "The reporter "
                    + InputException.quote(name)
                    + " has the name of a setting or another measure; change it.");
          }
          add(Widgets.Reporter.of(name, code), "Your reporter, ", true);
        });
    // What was typed is what charts should show first.
    Collections.rotate(measures, measures.size() - own);
    // After all that earlier releases offered, whose ids must not change.
    List<String> words = NetLogoCode.words(file.code());
    DrawnPens.of(words, file.widgets().plots()).forEach(pen -> add(pen, "", noMonitor));
    boolean nothingElse = telling().isEmpty();
    file.widgets().pens(NetLogoCode::histogrammed).stream()
        .filter(pen -> !reporters.containsValue(pen.code()))
        .forEach(pen -> add(pen, "A histogram of ", nothingElse));
    if (telling().isEmpty()) {
      measures.replaceAll(
          measure ->
              noNumbers.contains(reporters.get(measure.id()))
                  ? Measure.of(measure.id(), measure.label(), measure.help())
                  : measure);
    }
    measures.add(Measure.of(STEPS, "Steps", "How many steps the run took."));
  }

  Set<String> clocks() {
    return reporters.keySet().stream()
        .filter(id -> CLOCK.matcher(reporters.getOrDefault(id, "")).matches())
        .collect(Collectors.toSet());
  }

  /**
   * The ids of the standard measures that say more than how long a run took; those that the author
   * plots first.
   */
  List<String> telling() {
    Set<String> clocks = clocks();
    return measures.stream()
        .filter(Measure::standard)
        .map(Measure::id)
        .filter(id -> !clocks.contains(id) && !id.equals(STEPS))
        .sorted(Comparator.comparing(id -> !plotted.contains(reporters.get(id))))
        .toList();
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
    Measure measure =
        Measure.of(
            id,
            id,
            kind.isEmpty()
                ? "What the model's code last drew there."
                : kind + reporter.code() + ".");
    measures.add(standard ? measure : measure.optional());
    reporters.put(id, reporter.code());
  }
}
