package org.dovecote.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.search.Answer;
import org.dovecote.search.GoodRange;

/** Says where a search's good combinations lie, and which settings that leaves free. */
record RangesText(StudyInfo info, Answer answer) {
  /** Beyond this rank correlation among the good combinations, two settings go together. */
  private static final double TRADE_OFF = 0.7;

  private static final int FEW_GOOD = 10;

  List<String> sentences(boolean missed) {
    List<String> sentences = new ArrayList<>(neverRun());
    if (!answer.standsOut() || (answer.good().size() < FEW_GOOD && info.method().scattered())) {
      sentences.add(
          (answer.standsOut()
                  ? "Too few other combinations did as well"
                  : "The best stands out too little from chance")
              + " to tell which settings are pinned down; a larger budget may.");
      return sentences;
    }
    List<GoodRange> all = answer.ranges();
    List<String> pinned = all.stream().filter(range -> !range.isFree()).map(this::range).toList();
    List<String> free = all.stream().filter(GoodRange::isFree).map(this::name).toList();
    if (!pinned.isEmpty()) {

      sentences.add(
          "The combinations tried that "
              + (missed
                  ? "come about as near"
                  : answer.hasOnlyRanges() ? "meet the targets" : "do about as well")
              + " ("
              + Numbers.count(answer.good().size())
              + " of "
              + Numbers.count(answer.estimates().size())
              + ") have "
              + Names.listed(pinned)
              + ".");
    }
    if (!free.isEmpty()) {
      sentences.add(
          "The targets do not pin down "
              + Names.listed(free)
              + ": good combinations lie across most or all of "
              + (free.size() == 1
                  ? "its values."
                  : "their values, though perhaps not in every pairing."));
    } else if (pinned.size() > 1) {
      sentences.add("That narrows down every setting.");
    }
    sentences.addAll(tradeOffs(all));
    return sentences;
  }

  private List<String> neverRun() {
    List<String> choices =
        info.varied().stream()
            .filter(setting -> !setting.parameter().numeric())
            .flatMap(
                setting -> {
                  Set<Value> run =
                      answer.trials().upTo(answer.trials().lastRound()).stream()
                          .flatMap(trial -> Stream.ofNullable(trial.combination().get(setting)))
                          .collect(Collectors.toSet());
                  return setting.values().stream()
                      .filter(value -> !run.contains(value))
                      .map(setting::describe)
                      .map(Names::inSentence);
                })
            .toList();
    return choices.isEmpty()
        ? List.of()
        : List.of(
            "No run had "
                + String.join(", or ", choices)
                + ", which the condition or the model's other settings may rule out.");
  }

  private List<String> tradeOffs(List<GoodRange> all) {
    List<String> sentences = new ArrayList<>();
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
                  + ", so one may make up for the other.");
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
}
