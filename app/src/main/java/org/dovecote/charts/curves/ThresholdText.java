package org.dovecote.charts.curves;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.resolve.ChartPoints;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.input.Names;
import org.dovecote.prose.DesignText;
import org.dovecote.prose.EstimateText;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.fit.Crossing;
import org.dovecote.statistics.fit.FitPoint;
import org.dovecote.table.TextTable;

/** Says where a measure crosses a level, or that it does not. */
record ThresholdText(ChartPoints points, List<Threshold> thresholds, double level) {
  private static final int MAX_SENTENCES = 6;
  private static final int MAX_NAMED = 4;

  private String measure() {
    return Names.inSentence(points.quantity().label());
  }

  private String levelText() {
    return Axes.number(level, 6);
  }

  /** A sentence for each curve of a chart with one setting. */
  List<String> sentences() {
    if (thresholds.size() > MAX_SENTENCES) {
      return Stream.concat(
              Stream.of("The chart's numbers give each threshold."), exceptions().stream())
          .toList();
    }
    return thresholds.stream()
        .sorted(Comparator.comparing(each -> each.crossings().isEmpty()))
        .map(
            each -> {
              String where = where(each);
              return (where.isEmpty()
                      ? points.quantity().label()
                      : "With " + where + ", " + measure())
                  + " "
                  + finding(each)
                  + ".";
            })
        .toList();
  }

  /** A sentence for each of a few curves, or else the span of the crossings. */
  Findings findings() {
    String held = points.chart().heldInWords();
    Stream<String> found =
        thresholds.size() <= MAX_SENTENCES
            ? sentences().stream()
            : Stream.concat(span().stream(), exceptions().stream());
    return new Findings(
        Stream.concat(found, Stream.of("This is at " + held + ".").filter(note -> !held.isEmpty()))
            .toList(),
        Optional.of(table(held)).filter(several -> thresholds.size() > 1));
  }

  private Optional<String> span() {
    List<Map.Entry<Double, String>> crossings =
        thresholds.stream()
            .flatMap(
                each ->
                    IntStream.range(0, each.crossings().size())
                        .mapToObj(
                            index ->
                                Map.entry(
                                    each.value(index, Crossing::at),
                                    place(each, index, "95% interval ") + " with " + where(each))))
            .sorted(Map.Entry.comparingByKey())
            .toList();
    String lead =
        points.quantity().label()
            + " crosses "
            + levelText()
            + " at "
            + Names.inSentence(points.x().setting().shortName())
            + " = ";
    return crossings.stream()
        .findFirst()
        .map(
            lowest ->
                lead
                    + lowest.getValue()
                    + (crossings.size() == 1
                        ? "."
                        : ", and at higher values up to "
                            + crossings.get(crossings.size() - 1).getValue()
                            + "."));
  }

  private static String place(Threshold each, int crossing, String lead) {
    return EstimateText.withInterval(
        each.value(crossing, Crossing::at),
        each.value(crossing, Crossing::low),
        each.value(crossing, Crossing::high),
        lead);
  }

  private TextTable table(String held) {
    List<List<String>> rows = new ArrayList<>();
    for (Threshold each : thresholds) {
      if (each.crossings().isEmpty()) {
        rows.add(
            List.of(
                where(each),
                "none",
                each.side() == Threshold.Side.UNCLEAR
                    ? "cannot tell"
                    : "stays " + Names.of(each.side())));
      }
      for (int index = 0; index < each.crossings().size(); index++) {
        Crossing crossing = each.crossings().get(index);
        rows.add(
            List.of(
                where(each),
                place(each, index, "") + (crossing.open() ? ", or beyond what was run" : ""),
                crossing.rising() ? "rises" : "falls"));
      }
    }
    return new TextTable(
        "Where "
            + measure()
            + " crosses "
            + levelText()
            + ", with 95% intervals"
            + (held.isEmpty() ? "" : ", at " + held)
            + ".",
        List.of("With", points.x().setting().label(), points.quantity().label()),
        rows,
        false);
  }

  private String where(Threshold each) {
    return joined(each.at().map(points.y().setting()::describe).orElse(""), curve(each));
  }

  private String curve(Threshold each) {
    return joined(
        points.facets().curves.label(each.curve()), points.facets().panels.label(each.panel()));
  }

  private static String joined(String... parts) {
    return Stream.of(parts)
        .filter(part -> !part.isEmpty())
        .map(Names::inSentence)
        .collect(joining(", "));
  }

  private String finding(Threshold each) {
    String name = Names.inSentence(points.x().setting().shortName());
    if (each.crossings().isEmpty()) {
      List<FitPoint> data = each.fit().data();
      String range =
          " for "
              + name
              + " from "
              + Axes.number(points.x().valueAt(data.get(0).x()), 6)
              + " to "
              + Axes.number(points.x().valueAt(data.get(data.size() - 1).x()), 6);
      return each.side() == Threshold.Side.UNCLEAR
          ? "may or may not cross " + levelText() + range + ": the runs cannot tell"
          : "shows no crossing of "
              + levelText()
              + range
              + ": its means stay "
              + Names.of(each.side());
    }
    List<String> parts =
        IntStream.range(0, each.crossings().size())
            .mapToObj(
                index ->
                    (each.crossings().get(index).rising() ? "rises" : "falls")
                        + " through "
                        + (each.crossings().size() == 1 ? levelText() : "it")
                        + " at "
                        + name
                        + " = "
                        + place(each, index, "95% interval "))
            .toList();
    return (parts.size() == 1
            ? ""
            : "crosses " + levelText() + " " + DesignText.times(parts.size()) + ": it ")
        + Names.listed(parts)
        + (each.crossings().stream().anyMatch(Crossing::open)
            ? "; the interval reaches an end of what was run, so the crossing may lie beyond it"
            : "");
  }

  /** Which side of a boundary is which, if all its crossings go one way. */
  Optional<String> direction() {
    List<Boolean> ways =
        thresholds.stream()
            .flatMap(each -> each.crossings().stream())
            .map(Crossing::rising)
            .toList();
    return ways.size() > 1 && Set.copyOf(ways).size() == 1
        ? Optional.of(
            points.quantity().label()
                + " exceeds "
                + levelText()
                + (ways.get(0) ? " above" : " below")
                + " the line.")
        : Optional.empty();
  }

  /** Where a boundary has no point, several, or one with an open interval. */
  List<String> exceptions() {
    return Stream.of(
            naming(stays(Threshold.Side.ABOVE), "The means stay above " + levelText()),
            naming(stays(Threshold.Side.BELOW), "The means stay below " + levelText()),
            naming(
                stays(Threshold.Side.UNCLEAR), "The runs cannot tell whether there is a crossing"),
            naming(each -> each.crossings().size() > 1, "There are several crossings"),
            naming(
                each -> each.crossings().stream().anyMatch(Crossing::open),
                "The crossing may lie beyond what was run"))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Predicate<Threshold> stays(Threshold.Side side) {
    return each -> each.crossings().isEmpty() && each.side() == side;
  }

  private Optional<String> naming(Predicate<Threshold> test, String finding) {
    long cases = thresholds.stream().filter(test).count();
    if (cases == 0 || cases == thresholds.size()) {
      return Optional.of(finding + " in every case.").filter(sentence -> cases > 0);
    }
    List<String> places =
        thresholds.stream()
            .collect(Collectors.groupingBy(this::curve, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(curve -> curve.stream().anyMatch(test))
            .map(curve -> stretch(curve, test))
            .toList();
    return Optional.of(
        finding
            + (places.size() > MAX_NAMED
                ? " in " + cases + " of the " + thresholds.size() + " cases"
                : " for " + String.join("; ", places))
            + ".");
  }

  /** Such as "S from -1 to -0.7, q = 0.2". */
  private String stretch(List<Threshold> curve, Predicate<Threshold> test) {
    List<Threshold> some = curve.stream().filter(test).toList();
    if (some.size() == 1) {
      return where(some.get(0));
    }
    StudySetting second = points.y().setting();
    String name = Names.inSentence(second.shortName());
    List<String> values =
        some.stream().map(each -> second.parameter().display(each.at().orElseThrow())).toList();
    boolean unbroken = second.parameter().numeric() && Collections.indexOfSubList(curve, some) >= 0;
    return joined(
        unbroken
            ? name + " from " + values.get(0) + " to " + values.get(values.size() - 1)
            : values.size() > MAX_NAMED
                ? values.size() + " values of " + name
                : name + " at " + Names.listed(values),
        curve(some.get(0)));
  }
}
