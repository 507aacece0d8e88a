package org.dovecote.charts.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** One chart, with its panels as large as the room allows. */
record SingleBody(PanelGrid panels, double width) implements FigureBody {
  private record Fit(int columns, double panelWidth, double panelHeight) {}

  private double inner() {
    return width - 2 * FigureLayout.MARGIN - panels.left - panels.right;
  }

  @Override
  public double naturalHeight() {
    double aspect = panels.figure.aspect();
    int columns = panels.naturalColumns(inner());
    double most =
        panels.rows(columns) > 2
            ? 130
            : aspect == 1 ? 300 : panels.figure.keepsAspect() ? 420 : 230;
    return panels.height(columns, Math.min(panels.panelWidth(inner(), columns) * aspect, most))
        + panels.legendHeight;
  }

  private Fit fit(double room) {
    double aspect = panels.figure.aspect();
    Fit largest =
        IntStream.rangeClosed(1, panels.size())
            .mapToObj(
                columns ->
                    new Fit(
                        columns,
                        panels.panelWidth(inner(), columns),
                        (room - panels.legendHeight) / panels.rows(columns)
                            - panels.above
                            - panels.below))
            .max(
                Comparator.comparingDouble(
                    fit -> Math.min(fit.panelWidth * aspect, fit.panelHeight)))
            .orElseThrow();
    double across =
        Math.max(
            10,
            Math.floor(
                Math.min(
                    largest.panelWidth,
                    largest.panelHeight / (panels.figure.keepsAspect() ? aspect : aspect * 0.7))));
    return new Fit(
        largest.columns,
        across,
        Math.max(
            10,
            Math.floor(
                Math.min(
                    largest.panelHeight, across * (panels.figure.keepsAspect() ? aspect : 1.2)))));
  }

  @Override
  public double heightWithin(double room) {
    Fit fit = fit(room);
    return panels.height(fit.columns, fit.panelHeight) + panels.legendHeight;
  }

  @Override
  public void draw(Graphics2D g, double top, double room) {
    Fit fit = fit(room);
    double spare = inner() - (fit.columns * (fit.panelWidth + panels.gap) - panels.gap);
    panels.draw(
        g,
        new Rectangle2D.Double(
            FigureLayout.MARGIN + panels.left + spare / 2,
            top + panels.above,
            fit.panelWidth,
            fit.panelHeight),
        fit.columns,
        width / 2);
  }

  @Override
  public Optional<PanelGrid> grid() {
    return Optional.of(panels);
  }
}
