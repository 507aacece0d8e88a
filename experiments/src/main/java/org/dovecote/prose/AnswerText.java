package org.dovecote.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.dovecote.search.Trial;
import org.dovecote.table.TextTable;

/** Says what a search has found. */
public record AnswerText(StudyInfo info, Answer answer) {

  public List<String> sentences() {
    if (answer.estimates().isEmpty()) {
      return List.of("No run has given a number for every target, so nothing has been found.");
    }
    if (answer.confirmed().isEmpty()) {
      return List.of(
          "No combination has been confirmed on fresh seeds yet, so there is no answer so far.");
    }
    List<String> sentences = new ArrayList<>(ofTheBest());
    ties().ifPresent(sentences::add);
    answer
        .rival()
        .ifPresent(
            rival ->
                sentences.add(
                    "With "
                        + settings(rival.combination())
                        + ", the other targets are met far better, and a range is missed by no more"
                        + " than chance explains; more runs may favour it."));
    sentences.addAll(new RangesText(info, answer).sentences(isMissed()));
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
            + targets().mapToObj(target -> result(best, target)).collect(Collectors.joining("; "))
            + ".");
    targets()
        .filter(target -> best.trial().tallies().get(target).count() < best.runs().size())
        .forEach(
            target ->
                sentences.add(
                    "Only "
                        + best.trial().tallies().get(target).count()
                        + " of them gave a number for "
                        + info.measureName(answer.targets().get(target).measure())
                        + "."));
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
            ? ", missing by "
                + Numbers.rounded(miss(best, index), 2)
                + " the range "
                + SearchText.ends(range)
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
        ? Optional.of(
            "The interval of "
                + name
                + " includes the first sample's average of "
                + Numbers.rounded(answer.typical(index), 2)
                + ", so the gain is not certain.")
        : Optional.empty();
  }

  private Optional<String> ties() {
    Set<Integer> good = answer.good().stream().map(Trial::position).collect(Collectors.toSet());
    long tied =
        answer.confirmed().stream()
            .skip(1)
            .filter(other -> good.contains(other.trial().position()))
            .count();
    return tied == 0
        ? Optional.empty()
        : Optional.of(
            Numbers.count(tied, "other confirmed combination")
                + " did about as well"
                + (answer.hasOnlyRanges()
                    ? "."
                    : ", so the first may owe its place, and a little of its result, to luck."));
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
