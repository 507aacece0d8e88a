package org.dovecote.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.design.Sampling;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Passage;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.plan.Condition;
import org.dovecote.prose.Caveats;
import org.dovecote.prose.DesignText;
import org.dovecote.prose.EffortText;
import org.dovecote.prose.NoticeText;
import org.dovecote.prose.RoundText;
import org.dovecote.prose.SearchText;
import org.dovecote.results.History;
import org.dovecote.results.Results;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.Technique;
import org.dovecote.table.Effort;
import org.dovecote.table.RunCensus;

/** A study's method in sentences that could stand in a paper. */
public final class MethodsText {

  private static final Pattern AUTHORS_AND_YEAR =
      Pattern.compile("([\\p{L} '-]+), ([^()]*)\\((\\d{4})\\)");

  private MethodsText() {}

  /** Of the runs that a study holds: nothing that was only planned is said to have happened. */
  public static List<String> paragraphs(Results results, RunCensus census) {
    if (census.combinations() == 0) {
      return List.of("No run has finished yet, so there is no method to report.");
    }
    History history = results.history();
    return Stream.of(
            origin(census, history),
            passages(census, true),
            design(results, census, history),
            runs(results, census, history))
        .map(
            sentences ->
                sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(joining(" ")))
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  /** Those of the model's passages that describe a chosen rule, or else the others. */
  private static List<String> passages(RunCensus census, boolean ofChoices) {
    return census.passages().stream()
        .filter(
            passage ->
                ofChoices
                    == passage.conditions().stream()
                        .flatMap(when -> census.info().setting(when.parameter()).stream())
                        .anyMatch(setting -> !setting.parameter().numeric()))
        .map(Passage::text)
        .toList();
  }

  /** How often each combination was run, and what became of the runs. */
  private static List<String> runs(Results results, RunCensus census, History history) {
    StudyInfo info = census.info();
    List<String> sentences = new ArrayList<>(EffortText.methods(info, Effort.of(results, history)));
    info.model()
        .ifPresent(
            model ->
                sentences.add(
                    (model.program().isEmpty()
                            ? "Every run had its own seed, derived"
                            : "Unless the model or its experiment gave it, each run's seed was"
                                + " derived")
                        + " from the study's seed "
                        + model.seed()
                        + "."));
    Caveats caveats = new Caveats(census);
    caveats.failed().ifPresent(sentences::add);
    sentences.add(
        "The results rest on "
            + Numbers.count(census.runs(), "run")
            + (results.isFinished() ? "." : "; the study is not finished."));
    sentences.addAll(caveats.ofRuns());
    // A precision that made no run is no part of the method.
    if (history.precisions().contains(info.method().precision())) {
      caveats.missedPrecision().ifPresent(sentences::add);
    }
    sentences.addAll(NoticeText.ofNumbers(info.notices()));
    if (info.model().isPresent() && census.endings().unexplained() > 0) {
      sentences.add(
          "Whether "
              + (census.endings().unexplained() == census.runs()
                  ? "runs"
                  : Numbers.count(census.endings().unexplained(), "run"))
              + " had settled was not recorded.");
    }
    if (census.repetitions().getMax() == 1) {
      sentences.add("A single run has no interval.");
    }
    return sentences;
  }

  /** Those that chose the combinations. */
  static List<Technique> ofDesign(StudyInfo info) {
    if (info.method().search().isPresent()) {
      return info.method().scattered() || info.method().added() > 0
          ? List.of(Technique.SOBOL_SEQUENCE)
          : List.of();
    }
    return Stream.ofNullable(info.method().sampling())
        .map(
            sampling ->
                sampling.method() == Sampling.Method.LATIN
                    ? Technique.LATIN_HYPERCUBE
                    : Technique.SOBOL_SEQUENCE)
        .toList();
  }

  /** What made the runs, and what happens in one. */
  private static List<String> origin(RunCensus census, History history) {
    String dovecote = "Dovecote " + Names.listed(history.releases());
    if (census.info().source() instanceof Source.Imported imported) {
      return List.of(
          "The runs were made elsewhere and imported into "
              + dovecote
              + " from "
              + imported.name()
              + ". Each run's last record is its result.");
    }
    Source.Simulated model = census.info().model().orElseThrow();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "We ran the model “"
            + model.name()
            + "”"
            + cited(model.citation())
            + " in "
            + dovecote
            + " ("
            + engine(history)
            + ").");
    if (!history.modelHashes().isEmpty()) {
      sentences.add(
          "The SHA-256 of its text begins with "
              + Names.listed(history.modelHashes().stream().map(DesignText::shortHash).toList())
              + ".");
    }
    sentences.addAll(passages(census, false));
    return sentences;
  }

  /** Such as " (Tomassini et al. 2010)", if the citation begins with its authors and year. */
  private static String cited(String citation) {
    Matcher start = AUTHORS_AND_YEAR.matcher(citation);
    return start.lookingAt()
        ? " ("
            + start.group(1)
            + (start.group(2).contains(" and ") ? " et al. " : " ")
            + start.group(3)
            + ")"
        : "";
  }

  /** "NetLogo 6.4.0", "engine revision 1", or "engine revisions 1 and 2". */
  private static String engine(History history) {
    List<Integer> revisions = history.revisions();
    return !history.programs().isEmpty()
        ? Names.listed(history.programs())
        : "engine revision"
            + (revisions.size() == 1 ? " " : "s ")
            + Names.listed(revisions.stream().map(String::valueOf).toList());
  }

  /** What was varied, and how. */
  private static List<String> design(Results results, RunCensus census, History history) {
    StudyInfo info = census.info();
    StudyInfo.Method method = info.method();
    List<String> sentences = new ArrayList<>();
    OptionalLong unmet = outsideCondition(results);
    long outside = unmet.orElse(0);
    if (!census.varied().isEmpty()) {
      sentences.add(
          "We varied "
              + census.varied().stream()
                  .map(StudySetting::onGrid)
                  .map(
                      setting ->
                          inSentence(setting)
                              + " "
                              + DesignText.variation(info, setting)
                              + where(census, setting))
                  .collect(joining("; "))
              + (method.subExperiments() > 0
                  ? ", in " + Numbers.count(method.subExperiments(), "sub-experiment")
                  : "")
              + (method.condition().isEmpty()
                  ? ""
                  : (unmet.equals(OptionalLong.of(0))
                          ? ", keeping only combinations where "
                          : ", keeping on that grid only combinations where ")
                      + info.conditionInWords())
              + ".");
    }
    if (method.search().isPresent()) {
      sentences.addAll(SearchText.methods(results));
      return sentences;
    }
    sentences.addAll(RoundText.methods(info, history));
    if (outside > 0) {
      sentences.add(
          Numbers.count(outside)
              + " of the added combinations came before that condition and "
              + (outside == 1 ? "does" : "do")
              + " not meet it; their runs are included.");
    }
    if (method.scattered()) {
      sentences.add(
          method.sampling() == null
              ? "The values are scattered points rather than a grid."
              : "Values within the spans came from " + DesignText.sample(method.sampling()) + ".");
    }
    return sentences;
  }

  /**
   * How many added combinations fail the condition. One that is set later holds for the whole grid,
   * but not for what had already been added. Empty if it names a setting that no run has.
   */
  private static OptionalLong outsideCondition(Results results) {
    StudyInfo info = results.info();
    if (info.method().condition().isEmpty() || info.method().added() == 0) {
      return OptionalLong.of(0);
    }
    Map<String, Value> defaults = info.defaults();
    try {
      Condition condition =
          new Condition(
              info.method().condition(),
              info.settings().stream().map(StudySetting::parameter).toList());
      return OptionalLong.of(
          results.combinations().stream()
              .filter(combination -> combination.position() >= info.gridCombinations())
              .filter(
                  added ->
                      !condition.holds(id -> added.values().getOrDefault(id, defaults.get(id))))
              .count());
    } catch (InputException cannotTell) {
      return OptionalLong.empty();
    }
  }

  /** Says where a setting applied, if that was not everywhere. */
  static String where(RunCensus census, StudySetting setting) {
    if (!census.sometimesInapplicable().contains(setting.id())) {
      return "";
    }
    When when = setting.parameter().when();
    return census.settings().stream()
        .filter(
            deciding ->
                deciding.id().equals(when.parameter())
                    && deciding.values().size() <= DesignText.MAX_LISTED)
        .findFirst()
        .map(
            deciding ->
                " (only where "
                    + inSentence(deciding)
                    + " was "
                    + deciding.values().stream()
                        .filter(when::holdsFor)
                        .map(deciding.parameter()::display)
                        .collect(joining(" or "))
                    + ")")
        .orElse(" (in only some runs)");
  }

  private static String inSentence(StudySetting setting) {
    String label = setting.label();
    return label.equals(setting.id()) || label.length() < 2
        ? label
        : "the " + Names.inSentence(label);
  }
}
