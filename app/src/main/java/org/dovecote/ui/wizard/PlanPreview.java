package org.dovecote.ui.wizard;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.Palette;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.results.StudySetting;
import org.dovecote.table.Table;

/**
 * What the condition leaves out of a plan, and a picture of what stays.
 *
 * @param leftOut a sentence, or empty if nothing is
 * @param neverRun by setting, the given values that no run has
 */
record PlanPreview(String leftOut, Map<Parameter, List<Value>> neverRun, Optional<Figure> picture) {
  static final PlanPreview NONE = new PlanPreview("", Map.of(), Optional.empty());

  private static final int MAX_NAMED = 4;

  /** A larger plan gets no picture, which would be a solid block. */
  private static final int MAX_DRAWN = 100_000;

  private static final int MAX_RINGS = 2500;

  /** Not for the event thread, as a setting may have a million values. */
  static PlanPreview of(Plan plan) {
    Map<Parameter, List<Value>> neverRun = neverRun(plan);
    return new PlanPreview(leftOut(plan, neverRun), neverRun, picture(plan));
  }

  private static Map<Parameter, List<Value>> neverRun(Plan plan) {
    Map<Parameter, List<Value>> never = new LinkedHashMap<>();
    for (Parameter parameter : plan.parameters()) {
      if (plan.leftOut() > 0 && parameter.type() != Parameter.Type.NETWORK_FILE) {
        Set<Value> run = Set.copyOf(plan.values(parameter));
        never.put(
            parameter,
            plan.givenValues(parameter).stream().filter(value -> !run.contains(value)).toList());
      }
    }
    return never;
  }

  /** What to add to a row's list of its values; empty if all are run. */
  String note(Parameter parameter) {
    List<Value> never = neverRun.getOrDefault(parameter, List.of());
    return never.isEmpty()
        ? ""
        : ". The condition leaves out "
            + (never.size() > MAX_NAMED
                ? Numbers.count(never.size()) + " of them"
                : Names.listed(never.stream().map(parameter::display).toList()))
            + ".";
  }

  private static String leftOut(Plan plan, Map<Parameter, List<Value>> neverRun) {
    if (plan.leftOut() == 0) {
      return "";
    }
    List<String> never =
        neverRun.entrySet().stream()
            .flatMap(
                entry ->
                    entry.getValue().stream()
                        .limit(MAX_NAMED + 1)
                        .map(new StudySetting(entry.getKey(), List.of())::describe))
            .toList();
    return "This leaves out "
        + (plan.design().search().isPresent()
            ? "about "
                + Math.round(100.0 * plan.leftOut() / (plan.leftOut() + plan.combinations()))
                + "% of the combinations"
            : Numbers.count(plan.leftOut())
                + " of "
                + Numbers.count((long) plan.leftOut() + plan.combinations(), "combination"))
        + "."
        + (never.isEmpty()
            ? ""
            : " No run has "
                + String.join(", or ", never.subList(0, Math.min(MAX_NAMED, never.size())))
                + (never.size() > MAX_NAMED ? ", among others." : "."));
  }

  /**
   * Plots the plan over at most two varied numeric settings: sampled ones first, then those with
   * the most values.
   */
  private static Optional<Figure> picture(Plan plan) {
    if (plan.combinations() > MAX_DRAWN) {
      return Optional.empty();
    }
    List<Parameter> axes =
        plan.parameters().stream()
            .filter(parameter -> parameter.numeric() && plan.givenValues(parameter).size() > 1)
            .sorted(
                Comparator.comparingInt(
                    parameter ->
                        plan.sampled().contains(parameter.id())
                            ? Integer.MIN_VALUE
                            : -plan.givenValues(parameter).size()))
            .limit(2)
            .sorted(Comparator.comparingInt(plan.parameters()::indexOf))
            .toList();
    if (axes.isEmpty()) {
      return Optional.empty();
    }
    Parameter x = axes.get(0);
    Optional<Parameter> y = axes.stream().skip(1).findFirst();
    double[] xs = given(plan, x);
    double[] ys = y.map(up -> given(plan, up)).orElse(new double[] {0});
    Set<Point2D> run =
        IntStream.range(0, plan.combinations())
            .mapToObj(plan::combination)
            .map(
                each ->
                    new Point2D.Double(
                        each.value(x.id()).asDouble(),
                        y.map(up -> each.value(up.id()).asDouble()).orElse(0.0)))
            .collect(Collectors.toSet());
    boolean ringed =
        plan.leftOut() > 0
            && plan.sampled().isEmpty()
            && plan.design().subExperiments().isEmpty()
            && (long) xs.length * ys.length <= MAX_RINGS;
    List<Point2D> rings =
        !ringed
            ? List.of()
            : Arrays.stream(xs)
                .boxed()
                .<Point2D>flatMap(
                    across -> Arrays.stream(ys).mapToObj(up -> new Point2D.Double(across, up)))
                .filter(point -> !run.contains(point))
                .toList();
    Interval wide = Interval.of(Arrays.stream(xs)).padded(0.08);
    Interval tall =
        y.isPresent() ? Interval.of(Arrays.stream(ys)).padded(0.08) : new Interval(-1, 1);
    double radius = Math.max(0.5, Math.min(2, 17 / Math.sqrt(run.size() + rings.size())));
    return Optional.of(
        new Figure(
            "",
            plan.design().search().isPresent()
                ? "The search begins with these dots."
                : rings.isEmpty() ? "Each dot is run." : "Dots are run, and rings left out.",
            List.of(
                new Figure.Panel(
                    "",
                    theme ->
                        PainterAnnotation.plot(
                            Axes.linear(shortName(x), wide),
                            y.map(up -> Axes.linear(shortName(up), tall))
                                .orElseGet(() -> Axes.hidden(tall)),
                            (g, toPage, area) -> {
                              g.setColor(theme.legible(Palette.DOVE));
                              run.forEach(
                                  point -> g.fill(circle(toPage.transform(point, null), radius)));
                              g.setColor(theme.muted());
                              g.setStroke(FigureTheme.line(0.5));
                              rings.forEach(
                                  point -> g.draw(circle(toPage.transform(point, null), radius)));
                            }),
                    Figure.HitTester.NONE)),
            y.isPresent() ? 0.7 : 0.15,
            null,
            theme -> List.of(),
            Table.<Point2D>of(List.of(), rows -> {}),
            Set.of(),
            new Figure.Finish(false, false, false, 1),
            List.of(),
            false));
  }

  private static double[] given(Plan plan, Parameter parameter) {
    return plan.givenValues(parameter).stream().mapToDouble(Value::asDouble).toArray();
  }

  private static String shortName(Parameter parameter) {
    return new StudySetting(parameter, List.of()).shortName();
  }

  private static Shape circle(Point2D centre, double radius) {
    return new Ellipse2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }
}
