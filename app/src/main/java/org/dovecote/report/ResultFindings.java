package org.dovecote.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.Technique;
import org.dovecote.table.CombinationSummary;

/** Says of each result how far it ranges, where it peaks, and what each setting does to it. */
final class ResultFindings {
  /** Each takes memory until the settings' effects are worked out. */
  private static final int MAX_PAIRED = 50_000;

  private ResultFindings() {}

  /** Adds the techniques that it relies on to {@code used}. */
  static List<String> paragraphs(
      ReportSubject subject, List<Measure> measures, Set<Technique> used) {
    List<String> paragraphs = new ArrayList<>();
    for (Measure measure : measures) {
      subject
          .studies()
          .forEach(
              (name, study) -> {
                ResultRange range =
                    new ResultRange(
                        study.info(),
                        Names.find("measure", measure.id(), study.info().measures(), Measure::id));
                CombinationSummary.forEach(
                    study, List.of(range.measure()), combination -> true, range::add);
                used.addAll(range.techniques());
                range
                    .text()
                    .ifPresent(
                        text -> paragraphs.add((name.isEmpty() ? "" : "“" + name + "”: ") + text));
              });
      paragraphs.add(effects(subject, measure, used));
    }
    paragraphs.removeIf(String::isEmpty);
    return paragraphs;
  }

  /** Of two studies, only which of them a run is from. */
  private static String effects(ReportSubject subject, Measure measure, Set<Technique> used) {
    StudyInfo info = subject.results().info();
    if (info.gridCombinations() > MAX_PAIRED || info.repetitions() == 1) {
      return "";
    }
    List<CombinationSummary> means = new ArrayList<>();
    CombinationSummary.forEach(
        subject.results(),
        List.of(measure),
        combination -> combination.position() < info.gridCombinations(),
        means::add);
    SettingEffects effects = new SettingEffects(info, measure, means, used);
    String text =
        info.varied().stream()
            .limit(subject.studies().size() > 1 ? 1 : Long.MAX_VALUE)
            .filter(setting -> !info.sampled(setting))
            .flatMap(setting -> effects.sentences(setting.onGrid()))
            .collect(joining(" "));
    return text.isEmpty()
        ? ""
        : text
            + (info.varied().size() > 1 ? " A case is one combination of the other settings." : "")
            + " Only differences that pass a test at a false discovery rate of 5% are counted.";
  }
}
