package org.dovecote.charts.networks;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.model.Snapshot;
import org.dovecote.results.Results;
import org.dovecote.table.Table;

/** Each strategy at the end of one run on a lattice, with a square for each agent. */
public final class LatticeChart implements ChartType {
  /**
   * Squares are drawn several pixels wide, so that a viewer which smooths pictures keeps them
   * sharp.
   */
  private static final int MIN_PIXELS = 1600;

  private record Square(Snapshot state, int agent) {}

  @Override
  public List<ChartOption<?>> options() {
    return List.of(
        ChartOption.PANELS, ChartOption.REPETITION, ChartOption.PALETTE, ChartOption.TITLE);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return results.hasLattice()
        ? Optional.empty()
        : Optional.of(
            "This study kept no lattice; run it on one, keeping its final networks, as the"
                + " nowak-may example does.");
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    FinalStates runs = FinalStates.of(chart);
    StrategyLook look = FinalStates.look(chart);
    Grouping panels = runs.states().panels;
    return new Figure(
        chart.text(ChartOption.TITLE, "The lattice at the end of a run"),
        runs.caption().text("Repetition " + runs.repetition() + "; each square is an agent"),
        panels
            .indices()
            .mapToObj(
                panel ->
                    new Figure.Panel(
                        panels.title(panel),
                        theme ->
                            PainterAnnotation.plot(
                                Axes.hidden(Interval.UNIT),
                                Axes.hidden(Interval.UNIT),
                                painter(runs.in(panel), look, theme)),
                        Figure.HitTester.NONE))
            .toList(),
        1,
        null,
        theme -> look.keys(),
        runs.states()
            .table(
                held ->
                    Stream.ofNullable(held.get())
                        .filter(state -> state.gridWidth() > 0)
                        .flatMap(
                            state ->
                                IntStream.range(0, state.network().agents())
                                    .mapToObj(agent -> new Square(state, agent))),
                List.of(
                    new Table.Column<>(
                        "row", square -> square.agent() / square.state().gridWidth() + 1),
                    new Table.Column<>(
                        "column", square -> square.agent() % square.state().gridWidth() + 1),
                    look.<Square>column(square -> square.state().strategy(square.agent())))));
  }

  private static PainterAnnotation.Painter painter(
      Optional<Snapshot> last, StrategyLook look, FigureTheme theme) {
    return (g, toPage, area) -> {
      if (last.isEmpty() || last.get().gridWidth() == 0) {
        g.setColor(theme.muted());
        FigureTheme.centred(
            g, FigureTheme.LABEL, "No lattice to show", area.getCenterX(), area.getCenterY());
        return;
      }
      Snapshot state = last.get();
      int width = state.gridWidth();
      int side = Math.max(width, (state.network().agents() + width - 1) / width);
      int pixels = Math.max(1, MIN_PIXELS / side);
      BufferedImage picture =
          new BufferedImage(side * pixels, side * pixels, BufferedImage.TYPE_INT_ARGB);
      Graphics2D squares = picture.createGraphics();
      for (int agent = 0; agent < state.network().agents(); agent++) {
        int row = agent / width;
        squares.setColor(look.colour(state.strategy(agent)));
        squares.fillRect(agent % width * pixels, row * pixels, pixels, pixels);
      }
      squares.dispose();
      g.drawImage(
          picture,
          new AffineTransform(
              area.getWidth() / picture.getWidth(),
              0,
              0,
              area.getHeight() / picture.getHeight(),
              area.getX(),
              area.getY()),
          null);
    };
  }
}
