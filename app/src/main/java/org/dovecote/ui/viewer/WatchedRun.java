package org.dovecote.ui.viewer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.plan.PlannedCombination;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Run;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.study.StudyNotices;
import org.dovecote.sweep.Rerun;

/**
 * Which run the viewer plays.
 *
 * @param stored the measures that the study holds for it; empty for a run tried from the wizard
 * @param warning anything to say before it is trusted, or empty
 */
public record WatchedRun(
    Plan plan,
    PlannedCombination settings,
    int repetition,
    long seed,
    Map<Measure, Double> stored,
    String warning) {

  /** The first run of a design's middle combination, with the seed that a sweep would give it. */
  public static WatchedRun trial(Plan plan) {
    PlannedCombination middle = plan.combination(plan.combinations() / 2);
    return new WatchedRun(plan, middle, 1, middle.seed(plan.design().seed(), 1), Map.of(), "");
  }

  /** Reads the study, so not for the event thread. */
  public static WatchedRun of(Study study, long number, ModelRegistry models) {
    Rerun rerun = Rerun.of(study, number, models);
    Run run = rerun.stored();
    Map<Measure, Double> stored = new HashMap<>();
    List<Measure> measures = study.info().measures();
    for (Measure measure : measures) {
      if (run.result().failure() == null && measure.when().holds(rerun.settings())) {
        stored.put(measure, run.result().measure(measures.indexOf(measure)));
      }
    }
    return new WatchedRun(
        rerun.plan(),
        rerun.settings(),
        run.repetition(),
        requireNonNull(run.seed()).longValue(),
        stored,
        StudyNotices.beforeReplaying(run, rerun.plan().design().model())
            .map(NoticeText::of)
            .orElse(""));
  }

  Model model() {
    return plan.design().model();
  }

  String describe() {
    String changed =
        settings().changed().entrySet().stream()
            .map(
                entry ->
                    new StudySetting(plan.design().parameter(entry.getKey()), List.of())
                        .describe(entry.getValue()))
            .collect(joining(", "));
    return (changed.isEmpty() ? "Default settings" : changed)
        + "; repetition "
        + repetition
        + ", seed "
        + seed
        + ". "
        + warning;
  }

  /** How the end of a replay compares with the study. */
  String endMessage(RunPlayer.Frame end) {
    if (stored.isEmpty()) {
      return "The run has ended.";
    }
    if (end.shocked()) {
      return "The run has ended. Your shock took it off the stored course; the study is unchanged.";
    }
    boolean same =
        stored.entrySet().stream()
            .allMatch(entry -> entry.getValue().equals(end.results().get(entry.getKey().id())));
    return same
        ? "The run has ended on exactly the stored numbers."
        : "The run has ended on other numbers than the study holds, so its model has changed"
            + " since.";
  }
}
