package org.dovecote.charts.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.Locale;
import java.util.stream.Stream;

/** The colours and type of a figure. Sizes are in points. */
public record FigureTheme(Color background, Color text, Color muted, Color grid) {
  /** What every export uses, whatever the theme. */
  public static final FigureTheme PRINT =
      new FigureTheme(Color.WHITE, new Color(0x1a1a1a), new Color(0x5c5c5c), new Color(0xe6e6e6));

  public static final FigureTheme DARK =
      new FigureTheme(
          new Color(0x2b2d30), new Color(0xe6e6e6), new Color(0xb0b3b8), new Color(0x43464a));

  /** The first installed of three faces with equal widths, so an SVG looks the same elsewhere. */
  private static final Font FACE =
      Stream.of("Arial", "Helvetica", "Liberation Sans")
          .map(name -> new Font(name, Font.PLAIN, 9))
          .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
          .findFirst()
          .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 9));

  public static final Font TITLE = FACE.deriveFont(Font.BOLD, 11f);
  public static final Font PANEL = FACE.deriveFont(Font.BOLD, 9f);
  public static final Font LABEL = FACE;
  public static final Font SMALL = FACE.deriveFont(8f);
  public static final Font TINY = FACE.deriveFont(7f);

  public static Stroke line(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  public static Stroke dashed(double width, float... pattern) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  public static Color faded(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }

  public static boolean isDark(Color colour) {
    return lightness(colour) < 0.53;
  }

  /** From 0 for black to 1 for white. */
  public static double lightness(Color colour) {
    return (0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue()) / 255;
  }

  /** A curve's colour, lightened if it would vanish on dark paper. */
  public Color legible(Color colour) {
    return isDark(background) && isDark(colour) ? Palette.blend(colour, Color.WHITE, 0.35) : colour;
  }

  public static double width(Graphics2D g, Font font, String text) {
    return font.getStringBounds(text, g.getFontRenderContext()).getWidth();
  }

  /** The font, made smaller if the text would not fit. */
  public static Font fitting(Graphics2D g, Font font, String text, double room) {
    double width = width(g, font, text);
    return width <= room
        ? font
        : font.deriveFont((float) Math.max(3, font.getSize2D() * room / width));
  }

  /** Draws text with its middle at a point. */
  public static void centred(Graphics2D g, Font font, String text, double x, double y) {
    g.setFont(font);
    g.drawString(
        text, (float) (x - width(g, font, text) / 2), (float) (y + 0.35 * font.getSize2D()));
  }

  /** The outline of the letters that {@link #centred} draws at the origin. */
  public static Shape centredOutline(Graphics2D g, Font font, String text) {
    return font.createGlyphVector(g.getFontRenderContext(), text)
        .getOutline((float) (-width(g, font, text) / 2), 0.35f * font.getSize2D());
  }
}
