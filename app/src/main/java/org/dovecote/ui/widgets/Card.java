package org.dovecote.ui.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** A rounded panel that sets its content apart. */
public final class Card extends JPanel {
  private static final long serialVersionUID = 1;

  public Card(String layout, String columns, String rows) {
    super(new MigLayout(layout, columns, rows));
    setOpaque(false);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    float arc = UIScale.scale(12f);
    Shape outline =
        new RoundRectangle2D.Float(0.5f, 0.5f, getWidth() - 1.5f, getHeight() - 1.5f, arc, arc);
    g.setColor(TextStyle.figureTheme().background());
    g.fill(outline);
    g.setColor(TextStyle.borderColour());
    g.draw(outline);
    g.dispose();
  }
}
