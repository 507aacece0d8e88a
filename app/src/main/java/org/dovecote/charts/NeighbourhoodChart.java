package org.dovecote.charts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.REPETITION;
import static org.dovecote.chartspec.ChartOption.TITLE;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.Palette;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.model.Snapshot;
import org.dovecote.results.Results;
import org.dovecote.results.RunDetail;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;

/** The best-connected cooperator of one run and its neighbours. */
final class NeighbourhoodChart implements ChartType {
  private record Row(Neighbourhood neighbourhood, int place) {
    Neighbourhood.Member member() {
      return neighbourhood.members().get(place);
    }
  }

  @Override
  public List<ChartOption<?>> options() {
    return List.of(PANELS, REPETITION, PALETTE, TITLE);
  }

  @Override
  public Optional<String> whyUnavailable(Results results) {
    return results.info().method().keepsNetworks()
        ? Optional.empty()
        : Optional.of(
            "This study did not keep its final networks; run it again keeping them, as the cluster"
                + " example does.");
  }

  @Override
  public Figure figure(ResolvedChart chart) {
    int repetition = chart.spec().get(REPETITION).orElse(1);
    if (repetition > chart.results().info().repetitions()) {
      throw new InputException(
          "The study has no repetition "
              + repetition
              + "; choose one from 1 to "
              + chart.results().info().repetitions()
              + ".");
    }
    Facets<AtomicReference<Neighbourhood>> neighbourhoods =
        new Facets<>(chart, () -> new AtomicReference<>(Neighbourhood.EMPTY));
    // A sample cannot be pooled into one picture, so each panel takes its first combination.
    BitSet taken = new BitSet();
    CaptionWriter caption =
        chart.forEachRun(
            Set.of(RunDetail.NETWORK),
            run ->
                run.repetition() == repetition
                    && Arrays.stream(neighbourhoods.panels.of(run.combination()))
                        .anyMatch(panel -> !taken.get(panel)),
            run -> {
              Snapshot state = run.result().network();
              for (int panel : neighbourhoods.panels.of(run.combination())) {
                if (state != null && !taken.get(panel)) {
                  taken.set(panel);
                  neighbourhoods.get(panel, 0).set(Neighbourhood.of(state));
                }
              }
            });
    boolean grey = chart.palette() == Palette.GREYSCALE;
    Color dove = grey ? new Color(0x555555) : Palette.DOVE;
    Color hawk = grey ? new Color(0xdddddd) : Palette.HAWK;
    Interval square = Interval.UNIT.padded(0.06);
    Shape dot = new Ellipse2D.Double(-3, -3, 6, 6);
    List<LegendItem> legend =
        new ArrayList<>(
            List.of(
                new LegendItem(
                    "Best-connected cooperator",
                    null,
                    null,
                    null,
                    new Rectangle2D.Double(-3, -3, 6, 6),
                    dove),
                new LegendItem("Cooperator", null, null, null, dot, dove)));
    if (neighbourhoods
        .data()
        .flatMap(neighbourhood -> requireNonNull(neighbourhood.get()).members().stream())
        .anyMatch(member -> !member.cooperates())) {
      legend.add(new LegendItem("Defector", null, null, null, dot, hawk));
    }
    return new Figure(
        chart.text(TITLE, "A cluster of cooperators"),
        caption.text(
            "Repetition " + repetition + "; an agent's area shows its degree in the whole network"),
        neighbourhoods.all().stream()
            .map(
                facet ->
                    new Figure.Panel(
                        neighbourhoods.panels.label(facet.panel()),
                        theme ->
                            PainterAnnotation.plot(
                                Axes.hidden(square),
                                Axes.hidden(square),
                                painter(requireNonNull(facet.data().get()), theme, dove, hawk)),
                        Figure.HitTester.NONE))
            .toList(),
        1,
        null,
        theme -> legend,
        neighbourhoods.table(
            held -> rows(requireNonNull(held.get())),
            List.of(
                new Table.Column<>("agent", row -> row.member().agent() + 1),
                new Table.Column<>("centre", row -> row.place() == 0 ? 1 : 0),
                new Table.Column<>("cooperates", row -> row.member().cooperates() ? 1 : 0),
                new Table.Column<>("k", row -> row.member().degree()),
                new Table.Column<Row>(
                    "linked_to",
                    row ->
                        row.neighbourhood()
                            .partners(row.place())
                            .mapToObj(agent -> Integer.toString(agent + 1))
                            .collect(joining(" "))))));
  }

  private static Stream<Row> rows(Neighbourhood neighbourhood) {
    return IntStream.range(0, neighbourhood.members().size())
        .mapToObj(place -> new Row(neighbourhood, place));
  }

  private static PainterAnnotation.Painter painter(
      Neighbourhood neighbourhood, FigureTheme theme, Color dove, Color hawk) {
    return (g, toPage, area) -> {
      List<Point2D> places =
          neighbourhood.members().stream()
              .map(member -> toPage.transform(new Point2D.Double(member.x(), member.y()), null))
              .toList();
      if (places.isEmpty()) {
        g.setColor(theme.muted());
        FigureTheme.centred(
            g, FigureTheme.LABEL, "No cooperator to show", area.getCenterX(), area.getCenterY());
      }
      int[] pairs = neighbourhood.links().pairs();
      g.setColor(FigureTheme.faded(theme.muted(), 0.5));
      g.setStroke(FigureTheme.line(0.4));
      for (int index = 0; index < pairs.length; index += 2) {
        g.draw(new Line2D.Double(places.get(pairs[index]), places.get(pairs[index + 1])));
      }
      for (int place = places.size() - 1; place >= 0; place--) {
        Neighbourhood.Member member = neighbourhood.members().get(place);
        double size =
            0.06
                * area.getWidth()
                * Math.sqrt(
                    member.degree() / Math.max(1.0, neighbourhood.members().get(0).degree()));
        RectangularShape shape = place == 0 ? new Rectangle2D.Double() : new Ellipse2D.Double();
        shape.setFrame(
            places.get(place).getX() - size / 2, places.get(place).getY() - size / 2, size, size);
        g.setColor(member.cooperates() ? dove : hawk);
        g.fill(shape);
        g.setColor(theme.background());
        g.setStroke(FigureTheme.line(0.6));
        g.draw(shape);
      }
    };
  }
}
