package org.dovecote.charts.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/**
 * Several charts, lettered. Neighbours with one panel each share a row if the page is wide enough.
 * All have the same margins, so their axes line up.
 */
final class CombinedBody implements FigureBody {
  private static final double MIN_HALF_WIDTH = 200;
  private static final double LETTER_HEIGHT = 15;
  private static final double ROW_GAP = 6;

  private final FigureTheme theme;
  private final double width;
  private final List<Row> rows = new ArrayList<>();
  private final double left;
  private final double right;

  /** {@code cell} is the width that each of its charts has, margins included. */
  private record Row(List<PanelGrid> charts, double cell) {
    double greatest(ToDoubleFunction<PanelGrid> length) {
      return charts.stream().mapToDouble(length).max().orElseThrow();
    }
  }

  CombinedBody(Graphics2D g, List<Figure> parts, FigureTheme theme, double width) {
    this.theme = theme;
    this.width = width;
    double whole = width - 2 * FigureLayout.MARGIN;
    IntPredicate small =
        index ->
            index < parts.size()
                && parts.get(index).panels().size() == 1
                && whole / 2 >= MIN_HALF_WIDTH;
    int next = 0;
    while (next < parts.size()) {
      int count = small.test(next) && small.test(next + 1) ? 2 : 1;
      // A square map would be huge across a page.
      double cell =
          small.test(next) && (count == 2 || parts.get(next).aspect() == 1) ? whole / 2 : whole;
      rows.add(
          new Row(
              parts.subList(next, next + count).stream()
                  .map(part -> new PanelGrid(g, part, theme, cell))
                  .toList(),
              cell));
      next += count;
    }
    left = rows.stream().mapToDouble(row -> row.greatest(chart -> chart.left)).max().orElseThrow();
    right =
        4
            + rows.stream()
                .mapToDouble(row -> row.greatest(chart -> chart.right))
                .max()
                .orElseThrow();
  }

  private int columns(Row row) {
    return row.charts.get(0).naturalColumns(row.cell - left - right);
  }

  private double panelWidth(Row row) {
    return row.charts.get(0).panelWidth(row.cell - left - right, columns(row));
  }

  private double panelHeight(Row row) {
    double aspect = row.greatest(chart -> chart.figure.aspect());
    // Tall enough for a long label on the vertical axis.
    return aspect == 1 ? panelWidth(row) : Math.max(125, Math.min(panelWidth(row) * aspect, 150));
  }

  private double height(Row row) {
    return LETTER_HEIGHT
        + row.greatest(chart -> chart.above)
        + row.greatest(
            chart ->
                chart.height(columns(row), panelHeight(row)) - chart.above + chart.legendHeight)
        + ROW_GAP;
  }

  @Override
  public double naturalHeight() {
    return rows.stream().mapToDouble(this::height).sum() - ROW_GAP;
  }

  @Override
  public double heightWithin(double room) {
    return Math.min(naturalHeight(), Math.max(room, 40));
  }

  /** With too little room it shrinks as a whole, so that its type keeps one size. */
  @Override
  public void draw(Graphics2D page, double top, double room) {
    double shrink = heightWithin(room) / naturalHeight();
    Graphics2D g = (Graphics2D) page.create();
    g.translate(width * (1 - shrink) / 2, top);
    g.scale(shrink, shrink);
    double y = 0;
    int index = 0;
    for (Row row : rows) {
      double x = FigureLayout.MARGIN;
      for (PanelGrid chart : row.charts) {
        drawLetter(g, index++, chart.figure, x, y + 10, row.cell);
        chart.draw(
            g,
            new Rectangle2D.Double(
                x + left,
                y + LETTER_HEIGHT + row.greatest(each -> each.above),
                panelWidth(row),
                panelHeight(row)),
            columns(row),
            x + row.cell / 2);
        x += row.cell;
      }
      y += height(row);
    }
    g.dispose();
  }

  /** A title that does not fit is left to the caption. */
  private void drawLetter(Graphics2D g, int index, Figure part, double x, double y, double room) {
    String titled = Figure.letter(index) + " " + part.title();
    g.setColor(theme.text());
    g.setFont(FigureTheme.PANEL);
    g.drawString(
        part.finish().showsTitle() && FigureTheme.width(g, FigureTheme.PANEL, titled) < room - 4
            ? titled
            : Figure.letter(index),
        (float) x,
        (float) y);
  }

  @Override
  public Optional<PanelGrid> grid() {
    return Optional.empty();
  }
}
