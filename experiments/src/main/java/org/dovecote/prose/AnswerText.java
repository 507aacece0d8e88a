package org.dovecote.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Target;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.search.Answer;
import org.dovecote.search.Confirmed;
import org.dovecote.search.GoodRange;
import org.dovecote.table.TextTable;

/** Says what a search has found. */
public record AnswerText(StudyInfo info, Answer answer) {
  /**
   * Beyond this rank correlation among the good combinations, two settings make up for each other.
   */
  private static final double TRADE_OFF = 0.7;

  private static final int FEW_GOOD = 10;

  public List<String> sentences() {
    if (answer.estimates().isEmpty()) {
      return List.of("No run has given a number for every target, so nothing has been found.");
    }
    if (answer.confirmed().isEmpty()) {
      return List.of(
          "No combination has been confirmed on fresh seeds yet, so there is no answer so far.");
    }
    List<String> sentences = new ArrayList<>(ofTheBest());
    ties(answer.confirmed().get(0)).ifPresent(sentences::add);
    sentences.addAll(ranges(isMissed()));
    return sentences;
  }

  /** The best combination and its result; one must have been confirmed. */
  public List<String> ofTheBest() {
    Confirmed best = answer.confirmed().get(0);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        (isMissed()
                ? "No confirmed combination meets the targets. The nearest is "
                : "The best combination found is ")
            + settings(best.combination())
            + ".");
    sentences.add(
        "In "
            + Numbers.count(best.runs().size(), "fresh run")
            + ", "
            + Names.listed(targets().mapToObj(target -> result(best, target)).toList())
            + ".");
    targets().boxed().flatMap(target -> doubt(best, target).stream()).forEach(sentences::add);
    return sentences;
  }

  private boolean isMissed() {
    return targets().anyMatch(target -> miss(answer.confirmed().get(0), target) > 0);
  }

  private IntStream targets() {
    return IntStream.range(0, answer.targets().size());
  }

  private double miss(Confirmed winner, int target) {
    return Answer.miss(answer.targets().get(target), winner.outcomes().get(target).value());
  }

  /** Such as "T = 1.25 and q = 0.8". */
  public String settings(StoredCombination combination) {
    return Names.listed(
        info.varied().stream()
            .flatMap(setting -> Stream.ofNullable(combination.get(setting)).map(setting::describe))
            .map(Names::inSentence)
            .toList());
  }

  private String result(Confirmed best, int index) {
    Target target = answer.targets().get(index);
    Confirmed.Outcome outcome = best.outcomes().get(index);
    String number =
        EstimateText.withInterval(outcome.value(), outcome.low(), outcome.high(), "95% interval ");
    String name = info.measureName(target.measure());
    if (target instanceof Target.Observed) {
      return "the mean curve of "
          + name
          + " had a misfit (root mean square) of "
          + number
          + ", against "
          + Numbers.rounded(answer.typical(index), 2)
          + " for a typical combination";
    }
    return name
        + " averaged "
        + number
        + (target instanceof Target.Range range && miss(best, index) > 0
            ? ", which misses the range "
                + SearchText.ends(range)
                + " by "
                + Numbers.rounded(miss(best, index), 2)
            : "");
  }

  private Optional<String> doubt(Confirmed best, int index) {
    Target target = answer.targets().get(index);
    Confirmed.Outcome outcome = best.outcomes().get(index);
    String name = info.measureName(target.measure());
    if (target instanceof Target.Range range) {
      boolean across =
          DoubleStream.of(range.low(), range.high())
              .anyMatch(end -> outcome.low() < end && end < outcome.high());
      return across
          ? Optional.of(
              "The interval of "
                  + name
                  + " reaches across an end of its range, so whether that target is met is not"
                  + " certain.")
          : Optional.empty();
    }
    if (target instanceof Target.Observed curve) {
      double end =
          best.runs().stream()
              .map(run -> run.result().series())
              .filter(series -> series.size() > 0)
              .mapToDouble(series -> series.step(series.size() - 1))
              .max()
              .orElse(0);
      return end < curve.values().lastKey()
          ? Optional.of(
              "Its runs had all ended by step "
                  + Numbers.exact(end)
                  + ", though "
                  + name
                  + " was observed until step "
                  + Numbers.exact(curve.values().lastKey())
                  + "; their last values stand in.")
          : Optional.empty();
    }
    return outcome.low() <= answer.typical(index) && answer.typical(index) <= outcome.high()
        ? Optional.of("A typical combination gives much the same " + name + ".")
        : Optional.empty();
  }

  private Optional<String> ties(Confirmed best) {
    long tied =
        answer.confirmed().stream()
            .skip(1)
            .filter(
                other ->
                    targets()
                        .allMatch(
                            target ->
                                answer.targets().get(target) instanceof Target.Range
                                    ? miss(other, target) == 0
                                    : other.outcomes().get(target).low()
                                            <= best.outcomes().get(target).high()
                                        && best.outcomes().get(target).low()
                                            <= other.outcomes().get(target).high()))
            .count();
    return tied == 0
        ? Optional.empty()
        : Optional.of(
            Numbers.count(tied, "other confirmed combination")
                + " did about as well"
                + (answer.targets().stream().allMatch(Target.Range.class::isInstance)
                    ? "."
                    : ", so the first may owe its place, and a little of its result, to luck."));
  }

  private List<String> ranges(boolean missed) {
    if (answer.good().size() < FEW_GOOD && info.method().scattered()) {
      return List.of(
          "Too few other combinations did as well to tell which settings are pinned down; raise the"
              + " budget for that.");
    }
    List<GoodRange> all = answer.ranges();
    List<String> pinned = all.stream().filter(range -> !range.isFree()).map(this::range).toList();
    List<String> free = all.stream().filter(GoodRange::isFree).map(this::name).toList();
    boolean onlyRanges = answer.targets().stream().allMatch(Target.Range.class::isInstance);
    List<String> sentences = new ArrayList<>();
    if (!pinned.isEmpty()) {
      sentences.add(
          "The combinations tried that "
              + (missed
                  ? "come about as near"
                  : onlyRanges ? "meet the targets" : "do about as well")
              + " ("
              + Numbers.count(answer.good().size())
              + " of "
              + Numbers.count(answer.estimates().size())
              + ") have "
              + Names.listed(pinned)
              + ".");
    }
    sentences.add(
        free.isEmpty()
            ? "That narrows down every setting."
            : "The targets do not pin down "
                + Names.listed(free)
                + ": good combinations lie across most or all of "
                + (free.size() == 1 ? "its" : "their")
                + " values.");
    for (GoodRange first : all) {
      for (GoodRange second : all.subList(all.indexOf(first) + 1, all.size())) {
        double correlation = answer.correlation(first, second);
        if (Math.abs(correlation) > TRADE_OFF) {
          sentences.add(
              "Among them, a higher "
                  + name(first)
                  + " goes with a "
                  + (correlation > 0 ? "higher " : "lower ")
                  + name(second)
                  + ", so one can make up for the other.");
        }
      }
    }
    return sentences;
  }

  private String name(GoodRange range) {
    return Names.inSentence(info.setting(range.setting().id()).orElseThrow().shortName());
  }

  private String range(GoodRange range) {
    List<String> values =
        range.quoted().stream().map(range.setting().parameter()::display).distinct().toList();
    return name(range)
        + (range.setting().ordered() && values.size() > 1
            ? " from " + values.get(0) + " to " + values.get(1)
            : " at " + String.join(" or ", values));
  }

  /** The definition of a good combination. */
  public static String whatIsGood(Answer answer) {
    return "A combination counts as good if, judged with its neighbours, it "
        + (answer.targets().stream().anyMatch(Target.Range.class::isInstance)
            ? "meets every range that the best meets and otherwise "
            : "")
        + "falls short of the best by no more than a tenth of the best's lead over a typical one,"
        + " or than the best's interval allows.";
  }

  /** The confirmed combinations, for a document. */
  public TextTable table() {
    return new TextTable(
        "The confirmed combinations, best first: means of fresh runs alone, with their 95%"
            + " intervals in brackets.",
        Stream.of(
                info.varied().stream().map(StudySetting::shortName),
                Stream.of("Runs"),
                answer.targets().stream().map(target -> SearchText.label(info, target)))
            .flatMap(some -> some)
            .toList(),
        answer.confirmed().stream()
            .map(
                winner ->
                    Stream.of(
                            info.varied().stream()
                                .map(
                                    setting ->
                                        Optional.ofNullable(winner.combination().get(setting))
                                            .map(setting.parameter()::display)
                                            .orElse("")),
                            Stream.of(Numbers.count(winner.runs().size())),
                            winner.outcomes().stream()
                                .map(
                                    outcome ->
                                        EstimateText.withInterval(
                                            outcome.value(), outcome.low(), outcome.high(), "")))
                        .flatMap(some -> some)
                        .toList())
            .toList(),
        true);
  }
}
