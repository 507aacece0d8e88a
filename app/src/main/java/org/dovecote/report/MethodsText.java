package org.dovecote.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.design.Precision;
import org.dovecote.design.Sampling;
import org.dovecote.design.Sharpening;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.table.Caveats;
import org.dovecote.table.RunCensus;

/** A study's method in sentences that could stand in a paper. */
public final class MethodsText {
  private static final int MAX_LISTED = 8;

  private MethodsText() {}

  /** Of the runs that a study holds: nothing that was only planned is said to have happened. */
  public static String paragraph(RunCensus census, List<Integer> revisions, boolean finished) {
    StudyInfo info = census.info();
    if (census.combinations() == 0) {
      return "No run has finished yet, so there is no method to report.";
    }
    List<String> sentences = new ArrayList<>();
    if (info.imported()) {
      sentences.add(
          "The runs were made elsewhere and imported into Dovecote "
              + info.source().version()
              + " from "
              + info.source().name()
              + ". Each run's last record is its result.");
    } else {
      sentences.add(
          "We ran the model “"
              + info.source().name()
              + "” in Dovecote "
              + info.source().version()
              + " ("
              + engine(revisions)
              + ").");
      sentences.add(info.source().description());
    }
    sentences.add(design(census));
    sentences.add(effort(census));
    if (!info.imported()) {
      sentences.add(
          "Every run had its own seed, derived from the study's seed "
              + info.method().seed()
              + ".");
    }
    Caveats caveats = new Caveats(census);
    caveats.failed().ifPresent(sentences::add);
    sentences.add(
        "The results rest on "
            + Numbers.count(census.runs(), "run")
            + (finished ? "." : "; the study is not finished."));
    sentences.addAll(caveats.ofResults());
    if (!info.imported()) {
      sentences.addAll(info.notices());
    }
    if (!info.imported() && census.unexplained() > 0) {
      sentences.add(
          "Whether "
              + (census.unexplained() == census.runs()
                  ? "runs"
                  : Numbers.count(census.unexplained(), "run"))
              + " had settled was not recorded.");
    }
    sentences.add(
        "We report means over runs"
            + (census.repetitions().getMax() > 1
                ? ", with 95% intervals from Student's t."
                : "; a single run has no interval."));
    sentences.removeIf(String::isEmpty);
    return String.join(" ", sentences);
  }

  /** "engine revision 1", or "engine revisions 1 and 2". */
  static String engine(List<Integer> revisions) {
    return "engine revision"
        + (revisions.size() == 1 ? " " : "s ")
        + Names.listed(revisions.stream().map(String::valueOf).toList());
  }

  /** What was varied and what was fixed. */
  private static String design(RunCensus census) {
    StudyInfo info = census.info();
    StudyInfo.Method method = info.method();
    List<String> sentences = new ArrayList<>();
    if (!census.varied().isEmpty()) {
      sentences.add(
          "We varied "
              + census.varied().stream()
                  .map(StudySetting::onGrid)
                  .map(
                      setting ->
                          inSentence(setting)
                              + " "
                              + (info.sampled(setting)
                                      || stepped(setting)
                                      || setting.values().size() > MAX_LISTED
                                  ? ""
                                  : "over ")
                              + values(info, setting)
                              + where(census, setting))
                  .collect(joining("; "))
              + (method.subExperiments() > 0
                  ? ", in " + Numbers.count(method.subExperiments(), "sub-experiment")
                  : "")
              + (method.condition().isEmpty()
                  ? ""
                  : ", keeping only combinations where " + info.conditionInWords())
              + ".");
    }
    if (census.added() > 0) {
      method.sharpenings().forEach(sharpening -> sentences.add(sharpened(info, sharpening)));
      sentences.add("Sharpening added " + Numbers.count(census.added(), "combination") + ".");
    }
    if (method.sampling() != null) {
      sentences.add(
          info.imported()
              ? "The values are scattered points rather than a grid."
              : "Values within the spans came from " + sample(method.sampling()) + ".");
    }
    String fixed =
        census.settings().stream()
            .filter(setting -> !setting.varies())
            .map(
                setting ->
                    Names.inSentence(setting.describe(setting.values().get(0)))
                        + where(census, setting))
            .collect(joining("; "));
    if (!fixed.isEmpty()) {
      sentences.add("The fixed settings were " + fixed + ".");
    }
    return String.join(" ", sentences);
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
                deciding.id().equals(when.parameter()) && deciding.values().size() <= MAX_LISTED)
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

  /** How often the combinations were run, and to what precision. */
  private static String effort(RunCensus census) {
    int fewest = census.repetitions().getMin();
    int maximum = census.repetitions().getMax();
    String sentence =
        (census.combinations() == 1
                ? "This combination"
                : "Each of the " + Numbers.count(census.combinations(), "combination"))
            + " was run "
            + (fewest == maximum
                ? times(maximum)
                : "from " + Numbers.count(fewest) + " to " + times(maximum));
    Precision precision = census.info().method().precision();
    if (precision == null) {
      return sentence + ".";
    }
    if (census.precise() == census.combinations() && census.unconfirmed() == 0) {
      return sentence
          + ", until "
          + interval(census.info(), precision)
          + " fell within ±"
          + Numbers.exact(precision.within())
          + ".";
    }
    return sentence
        + ". The aim was to bring "
        + interval(census.info(), precision)
        + " within ±"
        + Numbers.exact(precision.within())
        + " in at most "
        + Numbers.count(census.info().repetitions(), "run")
        + ", which was met for "
        + (census.precise() == 0 ? "none" : Numbers.count(census.precise()))
        + " of them"
        + (census.unconfirmed() == 0
            ? "."
            : "; in "
                + Numbers.count(census.unconfirmed())
                + " of those, the runs were too few and too alike to rule out a rare other"
                + " outcome.");
  }

  private static String interval(StudyInfo info, Precision precision) {
    return "the 95% interval of " + info.measureName(precision.measure());
  }

  private static String times(int count) {
    return count == 1 ? "once" : Numbers.count(count) + " times";
  }

  private static String inSentence(StudySetting setting) {
    String label = setting.label();
    return label.equals(setting.id()) || label.length() < 2
        ? label
        : "the " + Names.inSentence(label);
  }

  private static String sample(Sampling sampling) {
    return switch (sampling.method()) {
      case LATIN -> "a Latin hypercube of " + Numbers.count(sampling.size(), "point");
      case SOBOL -> "a Sobol sequence of " + Numbers.count(sampling.size(), "point");
      case SENSITIVITY ->
          "Saltelli's scheme for Sobol indices, with "
              + Numbers.count(sampling.size(), "base point");
    };
  }

  /** How often each combination of a design is to be run. */
  public static String repetitions(StudyInfo info) {
    Precision precision = info.method().precision();
    return precision == null
        ? times(info.repetitions())
        : "from "
            + precision.minimum()
            + " to "
            + times(info.repetitions())
            + ", until "
            + interval(info, precision)
            + " is within ±"
            + Numbers.exact(precision.within());
  }

  /** Such as "from 1 to 2 in steps of 0.1", or "0.2, 0.5 and 0.8". */
  public static String values(StudyInfo info, StudySetting setting) {
    if (!setting.added().isEmpty()) {
      return values(info, setting.onGrid())
          + ", and "
          + Numbers.count(setting.added().size(), "value")
          + " in between";
    }
    List<Value> values = setting.values();
    Value last = values.get(values.size() - 1);
    if (info.sampled(setting) && setting.varies()) {
      return "anywhere from " + values.get(0) + " to " + last;
    }
    if (stepped(setting)) {
      return "from " + values.get(0) + " to " + last + " in steps of " + Value.of(step(values, 1));
    }
    if (values.size() > MAX_LISTED) {
      return "over "
          + Numbers.count(values.size(), "value")
          + " from "
          + values.get(0)
          + " to "
          + last;
    }
    return Names.listed(values.stream().map(setting.parameter()::display).toList());
  }

  private static boolean stepped(StudySetting setting) {
    List<Value> values = setting.values();
    return setting.parameter().numeric()
        && values.size() > 3
        && IntStream.range(2, values.size())
            .allMatch(index -> step(values, index).compareTo(step(values, 1)) == 0);
  }

  private static BigDecimal step(List<Value> values, int index) {
    return values.get(index).decimal().subtract(values.get(index - 1).decimal());
  }

  private static String sharpened(StudyInfo info, Sharpening sharpening) {
    return "Where the mean of "
        + info.measureName(sharpening.measure())
        + " differed by more than "
        + (info.measures().get(info.measureIndex(sharpening.measure())).share()
            ? Numbers.exact(Sharpening.THRESHOLD)
            : "a tenth of its range")
        + " between the corners of a cell, we halved the steps of "
        + Names.listed(
            sharpening.axes().stream()
                .map(id -> info.setting(id).orElseThrow().shortName())
                .toList())
        + (sharpening.halvings() == 1 ? "" : ", up to " + times(sharpening.halvings()))
        + ".";
  }
}
