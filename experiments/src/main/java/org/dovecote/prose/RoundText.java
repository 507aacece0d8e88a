package org.dovecote.prose;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Search;
import org.dovecote.design.Sharpening;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.results.History;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** The wording of the rules by which later rounds add combinations. */
public final class RoundText {
  private record Rules(List<RoundRule> candidates, int revision) {}

  private RoundText() {}

  /**
   * In a few words, such as "where cooperation changes, to steps of T and S that are 4 times as
   * fine".
   */
  public static String aim(StudyInfo info, RoundRule rule) {
    if (rule instanceof Search search) {
      return "for "
          + SearchText.targets(info, search)
          + ", in at most "
          + Numbers.count(search.budget(), "run");
    }
    Sharpening sharpening = (Sharpening) rule;
    return "where "
        + followed(info, sharpening)
        + " changes, to steps of "
        + axes(info, sharpening)
        + " that are "
        + DesignText.times(1 << sharpening.halvings())
        + " as fine";
  }

  /**
   * For Methods: each sharpening that added combinations, how far it went, and how many it added.
   */
  public static List<String> methods(StudyInfo info, History history) {
    Map<Rules, List<History.Addition>> byRules =
        history.additions().stream()
            .collect(
                Collectors.groupingBy(
                    addition ->
                        new Rules(
                            addition.rules().stream()
                                .map(
                                    rule ->
                                        history.roundRules().stream()
                                            .filter(last -> last.continues(rule))
                                            .findFirst()
                                            .orElse(rule))
                                .toList(),
                            addition.revision()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> sentences = new ArrayList<>();
    byRules.forEach(
        (rules, additions) -> {
          int rounds = additions.stream().mapToInt(History.Addition::round).max().orElseThrow();
          String added =
              Numbers.count(
                  additions.stream().mapToLong(History.Addition::combinations).sum(),
                  "combination");
          if (rules.candidates().size() == 1) {
            sentences.add(
                method(info, rules.candidates().get(0), rules.revision(), rounds)
                    + " That added "
                    + added
                    + ".");
          } else {
            sentences.add(
                "We then added "
                    + added
                    + " by "
                    + rules.candidates().stream()
                        .map(rule -> rule.activity() + " " + aim(info, rule))
                        .collect(joining(", or by "))
                    + "; which of these added which was not recorded.");
          }
        });
    return sentences;
  }

  private static String method(StudyInfo info, RoundRule rule, int revision, int rounds) {
    Sharpening sharpening = (Sharpening) rule;
    return "Where "
        + followed(info, sharpening)
        + ", averaged over runs, differed by more than "
        + (info.followsPhases(sharpening) || info.measure(sharpening.measure()).share()
            ? Numbers.exact(Sharpening.THRESHOLD)
            : "a tenth of its range")
        + (revision == 1
            ? " between the corners of a cell"
            : info.repetitions() == 1
                ? " within a cell"
                : " within a cell, and any repetitions showed that chance did not explain this (F"
                    + " tests of the cell and of the slope around it, p < "
                    + Numbers.exact(Sharpening.SIGNIFICANCE)
                    + ")")
        + ", we halved the steps of "
        + axes(info, sharpening)
        + (rounds == 1 ? "" : ", up to " + DesignText.times(rounds))
        + ".";
  }

  private static String axes(StudyInfo info, Sharpening sharpening) {
    return Names.listed(
        sharpening.axes().stream()
            .map(id -> info.setting(id).map(StudySetting::shortName).orElse(id))
            .toList());
  }

  private static String followed(StudyInfo info, Sharpening sharpening) {
    return info.followsPhases(sharpening)
        ? "the survival of some strategy"
        : info.measureName(sharpening.measure());
  }
}
