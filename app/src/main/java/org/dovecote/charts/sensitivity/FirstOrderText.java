package org.dovecote.charts.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.table.TextTable;

/** Says what first-order effects mean, and that they are no more than that. */
record FirstOrderText(Sensitivity found, ResolvedChart chart) {
  private static final String LIMITS =
      "These are first-order effects: they leave out interactions, so a setting with none may still"
          + " matter, and they hold only for the values that were run.";

  private String finding() {
    Sensitivity.Row first = found.settings().get(0);
    if (Double.isNaN(first.bar(0).value())) {
      return "The result has not varied enough for any setting to be said to matter.";
    }
    if (first.bar(0).low() <= 0) {
      return "No setting has an effect by itself that stands out from error.";
    }
    boolean clear =
        found.settings().stream()
            .skip(1)
            .allMatch(other -> first.bar(0).low() > other.bar(0).high());
    return first.label()
        + (clear
            ? " matters most by itself"
            : " seems to matter most by itself, though the intervals overlap")
        + ": it accounts for "
        + SensitivityText.percent(first.bar(0))
        + " of the variation.";
  }

  String caption() {
    boolean exact =
        found.settings().stream().noneMatch(row -> row.bar(0).high() - row.bar(0).low() > 1e-9);
    return found
        .caption()
        .text(
            finding()
                + " From "
                + Numbers.count(found.groups(), "combination")
                + (exact ? "" : ", with 95% intervals"),
            Stream.concat(
                    Stream.of(LIMITS),
                    Stream.of(Numbers.count(found.dropped()) + " more had no result.")
                        .filter(note -> found.dropped() > 0))
                .toList());
  }

  Findings findings() {
    String measure = Names.inSentence(chart.measure().label());
    return new Findings(
        List.of(
            "The variation in " + measure + " was apportioned over the varied settings.",
            finding(),
            LIMITS),
        Optional.of(
            new TextTable(
                "First-order effects on "
                    + measure
                    + ", as shares of its variance, with 95% intervals, from "
                    + Numbers.count(found.groups(), "combination")
                    + ".",
                List.of("Setting", "Alone (first order)"),
                found.rows().stream()
                    .map(row -> List.of(row.label(), SensitivityText.cell(row.bar(0))))
                    .toList(),
                true)));
  }
}
