package org.dovecote.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.dovecote.design.ChartOption.PALETTE;
import static org.dovecote.design.ChartOption.PANELS;
import static org.dovecote.design.ChartOption.REPETITION;
import static org.dovecote.design.ChartOption.TITLE;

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
import org.dovecote.design.ChartOption;
import org.dovecote.figure.Axes;
import org.dovecote.figure.Extent;
import org.dovecote.figure.Figure;
import org.dovecote.figure.Ink;
import org.dovecote.figure.Layer;
import org.dovecote.figure.Palette;
import org.dovecote.input.InputException;
import org.dovecote.model.Snapshot;
import org.dovecote.study.Study;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;

/** The best-connected cooperator of one run and its neighbours. */
final class ClusterChart implements Chart {
  private record Row(Cluster cluster, int place) {
    Cluster.Member member() {
      return cluster.members().get(place);
    }
  }

  @Override
  public List<ChartOption> options() {
    return List.of(PANELS, REPETITION, PALETTE, TITLE);
  }

  @Override
  public Optional<String> obstacle(Study study) {
    return study.info().method().keepsNetworks()
        ? Optional.empty()
        : Optional.of(
            "This study did not keep its final networks; run it again keeping them, as the cluster"
                + " example does.");
  }

  @Override
  public Figure figure(Selection selection) {
    int repetition = (int) selection.spec().number(REPETITION, 1);
    if (repetition > selection.study().info().repetitions()) {
      throw new InputException(
          "The study has no repetition "
              + repetition
              + "; choose one from 1 to "
              + selection.study().info().repetitions()
              + ".");
    }
    Facets<AtomicReference<Cluster>> clusters =
        new Facets<>(selection, () -> new AtomicReference<>(Cluster.EMPTY));
    // A sample cannot be pooled into one picture, so each panel takes its first combination.
    BitSet taken = new BitSet();
    Caption caption =
        selection.forEachRun(
            Set.of(Study.RunDetail.NETWORK),
            run ->
                run.repetition() == repetition
                    && Arrays.stream(clusters.panels.of(run.combination()))
                        .anyMatch(panel -> !taken.get(panel)),
            run -> {
              Snapshot state = run.result().network();
              for (int panel : clusters.panels.of(run.combination())) {
                if (state != null && !taken.get(panel)) {
                  taken.set(panel);
                  clusters.get(panel, 0).set(Cluster.of(state));
                }
              }
            });
    boolean grey = Palette.of(selection.spec()) == Palette.GREYSCALE;
    Color dove = grey ? new Color(0x555555) : Palette.DOVE;
    Color hawk = grey ? new Color(0xdddddd) : Palette.HAWK;
    Extent square = Extent.UNIT.padded(0.06);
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
    if (clusters
        .data()
        .flatMap(cluster -> requireNonNull(cluster.get()).members().stream())
        .anyMatch(member -> !member.cooperates())) {
      legend.add(new LegendItem("Defector", null, null, null, dot, hawk));
    }
    return new Figure(
        selection.text(TITLE, "A cluster of cooperators"),
        caption.text(
            "Repetition " + repetition + "; an agent's area shows its degree in the whole network"),
        clusters.all().stream()
            .map(
                facet ->
                    new Figure.Panel(
                        clusters.panels.label(facet.panel()),
                        ink ->
                            Layer.plot(
                                Axes.hidden(square),
                                Axes.hidden(square),
                                painter(requireNonNull(facet.data().get()), ink, dove, hawk)),
                        Figure.Probe.NONE))
            .toList(),
        1,
        null,
        ink -> legend,
        clusters.table(
            held -> rows(requireNonNull(held.get())),
            List.of(
                new Table.Column<>("agent", row -> row.member().agent() + 1),
                new Table.Column<>("centre", row -> row.place() == 0 ? 1 : 0),
                new Table.Column<>("cooperates", row -> row.member().cooperates() ? 1 : 0),
                new Table.Column<>("k", row -> row.member().degree()),
                new Table.Column<Row>(
                    "linked_to",
                    row ->
                        row.cluster()
                            .partners(row.place())
                            .mapToObj(agent -> Integer.toString(agent + 1))
                            .collect(joining(" "))))));
  }

  private static Stream<Row> rows(Cluster cluster) {
    return IntStream.range(0, cluster.members().size()).mapToObj(place -> new Row(cluster, place));
  }

  private static Layer.Painter painter(Cluster cluster, Ink ink, Color dove, Color hawk) {
    return (g, toPage, area) -> {
      List<Point2D> places =
          cluster.members().stream()
              .map(member -> toPage.transform(new Point2D.Double(member.x(), member.y()), null))
              .toList();
      if (places.isEmpty()) {
        g.setColor(ink.muted());
        Ink.centred(g, Ink.LABEL, "No cooperator to show", area.getCenterX(), area.getCenterY());
      }
      int[] pairs = cluster.links().pairs();
      g.setColor(Ink.faded(ink.muted(), 0.5));
      g.setStroke(Ink.line(0.4));
      for (int index = 0; index < pairs.length; index += 2) {
        g.draw(new Line2D.Double(places.get(pairs[index]), places.get(pairs[index + 1])));
      }
      for (int place = places.size() - 1; place >= 0; place--) {
        Cluster.Member member = cluster.members().get(place);
        double size =
            0.06
                * area.getWidth()
                * Math.sqrt(member.degree() / Math.max(1.0, cluster.members().get(0).degree()));
        RectangularShape shape = place == 0 ? new Rectangle2D.Double() : new Ellipse2D.Double();
        shape.setFrame(
            places.get(place).getX() - size / 2, places.get(place).getY() - size / 2, size, size);
        g.setColor(member.cooperates() ? dove : hawk);
        g.fill(shape);
        g.setColor(ink.paper());
        g.setStroke(Ink.line(0.6));
        g.draw(shape);
      }
    };
  }
}
