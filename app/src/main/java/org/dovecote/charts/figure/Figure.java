package org.dovecote.charts.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.chartspec.Region;
import org.dovecote.statistics.Technique;
import org.dovecote.table.Table;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * A chart, ready to be drawn at any size.
 *
 * @param caption what was averaged and what was held
 * @param aspect a panel's height over its width
 * @param numbers exactly what the chart shows
 * @param techniques those that went into it
 * @param parts the figures that it is combined from, in place of panels of its own
 * @param keepsAspect whether that is kept exactly, as it is for square panels, or gives way
 */
public record Figure(
    String title,
    String caption,
    List<Panel> panels,
    double aspect,
    @Nullable ColourScale scale,
    Function<FigureTheme, List<LegendItem>> legend,
    Table numbers,
    Set<Technique> techniques,
    Finish finish,
    List<Figure> parts,
    boolean keepsAspect) {

  /**
   * How a figure is set for print.
   *
   * @param typeScale how much larger than by default its type and lines are
   */
  public record Finish(
      boolean showsTitle, boolean showsCaption, boolean lettered, double typeScale) {
    public static final Finish DEFAULT = new Finish(true, true, false, 1);
  }

  public Figure(
      String title,
      String caption,
      List<Panel> panels,
      double aspect,
      @Nullable ColourScale scale,
      Function<FigureTheme, List<LegendItem>> legend,
      Table numbers) {
    this(
        title,
        caption,
        panels,
        aspect,
        scale,
        legend,
        numbers,
        Set.of(),
        Finish.DEFAULT,
        List.of(),
        aspect == 1);
  }

  public static Figure combined(String title, String caption, List<Figure> parts, Table numbers) {
    return new Figure(
            title,
            caption,
            List.of(),
            0,
            null,
            theme -> List.of(),
            numbers,
            Set.of(),
            Finish.DEFAULT,
            parts,
            false)
        .using(parts.stream().flatMap(part -> part.techniques.stream()));
  }

  /** "(a)" for the first. */
  public static String letter(int index) {
    return "(" + (char) ('a' + index) + ")";
  }

  /** Its title and caption as one paragraph, for a document that sets its own captions. */
  public String captionText() {
    return title + (title.matches(".*[.?!]") ? " " : ". ") + caption.replace('\n', ' ');
  }

  /** Without the words that {@link #captionText} gives. */
  public Figure withoutHeading() {
    return finished(caption, new Finish(false, false, finish.lettered(), finish.typeScale()));
  }

  /** Whether the pointer can read values from it. */
  public boolean hasPoints() {
    return panels.stream().anyMatch(panel -> !HitTester.NONE.equals(panel.hitTester()));
  }

  public Figure finished(String otherCaption, Finish other) {
    return new Figure(
        title,
        otherCaption,
        panels,
        aspect,
        scale,
        legend,
        numbers,
        techniques,
        other,
        parts,
        keepsAspect);
  }

  public Figure keepingAspect() {
    return new Figure(
        title, caption, panels, aspect, scale, legend, numbers, techniques, finish, parts, true);
  }

  public Figure using(Stream<Technique> more) {
    return new Figure(
        title,
        caption,
        panels,
        aspect,
        scale,
        legend,
        numbers,
        Stream.concat(techniques.stream(), more).collect(Collectors.toUnmodifiableSet()),
        finish,
        parts,
        keepsAspect);
  }

  /** With its letter, if the panels have them. */
  String panelTitle(int index) {
    String own = panels.get(index).title();
    return finish.lettered() ? (letter(index) + " " + own).strip() : own;
  }

  /** One plot, made afresh for each drawing so that a figure can be drawn by several threads. */
  public record Panel(String title, Function<FigureTheme, XYPlot> plot, HitTester hitTester) {}

  /** Finds what lies at a place, given in the plot's own units. */
  public interface HitTester {
    HitTester NONE = (x, y) -> Optional.empty();

    Optional<Hit> at(double x, double y);

    /** The region to enlarge when this rectangle is dragged; empty unless the plot is a map. */
    default Optional<Region> region(Rectangle2D dragged) {
      return Optional.empty();
    }
  }

  /** A combination under the pointer, a line of text about it, and where it is drawn. */
  public record Hit(int position, String text, double x, double y) {
    public Hit at(double otherX, double otherY) {
      return new Hit(position, text, otherX, otherY);
    }
  }
}
