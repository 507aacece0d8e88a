package org.dovecote.chart;

import static java.util.stream.Collectors.joining;
import static org.dovecote.design.ChartOption.LEVELS;
import static org.dovecote.design.ChartOption.MAX;
import static org.dovecote.design.ChartOption.MEASURE;
import static org.dovecote.design.ChartOption.MIN;
import static org.dovecote.design.ChartOption.PALETTE;
import static org.dovecote.design.ChartOption.PANELS;
import static org.dovecote.design.ChartOption.SCALE_LABEL;
import static org.dovecote.design.ChartOption.STYLE;
import static org.dovecote.design.ChartOption.TITLE;
import static org.dovecote.design.ChartOption.X;
import static org.dovecote.design.ChartOption.X_LABEL;
import static org.dovecote.design.ChartOption.Y;
import static org.dovecote.design.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovecote.contour.Bands;
import org.dovecote.contour.Surface;
import org.dovecote.contour.Tiles;
import org.dovecote.contour.ValueGrid;
import org.dovecote.design.ChartOption;
import org.dovecote.figure.ColourScale;
import org.dovecote.figure.Extent;
import org.dovecote.figure.Figure;
import org.dovecote.figure.Ink;
import org.dovecote.figure.Layer;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.study.Study;
import org.jfree.chart.plot.XYPlot;

/** A measure over two settings, with a panel for each value of a third. */
final class ContourChart implements Chart {
  private static final long MOST_CELLS = 10_000_000;

  @Override
  public List<ChartOption> options() {
    return List.of(
        MEASURE,
        X,
        Y,
        PANELS,
        STYLE,
        PALETTE,
        TITLE,
        X_LABEL,
        Y_LABEL,
        SCALE_LABEL,
        MIN,
        MAX,
        LEVELS);
  }

  @Override
  public Optional<String> obstacle(Study study) {
    if (study.info().method().sampled().size() > 2) {
      return Optional.of(
          "A contour map can show at most two sampled settings, and would hide the others; use the"
              + " scatter chart.");
    }
    return study.info().varied().size() >= 2
        ? Optional.empty()
        : Optional.of(
            "A contour map needs two varied settings, and this study has "
                + (study.info().varied().isEmpty()
                    ? "none; vary two, or use the degrees chart."
                    : "one; vary another, or use the line chart."));
  }

  @Override
  public Figure figure(Selection selection) {
    if (!selection.pooled().isEmpty()) {
      throw new InputException(
          selection.pooled().get(0).id()
              + " is sampled, so it cannot be held at one value; put it on an axis, or use the"
              + " scatter chart.");
    }
    Plane plane =
        new Plane(
            selection,
            new SettingAxis(selection.role(X).orElseThrow()),
            new SettingAxis(selection.role(Y).orElseThrow()));
    Measure measure = selection.measure();
    Facets<List<Mark>> marks = new Facets<>(selection, ArrayList::new);
    Caption caption = Mark.gather(selection, plane.x, plane.y, marks);
    ColourScale scale =
        ColourScale.even(
            measure.label(),
            measure.share()
                ? Extent.UNIT
                : Extent.of(Mark.estimates(marks).mapToDouble(MeanEstimate::mean)),
            selection.spec());
    List<Figure.Panel> panels =
        marks.all().stream()
            .map(facet -> plane.panel(marks.panels.label(facet.panel()), facet.data(), scale))
            .toList();
    return new Figure(
        selection.text(TITLE, measure.label()),
        caption.text("Mean of " + Mark.runs(marks) + " at each point"),
        panels,
        1,
        scale,
        ink -> List.of(),
        Mark.table(marks, measure, plane.x, plane.y));
  }

  /** What the panels share. */
  private static final class Plane {
    final SettingAxis x;
    final SettingAxis y;
    private final Selection selection;
    private final double[] xs;
    private final double[] ys;
    private final boolean sampled;
    private final boolean tiled;

    Plane(Selection selection, SettingAxis x, SettingAxis y) {
      this.selection = selection;
      this.x = x;
      this.y = y;
      xs = x.lines();
      ys = y.lines();
      sampled = selection.study().info().method().sampling() != null;
      long cells = (long) xs.length * ys.length;
      if (cells > MOST_CELLS) {
        throw new InputException(
            x.setting().id()
                + " and "
                + y.setting().id()
                + " have too many different values to form a grid; use the scatter chart.");
      }
      tiled =
          !sampled
              && (selection.choice(STYLE).equals("cells")
                  || !x.numeric()
                  || !y.numeric()
                  || cells > Tiles.MOST_SHAPES);
    }

    Figure.Panel panel(String title, List<Mark> marks, ColourScale scale) {
      Function<Ink, Layer.Painter> painter = painter(marks, scale);
      return new Figure.Panel(
          title,
          ink -> {
            XYPlot plot =
                Layer.plot(
                    x.axis(
                        selection.text(X_LABEL, x.setting().label()),
                        tiled ? Tiles.extent(xs) : x.extent()),
                    y.axis(
                        selection.text(Y_LABEL, y.setting().label()),
                        tiled ? Tiles.extent(ys) : y.extent()),
                    painter.apply(ink));
            Quadrants.of(selection.study().info(), x, y)
                .ifPresent(quadrants -> plot.addAnnotation(new Layer(quadrants)));
            return plot;
          },
          (across, up) ->
              nearest(marks, across, up)
                  .map(
                      mark ->
                          mark.hit(
                              Stream.of(
                                      x.setting().describe(mark.x()),
                                      y.setting().describe(mark.y()),
                                      title)
                                  .filter(part -> !part.isEmpty())
                                  .collect(joining(", ")),
                              selection.measure())));
    }

    private Function<Ink, Layer.Painter> painter(List<Mark> marks, ColourScale scale) {
      if (sampled) {
        List<Surface.Spot> spots =
            marks.stream()
                .map(mark -> new Surface.Spot(x.place(mark.x()), y.place(mark.y()), mark.mean()))
                .toList();
        return new Bands(Surface.scattered(spots, x.extent(), y.extent()), scale)::painter;
      }
      ValueGrid grid = new ValueGrid(xs, ys);
      marks.forEach(
          mark ->
              grid.set(
                  ValueGrid.nearest(xs, x.place(mark.x())),
                  ValueGrid.nearest(ys, y.place(mark.y())),
                  mark.mean()));
      return tiled ? ink -> new Tiles(grid, scale) : new Bands(Surface.of(grid), scale)::painter;
    }

    private Optional<Mark> nearest(List<Mark> marks, double across, double up) {
      if (sampled) {
        Extent wide = x.extent();
        Extent tall = y.extent();
        return marks.stream()
            .min(
                Comparator.comparingDouble(
                    mark ->
                        Math.hypot(
                            (x.place(mark.x()) - across) / wide.length(),
                            (y.place(mark.y()) - up) / tall.length())));
      }
      Value column = x.setting().values().get(ValueGrid.nearest(xs, across));
      Value row = y.setting().values().get(ValueGrid.nearest(ys, up));
      return marks.stream()
          .filter(mark -> mark.x().equals(column) && mark.y().equals(row))
          .findFirst();
    }
  }
}
