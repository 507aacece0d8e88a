package org.dovecote.replay;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.When;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Run;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.study.StudyNotices;
import org.dovecote.sweep.Rerun;
import org.dovecote.sweep.RunStart;

/**
 * A run to be played again.
 *
 * @param stored the measures that the study holds for it; empty for a run tried from the wizard
 * @param warning anything to say before it is trusted, or empty
 */
public record WatchedRun(
    Plan plan, RunStart start, int repetition, Map<Measure, Double> stored, String warning) {
  /** The first run of a design's middle combination, with the seed that a sweep would give it. */
  public static WatchedRun trial(Plan plan) {
    return new WatchedRun(plan, RunStart.of(plan, plan.combinations() / 2, 1), 1, Map.of(), "");
  }

  /** Reads the study, so not for the event thread. */
  public static WatchedRun of(Study study, long number, ModelRegistry models) {
    return of(Rerun.of(study, number, models));
  }

  public static WatchedRun of(Rerun rerun) {
    Run run = rerun.stored();
    Map<Measure, Double> stored = new HashMap<>();
    List<Measure> measures = rerun.study().info().measures();
    for (Measure measure : measures) {
      if (run.result().failure() == null && measure.when().holds(rerun.settings())) {
        stored.put(measure, run.result().measure(measures.indexOf(measure)));
      }
    }
    return new WatchedRun(
        rerun.plan(),
        rerun.start(),
        run.repetition(),
        stored,
        StudyNotices.beforeReplaying(run, rerun.plan().design().model())
            .map(NoticeText::of)
            .orElse(""));
  }

  public Model model() {
    return plan.design().model();
  }

  /** Those that can be drawn against time, the most telling first and the clocks last. */
  public List<Measure> curveMeasures() {
    List<Measure> all =
        model().measures().stream()
            .filter(measure -> measure.levels() == 0 && measure.when().equals(When.ALWAYS))
            .toList();
    Set<String> clocks = ModelHabits.of(model()).clocks();
    Comparator<Measure> dullLast =
        Comparator.comparing(
            measure ->
                measure.id().equals("steps")
                    || clocks.contains(measure.id())
                    || Double.isNaN(stored.getOrDefault(measure, 0.0)));
    return Stream.concat(
            Stream.concat(
                    model().watchedMeasures().stream(),
                    plan.design().recording().measures().stream())
                .flatMap(id -> Names.lookUp(id, all, Measure::id).stream()),
            all.stream())
        .distinct()
        .sorted(dullLast)
        .toList();
  }

  /** The step at which it ended, or else at which it must; 0 if nobody knows. */
  public int expectedSteps() {
    return stored.entrySet().stream()
        .filter(entry -> entry.getKey().id().equals("steps"))
        .findFirst()
        .map(entry -> entry.getValue().intValue())
        .or(() -> model().stepLimit().map(start.settings()::wholeNumber))
        .orElse(0);
  }

  public String describe() {
    String changed = describe(start.settings().changed().keySet().stream());
    return (changed.isEmpty() ? "Default settings" : changed)
        + "; repetition "
        + repetition
        + ", seed "
        + start.seed()
        + ". "
        + warning;
  }

  /** Only the settings that its design varies; empty if there are none. */
  String describeVaried() {
    return describe(
        plan.parameters().stream()
            .filter(parameter -> plan.givenValues(parameter).size() > 1)
            .map(Parameter::id));
  }

  private String describe(Stream<String> ids) {
    return ids.map(
            id ->
                new StudySetting(plan.design().parameter(id), List.of())
                    .describe(
                        start.settings().changed().getOrDefault(id, start.settings().value(id))))
        .collect(joining(", "));
  }

  /** How the end of a replay compares with the study. */
  public String endMessage(RunPlayer.Frame end) {
    if (stored.isEmpty()) {
      return "The run has ended.";
    }
    if (end.shocked()) {
      return "The run has ended. Your shock took it off the stored course; the study is unchanged.";
    }
    return endsAsStored(end)
        ? "The run has ended on exactly the stored numbers."
        : "The run has ended on other numbers than the study holds, so its model has changed since,"
            + " or seeds itself.";
  }

  /** A clock may read the time of day, and so is not held to it. */
  boolean endsAsStored(RunPlayer.Frame end) {
    Set<String> clocks = ModelHabits.of(model()).clocks();
    return stored.entrySet().stream()
        .filter(entry -> !clocks.contains(entry.getKey().id()))
        .allMatch(entry -> entry.getValue().equals(end.results().get(entry.getKey().id())));
  }
}
