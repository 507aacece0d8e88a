package org.dovecote.charts.shares;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.results.StudySetting;

/** Says in words where each phase of a map lies. */
record PhaseText(ResolvedChart chart, StrategyLook look, double least) {
  private static final int MAX_PANELS = 4;
  private static final int MAX_PHASES = 6;

  Findings findings(Facets<List<Phase>> phases) {
    List<String> sentences = new ArrayList<>();
    if (phases.panels.size() > MAX_PANELS) {
      sentence(" over all panels", phases.data().flatMap(List::stream).toList())
          .ifPresent(sentences::add);
    } else {
      for (Facets.Facet<List<Phase>> panel : phases.all()) {
        String label = phases.panels.label(panel.panel());
        sentence(label.isEmpty() ? "" : " in the panel “" + label + "”", panel.data())
            .ifPresent(sentences::add);
      }
    }
    if (sentences.isEmpty()) {
      return Findings.NONE;
    }
    sentences.add(
        "Each is the commonest outcome of the runs at some points within those bounds, not always"
            + " at all of them.");
    doubt(phases).ifPresent(sentences::add);
    if (!chart.heldInWords().isEmpty()) {
      sentences.add("This is at " + chart.heldInWords() + ".");
    }
    return new Findings(sentences, Optional.empty());
  }

  /**
   * A point is counted once, though it is drawn at each value of a setting that it does not use.
   */
  static Optional<String> doubt(Facets<List<Phase>> phases) {
    Collection<Phase> all =
        phases
            .data()
            .flatMap(List::stream)
            .collect(Collectors.toMap(Phase::position, phase -> phase, (first, again) -> first))
            .values();
    long unsure = all.stream().filter(Phase::isUnsure).count();
    return Optional.of(
            "At "
                + Numbers.count(unsure)
                + " of "
                + Numbers.count(all.size(), "point")
                + " over a quarter of the runs ended otherwise.")
        .filter(note -> unsure > 0);
  }

  private Optional<String> sentence(String where, List<Phase> points) {
    List<List<Phase>> regions =
        points.stream()
            .collect(Collectors.groupingBy(Phase::survivors, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(region -> -region.size()))
            .toList();
    int further = regions.size() - MAX_PHASES;
    return Optional.of(
            "Counting shares above "
                + Axes.number(least, 6)
                + ", the survivors"
                + where
                + " were "
                + regions.stream()
                    .limit(MAX_PHASES)
                    .map(this::region)
                    .collect(Collectors.joining("; "))
                + (further > 0 ? "; and " + Numbers.count(further, "further set") : "")
                + ".")
        .filter(text -> !regions.isEmpty());
  }

  private String region(List<Phase> points) {
    int survivors = points.get(0).survivors();
    return Phase.name(survivors, look)
        + (Integer.bitCount(survivors) == 1 ? " alone (" : " (")
        + bounds(ChartOption.X, points.stream().map(Phase::x))
        + ", "
        + bounds(ChartOption.Y, points.stream().map(Phase::y))
        + ")";
  }

  private String bounds(ChartOption<String> role, Stream<Value> found) {
    StudySetting setting = chart.role(role).orElseThrow();
    List<Value> values =
        setting.values().stream().filter(found.collect(Collectors.toSet())::contains).toList();
    Parameter parameter = setting.parameter();
    if (parameter.numeric() && values.size() > 1) {
      return Names.inSentence(setting.describe(Collections.min(values)))
          + " to "
          + parameter.display(Collections.max(values));
    }
    return Names.inSentence(setting.describe(values.get(0)))
        + values.stream()
            .skip(1)
            .map(value -> " or " + parameter.display(value))
            .collect(Collectors.joining());
  }
}
