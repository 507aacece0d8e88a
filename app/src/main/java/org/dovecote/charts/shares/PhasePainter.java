package org.dovecote.charts.shares;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.charts.contour.ValueGrid;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.StrategyLook;
import org.dovecote.charts.resolve.SettingAxis;
import org.jspecify.annotations.Nullable;

/**
 * One panel of a phase map: cells, the borders between phases, and a name in each region that has
 * room.
 */
final class PhasePainter {
  private final double[] xs;
  private final double[] ys;
  private final @Nullable Phase[] cells;
  private final List<Point2D> places;
  private final StrategyLook look;

  PhasePainter(SettingAxis x, SettingAxis y, List<Phase> phases, StrategyLook look, boolean marks) {
    xs = x.lines();
    ys = y.lines();
    this.look = look;
    cells = new Phase[xs.length * ys.length];
    phases.forEach(phase -> cells[cell(x.place(phase.x()), y.place(phase.y()))] = phase);
    fillBetween(x, y);
    // On a sharpened grid a mark at every point would hide the border.
    List<Phase> unsure =
        phases.stream()
            .filter(
                phase ->
                    marks
                        && phase.isUnsure()
                        && !x.setting().added().contains(phase.x())
                        && !y.setting().added().contains(phase.y()))
            .toList();
    places =
        unsure.stream()
            .<Point2D>map(phase -> new Point2D.Double(x.place(phase.x()), y.place(phase.y())))
            .toList();
  }

  private int cell(double across, double up) {
    return ValueGrid.nearest(ys, up) * xs.length + ValueGrid.nearest(xs, across);
  }

  /** A way from a cell that was run, or from a hole, to another cell. */
  private record Reach(int cell, int source, double distance) {}

  /**
   * Lines that sharpening added are run only near borders. Elsewhere they take after the nearest
   * cell, counted in the grid's own steps; a hole in the grid itself stays.
   */
  private void fillBetween(SettingAxis x, SettingAxis y) {
    double[] across = inGridSteps(x);
    double[] up = inGridSteps(y);
    Queue<Reach> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Reach::distance).thenComparingInt(Reach::source));
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] != null
          || (across[cell % xs.length] % 1 == 0 && up[cell / xs.length] % 1 == 0)) {
        queue.add(new Reach(cell, cell, 0));
      }
    }
    BitSet settled = new BitSet();
    while (!queue.isEmpty()) {
      Reach next = queue.remove();
      if (!settled.get(next.cell())) {
        settled.set(next.cell());
        int source = next.source();
        cells[next.cell()] = cells[source];
        beside(next.cell())
            .filter(cell -> !settled.get(cell))
            .forEach(
                cell ->
                    queue.add(
                        new Reach(
                            cell,
                            source,
                            Math.hypot(
                                across[cell % xs.length] - across[source % xs.length],
                                up[cell / xs.length] - up[source / xs.length]))));
      }
    }
  }

  /** Whole numbers for the grid's own lines, and fractions for those added between them. */
  private static double[] inGridSteps(SettingAxis axis) {
    double[] grid =
        axis.setting().onGrid().values().stream().mapToDouble(axis::place).sorted().toArray();
    return Arrays.stream(axis.lines())
        .map(
            line -> {
              int found = Arrays.binarySearch(grid, line);
              if (found >= 0) {
                return found;
              }
              int below = -found - 2;
              return below < 0 || below == grid.length - 1
                  ? below + 0.5
                  : below + (line - grid[below]) / (grid[below + 1] - grid[below]);
            })
        .toArray();
  }

  private IntStream beside(int cell) {
    return IntStream.of(
            cell % xs.length > 0 ? cell - 1 : -1,
            (cell + 1) % xs.length > 0 ? cell + 1 : -1,
            cell - xs.length,
            cell + xs.length)
        .filter(other -> other >= 0 && other < cells.length);
  }

  Optional<Phase> at(double across, double up) {
    return Optional.ofNullable(cells[cell(across, up)]);
  }

  boolean hasMarks() {
    return !places.isEmpty();
  }

  private int survivors(int cell) {
    Phase phase = cells[cell];
    return phase == null ? -1 : phase.survivors();
  }

  private Rectangle2D bounds(int cell) {
    Rectangle2D bounds = new Rectangle2D.Double();
    bounds.setFrameFromDiagonal(
        ValueGrid.edge(xs, cell % xs.length),
        ValueGrid.edge(ys, cell / xs.length),
        ValueGrid.edge(xs, cell % xs.length + 1),
        ValueGrid.edge(ys, cell / xs.length + 1));
    return bounds;
  }

  void paint(Graphics2D g, AffineTransform toPage) {
    Map<Integer, Path2D> regions = new TreeMap<>();
    Path2D borders = new Path2D.Double();
    for (int cell = 0; cell < cells.length; cell++) {
      Rectangle2D own = bounds(cell);
      regions
          .computeIfAbsent(survivors(cell), first -> new Path2D.Double())
          .append(own.getPathIterator(toPage), false);
      if ((cell + 1) % xs.length > 0 && survivors(cell + 1) != survivors(cell)) {
        borders.append(
            new Line2D.Double(own.getMaxX(), own.getMinY(), own.getMaxX(), own.getMaxY())
                .getPathIterator(toPage),
            false);
      }
      if (cell + xs.length < cells.length && survivors(cell + xs.length) != survivors(cell)) {
        borders.append(
            new Line2D.Double(own.getMinX(), own.getMaxY(), own.getMaxX(), own.getMaxY())
                .getPathIterator(toPage),
            false);
      }
    }
    regions.remove(-1);
    g.setStroke(FigureTheme.line(0.25));
    regions.forEach(
        (survivors, region) -> {
          g.setColor(Phase.colour(survivors, look));
          g.fill(region);
          // Closes the hairline that smoothing leaves between two fills.
          g.draw(region);
        });
    g.setColor(Color.BLACK);
    g.setStroke(FigureTheme.line(0.6));
    g.draw(borders);
    places.stream()
        .map(place -> toPage.transform(place, null))
        .forEach(at -> g.draw(new Ellipse2D.Double(at.getX() - 1.8, at.getY() - 1.8, 3.6, 3.6)));
    regions.keySet().forEach(survivors -> label(g, toPage, survivors));
  }

  /** At the place nearest to the phase's middle where its name lies wholly within it. */
  private void label(Graphics2D g, AffineTransform toPage, int survivors) {
    String name = Phase.name(survivors, look);
    double halfWidth =
        (FigureTheme.width(g, FigureTheme.PANEL, name) / 2 + 2) / Math.abs(toPage.getScaleX());
    double halfHeight = 6 / Math.abs(toPage.getScaleY());
    List<Rectangle2D> own =
        IntStream.range(0, cells.length)
            .filter(cell -> survivors(cell) == survivors)
            .mapToObj(this::bounds)
            .toList();
    Point2D.Double middle =
        new Point2D.Double(
            own.stream().mapToDouble(Rectangle2D::getCenterX).average().orElseThrow(),
            own.stream().mapToDouble(Rectangle2D::getCenterY).average().orElseThrow());
    Point2D onPage = toPage.transform(middle, null);
    Stream.concat(
            Stream.of(middle),
            own.stream().map(cell -> new Point2D.Double(cell.getCenterX(), cell.getCenterY())))
        .sorted(Comparator.comparingDouble(place -> toPage.transform(place, null).distance(onPage)))
        .filter(
            place ->
                holds(
                    survivors,
                    new Rectangle2D.Double(
                        place.x - halfWidth, place.y - halfHeight, 2 * halfWidth, 2 * halfHeight)))
        .findFirst()
        .map(place -> toPage.transform(place, null))
        .ifPresent(
            place -> {
              g.setColor(
                  FigureTheme.isDark(Phase.colour(survivors, look)) ? Color.WHITE : Color.BLACK);
              FigureTheme.centred(g, FigureTheme.PANEL, name, place.getX(), place.getY());
            });
  }

  private boolean holds(int survivors, Rectangle2D box) {
    int first = cell(box.getMinX(), box.getMinY());
    int last = cell(box.getMaxX(), box.getMaxY());
    return bounds(0).createUnion(bounds(cells.length - 1)).contains(box)
        && places.stream().noneMatch(box::contains)
        && IntStream.rangeClosed(first / xs.length, last / xs.length)
            .allMatch(
                row ->
                    IntStream.rangeClosed(first % xs.length, last % xs.length)
                        .allMatch(column -> survivors(row * xs.length + column) == survivors));
  }
}
