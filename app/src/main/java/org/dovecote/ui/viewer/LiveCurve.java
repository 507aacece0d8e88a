package org.dovecote.ui.viewer;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.table.Table;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.FigureView;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One measure of the watched run against time. */
final class LiveCurve {
  private static final int MAX_POINTS = 4000;

  private final FigureView view;
  private List<Point2D> points = new ArrayList<>();
  private Measure measure;

  LiveCurve(String name, BackgroundTask task, Measure measure) {
    view = new FigureView(name, task, 1.35);
    this.measure = measure;
  }

  JComponent component() {
    return view.component();
  }

  Measure measure() {
    return measure;
  }

  void restart(Measure next) {
    measure = next;
    points = new ArrayList<>();
  }

  void add(RunPlayer.Frame moment) {
    double value = moment.values().getOrDefault(measure.id(), Double.NaN);
    if (points.size() > MAX_POINTS) {
      points =
          IntStream.range(0, points.size() / 2)
              .mapToObj(index -> points.get(2 * index))
              .collect(Collectors.toCollection(ArrayList::new));
    }
    if (Double.isFinite(value)) {
      points.add(new Point2D.Double(moment.step(), value));
    }
    List<Point2D> shown = List.copyOf(points);
    Interval steps = new Interval(0, Math.max(20, moment.step())).rounded(5);
    Interval values =
        (measure.share() ? Interval.UNIT : Interval.of(shown.stream().mapToDouble(Point2D::getY)))
            .padded(0.04);
    Figure.Panel panel =
        new Figure.Panel(
            "",
            theme -> {
              XYSeries series = new XYSeries(0, false);
              shown.forEach(point -> series.add(point.getX(), point.getY()));
              XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
              line.setDrawSeriesLineAsPath(true);
              line.setSeriesPaint(0, theme.legible(Palette.DOVE));
              line.setSeriesStroke(0, FigureTheme.line(1.3));
              return new XYPlot(
                  new XYSeriesCollection(series),
                  Axes.linear("Step", steps),
                  Axes.linear("", values),
                  line);
            },
            Figure.HitTester.NONE);
    view.show(
        new Figure(
            measure.label()
                + ": "
                + (Double.isFinite(value) ? Numbers.rounded(value, 3) : "undefined"),
            "",
            List.of(panel),
            0.5,
            null,
            theme -> List.of(),
            Table.<Point2D>of(
                List.of(
                    new Table.Column<>("step", Point2D::getX),
                    new Table.Column<>(measure.id(), Point2D::getY)),
                shown::forEach)));
  }
}
