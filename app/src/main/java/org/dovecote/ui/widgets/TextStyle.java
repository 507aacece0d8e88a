package org.dovecote.ui.widgets;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.border.Border;
import org.dovecote.charts.figure.FigureTheme;

/** Colours and type from the current look and feel, with stand-ins where a host's has none. */
public enum TextStyle {
  TEXT,
  MUTED,
  HEADING,
  TITLE,
  ERROR;

  public static boolean dark() {
    return FigureTheme.isDark(background());
  }

  static Color background() {
    return colour("Panel.background", Color.WHITE);
  }

  public static Color colour(String key, Color standIn) {
    return Objects.requireNonNullElse(UIManager.getColor(key), standIn);
  }

  public static Color borderColour() {
    return colour("Component.borderColor", Color.LIGHT_GRAY);
  }

  public static FigureTheme figureTheme() {
    return dark() ? FigureTheme.DARK : FigureTheme.PRINT;
  }

  void apply(JComponent component) {
    Font fallback = Objects.requireNonNullElse(UIManager.getFont("Label.font"), FigureTheme.LABEL);
    component.setFont(
        switch (this) {
          case TITLE -> fallback.deriveFont(Font.BOLD, fallback.getSize2D() * 1.45f);
          case HEADING -> fallback.deriveFont(Font.BOLD, fallback.getSize2D() * 1.05f);
          default -> fallback.deriveFont(Font.PLAIN);
        });
    component.setForeground(
        switch (this) {
          case MUTED -> figureTheme().muted();
          case ERROR -> new Color(dark() ? 0xff8a80 : 0xb3261e);
          default -> new Color(colour("Label.foreground", Color.BLACK).getRGB());
        });
  }

  /** A hairline on the given sides, in the theme's colour of the moment. */
  public static Border border(int top, int left, int bottom, int right) {
    return new javax.swing.border.MatteBorder(top, left, bottom, right, Color.GRAY) {
      @Override
      public void paintBorder(Component owner, Graphics g, int x, int y, int width, int height) {
        color = borderColour();
        super.paintBorder(owner, g, x, y, width, height);
      }
    };
  }
}
