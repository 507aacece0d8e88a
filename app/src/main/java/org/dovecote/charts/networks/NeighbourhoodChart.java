package org.dovecote.charts.networks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.dovecote.chartspec.ChartOption.PALETTE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.REPETITION;
import static org.dovecote.chartspec.ChartOption.TITLE;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.PainterAnnotation;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.results.Results;
import org.dovecote.statistics.Technique;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;

/** The best-connected cooperator of one run and its neighbours. */
public final class NeighbourhoodChart implements ChartType {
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
    FinalStates runs = FinalStates.of(chart);
    Facets<AtomicReference<Neighbourhood>> neighbourhoods =
        new Facets<>(chart, () -> new AtomicReference<>(Neighbourhood.EMPTY));
    neighbourhoods
        .all()
        .forEach(
            facet -> runs.in(facet.panel()).map(Neighbourhood::of).ifPresent(facet.data()::set));
    int largest =
        neighbourhoods
            .data()
            .flatMap(held -> requireNonNull(held.get()).members().stream())
            .mapToInt(Neighbourhood.Member::degree)
            .max()
            .orElse(1);
    StrategyLook look = FinalStates.look(chart);
    String centre = look.named().isEmpty() ? "cooperator" : "“" + look.name(0) + "”";
    List<LegendItem> legend =
        Stream.concat(
                Stream.of(
                    new LegendItem(
                        "Best-connected " + centre,
                        null,
                        null,
                        null,
                        new Rectangle2D.Double(-3, -3, 6, 6),
                        look.colour(0))),
                IntStream.concat(
                        IntStream.of(0),
                        neighbourhoods
                            .data()
                            .flatMap(held -> requireNonNull(held.get()).members().stream())
                            .mapToInt(Neighbourhood.Member::strategy))
                    .distinct()
                    .sorted()
                    .mapToObj(strategy -> look.key(strategy, new Ellipse2D.Double(-3, -3, 6, 6))))
            .toList();
    return new Figure(
            chart.text(
                TITLE,
                look.named().isEmpty()
                    ? "A cooperator's neighbourhood"
                    : "Around the best-connected " + centre),
            runs.caption()
                .text(
                    "Repetition "
                        + runs.repetition()
                        + "; an agent's area shows its degree in the whole network"),
            neighbourhoods.all().stream()
                .map(
                    facet ->
                        new Figure.Panel(
                            neighbourhoods.panels.title(facet.panel()),
                            theme ->
                                PainterAnnotation.plot(
                                    Axes.hidden(new Interval(-0.1, 1.1)),
                                    Axes.hidden(new Interval(-0.16, 1.04)),
                                    painter(
                                        requireNonNull(facet.data().get()), largest, theme, look)),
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
                    look.<Row>column(row -> row.member().strategy()),
                    new Table.Column<>("k", row -> row.member().degree()),
                    new Table.Column<Row>(
                        "linked_to",
                        row ->
                            row.neighbourhood()
                                .partners(row.place())
                                .mapToObj(agent -> Integer.toString(agent + 1))
                                .collect(joining(" "))))))
        .using(Stream.of(Technique.NETWORK_LAYOUT));
  }

  private static Stream<Row> rows(Neighbourhood neighbourhood) {
    return IntStream.range(0, neighbourhood.members().size())
        .mapToObj(place -> new Row(neighbourhood, place));
  }

  private static PainterAnnotation.Painter painter(
      Neighbourhood neighbourhood, int largest, FigureTheme theme, StrategyLook look) {
    return (g, toPage, area) -> {
      List<Point2D> places =
          neighbourhood.members().stream()
              .map(member -> toPage.transform(new Point2D.Double(member.x(), member.y()), null))
              .toList();
      if (places.isEmpty()) {
        g.setColor(theme.muted());
        FigureTheme.centred(
            g,
            FigureTheme.LABEL,
            "No " + (look.named().isEmpty() ? "cooperator" : look.name(0)) + " to show",
            area.getCenterX(),
            area.getCenterY());
      }
      int[] pairs = neighbourhood.links().pairs();
      g.setColor(FigureTheme.faded(theme.muted(), 0.5));
      g.setStroke(FigureTheme.line(0.4));
      for (int index = 0; index < pairs.length; index += 2) {
        g.draw(new Line2D.Double(places.get(pairs[index]), places.get(pairs[index + 1])));
      }
      for (int place = places.size() - 1; place >= 0; place--) {
        Neighbourhood.Member member = neighbourhood.members().get(place);
        double size = size(member.degree(), largest, area);
        RectangularShape shape = place == 0 ? new Rectangle2D.Double() : new Ellipse2D.Double();
        shape.setFrame(
            places.get(place).getX() - size / 2, places.get(place).getY() - size / 2, size, size);
        g.setColor(look.colour(member.strategy()));
        g.fill(shape);
        g.setColor(theme.background());
        g.setStroke(FigureTheme.line(0.6));
        g.draw(shape);
      }
      drawKey(g, largest, area, theme);
    };
  }

  private static double size(int degree, int largest, Rectangle2D area) {
    return 0.055 * area.getWidth() * Math.sqrt(degree / Math.max(1.0, largest));
  }

  /** A few round degrees at their sizes, along the foot of the panel. */
  private static void drawKey(Graphics2D g, int largest, Rectangle2D area, FigureTheme theme) {
    List<Integer> round =
        Stream.iterate(1, power -> power <= largest, power -> 10 * power)
            .flatMap(power -> Stream.of(power, 2 * power, 5 * power))
            .filter(degree -> degree <= largest)
            .toList();
    double y = area.getMaxY() - 0.04 * area.getHeight();
    double x = area.getX() + 2;
    g.setColor(theme.text());
    g.setFont(FigureTheme.SMALL);
    g.drawString("Degree", (float) x, (float) y + 3);
    x += FigureTheme.width(g, FigureTheme.SMALL, "Degree") + 6;
    for (int index = Math.max((round.size() + 1) % 2, round.size() - 5);
        index < round.size();
        index += 2) {
      double size = size(round.get(index), largest, area);
      g.draw(new Ellipse2D.Double(x, y - size / 2, size, size));
      g.drawString(round.get(index).toString(), (float) (x + size + 2), (float) y + 3);
      x += size + FigureTheme.width(g, FigureTheme.SMALL, round.get(index).toString()) + 8;
    }
  }
}
