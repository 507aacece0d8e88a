package org.dovecote.replay;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.table.Table;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One measure of one run against time. */
public final class CourseFigure {
  private CourseFigure() {}

  /** With its value at the step {@code now} in the title, and a dot there. */
  public static Figure live(
      Measure measure, NavigableMap<Integer, Double> course, int now, double aspect) {
    double value = course.getOrDefault(now, Double.NaN);
    return of(
        measure.label() + ": " + (Double.isFinite(value) ? Numbers.rounded(value, 3) : "no number"),
        "",
        measure,
        course,
        now,
        aspect);
  }

  /** For print, with a chart for each measure, as each has its own scale. */
  public static Figure whole(Map<Measure, NavigableMap<Integer, Double>> courses, String caption) {
    List<Figure> each =
        courses.entrySet().stream()
            .map(
                course ->
                    of(
                        course.getKey().label(),
                        courses.size() > 1 ? "" : caption,
                        course.getKey(),
                        course.getValue(),
                        -1,
                        0.7))
            .toList();
    return each.size() == 1
        ? each.get(0)
        : Figure.combined("The course of one run", caption, each, table(courses));
  }

  private static Figure of(
      String title,
      String caption,
      Measure measure,
      NavigableMap<Integer, Double> course,
      int now,
      double aspect) {
    return new Figure(
        title,
        caption,
        List.of(panel(measure, course, now)),
        aspect,
        null,
        theme -> List.of(),
        table(Map.of(measure, course)));
  }

  private static Table table(Map<Measure, NavigableMap<Integer, Double>> courses) {
    List<Table.Column<Integer>> columns =
        new ArrayList<>(List.of(new Table.Column<>("step", step -> step)));
    courses.forEach(
        (measure, course) -> columns.add(new Table.Column<>(measure.id(), course::get)));
    return Table.of(
        columns,
        rows ->
            courses.values().stream()
                .flatMap(course -> course.keySet().stream())
                .distinct()
                .sorted()
                .forEach(rows));
  }

  /** What lies after {@code now} is faint, unless that is -1. */
  private static Figure.Panel panel(
      Measure measure, NavigableMap<Integer, Double> course, int now) {
    Interval steps =
        new Interval(0, Math.max(now < 0 ? 1 : 5, course.isEmpty() ? 0 : course.lastKey()))
            .rounded(5);
    Interval values =
        (measure.share()
                ? Interval.UNIT
                : Interval.of(
                    course.values().stream().mapToDouble(value -> value).filter(Double::isFinite)))
            .padded(0.04);
    List<Map<Integer, Double>> parts =
        now < 0
            ? List.of(course)
            : List.of(
                course.headMap(now, true),
                course.tailMap(now, true),
                course.subMap(now, true, now, true));
    return new Figure.Panel(
        "",
        theme -> {
          XYSeriesCollection data = new XYSeriesCollection();
          XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
          line.setDrawSeriesLineAsPath(true);
          for (int part = 0; part < parts.size(); part++) {
            XYSeries series = new XYSeries(part, false);
            parts
                .get(part)
                .forEach(
                    (step, value) -> {
                      if (Double.isFinite(value)) {
                        series.add(step, value);
                      }
                    });
            data.addSeries(series);
            line.setSeriesPaint(
                part, FigureTheme.faded(theme.legible(Palette.DOVE), part == 1 ? 0.25 : 1));
            line.setSeriesStroke(part, FigureTheme.line(1.3));
          }
          line.setSeriesShapesVisible(2, true);
          line.setSeriesShape(2, new Ellipse2D.Double(-2.2, -2.2, 4.4, 4.4));
          return new XYPlot(data, Axes.wholeNumbers("Step", steps), Axes.linear("", values), line);
        },
        Figure.HitTester.NONE);
  }
}
