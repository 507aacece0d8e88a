package org.dovecote.charts.sensitivity;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.SobolIndices;
import org.dovecote.table.TextTable;

/** Says what Sobol indices mean, and no more than they show. */
record SensitivityText(Sensitivity found, ResolvedChart chart) {
  private static final double SLIGHT = 0.05;
  private static final double MAX_USEFUL_WIDTH = 0.5;

  String caption() {
    List<String> notes =
        found.dropped() == 0
            ? List.of()
            : List.of(
                Numbers.count(found.dropped())
                    + " of "
                    + Numbers.count(found.dropped() + found.groups(), "base point")
                    + (found.dropped() == 1 ? " was" : " were")
                    + " dropped for an undefined result, so the indices speak only for settings"
                    + " that give a number.");
    if (found.groups() == 0) {
      return found.caption().text("No base point has a result at all of its combinations", notes);
    }
    return found
        .caption()
        .text(
            finding()
                + " From "
                + Numbers.count(found.groups(), "base point")
                + ", with 95% bootstrap intervals",
            notes);
  }

  /** An index holds only for the spans that were sampled, so these go with it. */
  Findings findings() {
    if (found.groups() == 0) {
      return Findings.NONE;
    }
    StudyInfo info = chart.results().info();
    String measure = Names.inSentence(chart.measure().label());
    String spans =
        Names.listed(
            info.varied().stream()
                .map(setting -> Names.inSentence(setting.shortName()) + " from " + span(setting))
                .toList());
    return new Findings(
        List.of(
            "The variation in " + measure + " was apportioned over " + spans + ".",
            finding(),
            "Over other ranges the shares would differ."),
        Optional.of(
            new TextTable(
                "Sobol indices of "
                    + measure
                    + ", as shares of its variance, with 95% intervals, from "
                    + Numbers.count(found.groups(), "base point")
                    + ".",
                List.of("Setting", "Range", "Alone (first order)", "With interactions (total)"),
                found.rows().stream()
                    .map(
                        row ->
                            List.of(
                                row.label(),
                                row.isChance() ? "" : span(info.setting(row.id()).orElseThrow()),
                                cell(row.bar(0)),
                                cell(row.bar(1))))
                    .toList(),
                true)));
  }

  private static String span(StudySetting setting) {
    return setting.values().get(0) + " to " + setting.values().get(setting.values().size() - 1);
  }

  static String cell(SobolIndices.Share share) {
    DoubleFunction<String> text =
        number -> BigDecimal.valueOf(number).setScale(2, RoundingMode.HALF_UP).toPlainString();
    return Double.isFinite(share.value() + share.low() + share.high())
        ? text.apply(share.value())
            + " ("
            + text.apply(share.low())
            + " to "
            + text.apply(share.high())
            + ")"
        : "";
  }

  private String finding() {
    List<Sensitivity.Row> rows = found.settings();
    if (Double.isNaN(rows.get(0).index().total().value())) {
      return "The result has not varied, so no setting can be said to matter.";
    }
    // Chance adds to every total alike, so it can be no more than the least of them.
    if (found.chance().isEmpty()
        && rows.stream().noneMatch(row -> row.index().total().high() < SLIGHT)) {
      return "With one run at each point, chance cannot be told apart from interactions, and adds"
          + " to every total; unless the model has no chance in it, add repetitions."
          + (tooRough() ? "" : " If it has none: " + ranking());
    }
    if (tooRough()) {
      return "The sample is too small to say how much each setting matters; try "
          + Numbers.count(
              Optional.ofNullable(chart.results().info().method().sampling())
                  .map(sample -> sample.larger().size())
                  .orElse(4 * found.groups()),
              "base point")
          + ". A true share lies between 0 and 1, so a bar beyond that is sampling error.";
    }
    return ranking()
        + found
            .chance()
            .map(chance -> " Chance accounts for " + percent(chance) + ".")
            .orElse(
                " With one run at each point, chance cannot be told apart, but it is no more than"
                    + " the least total.");
  }

  /** A true index lies between 0 and 1, so an estimate well outside that shows its own error. */
  private boolean tooRough() {
    return found.settings().stream()
        .flatMap(row -> Stream.of(row.bar(0), row.bar(1)))
        .anyMatch(
            share ->
                share.value() < -SLIGHT
                    || share.value() > 1 + SLIGHT
                    || share.high() - share.low() > MAX_USEFUL_WIDTH);
  }

  private String ranking() {
    List<Sensitivity.Row> rows = found.settings();

    String belowZero =
        rows.stream().anyMatch(row -> row.bar(0).value() < 0 || row.bar(1).value() < 0)
            ? " A bar below 0 is sampling error."
            : "";
    List<Sensitivity.Row> shown =
        rows.stream().filter(row -> row.bar(0).low() > 0 || row.bar(1).low() > 0).toList();
    if (shown.isEmpty()) {
      return "No setting has an effect that stands out from chance." + belowZero;
    }
    Sensitivity.Row first = shown.get(0);
    List<Sensitivity.Row> others = rows.stream().filter(row -> !row.equals(first)).toList();
    boolean clear =
        others.stream()
            .allMatch(other -> first.index().total().low() > other.index().total().high());
    String slight =
        others.stream()
            .filter(row -> row.index().total().high() < SLIGHT)
            .map(row -> Names.inSentence(row.shortName()))
            .collect(joining(", "));
    return first.label()
        + (clear ? " matters most" : " seems to matter most, though the intervals overlap")
        + ": it accounts for "
        + percent(first.index().alone())
        + " of the variation alone, and "
        + percent(first.index().total())
        + " with its interactions."
        + (slight.isEmpty() ? "" : " Hardly any comes from " + slight + ".")
        + belowZero;
  }

  static String percent(SobolIndices.Share share) {
    return Math.round(100 * Math.min(1, Math.max(0, share.value()))) + "%";
  }
}
