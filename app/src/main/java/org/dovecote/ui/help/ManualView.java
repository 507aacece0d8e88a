package org.dovecote.ui.help;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.DefaultCaret;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.TextStyle;
import org.jspecify.annotations.Nullable;

/** One page of the manual, in the theme's colours. It shows only the program's own text. */
final class ManualView extends JEditorPane {
  private static final long serialVersionUID = 1;
  private static final int PICTURE_WIDTH = 720;
  private static final Pattern PICTURE = Pattern.compile("<img src=\"([^\"]*)\"");

  /** Null only while the superclass is being built. */
  private @Nullable String markup = "";

  ManualView(Consumer<String> followed) {
    Controls.named(this, "manual", "The manual");
    setEditable(false);
    addHyperlinkListener(
        event -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
            followed.accept(event.getDescription());
          }
        });
  }

  void display(String html) {
    markup = html;
    HTMLEditorKit kit = new HTMLEditorKit();
    setEditorKit(kit);
    putClientProperty(HONOR_DISPLAY_PROPERTIES, true);
    setBackground(TextStyle.figureTheme().background());
    setBorder(
        BorderFactory.createEmptyBorder(
            UIScale.scale(8), UIScale.scale(28), UIScale.scale(20), UIScale.scale(28)));
    // Rules go to the document, as the kit's style sheet is shared by the whole program.
    ((HTMLDocument) getDocument()).getStyleSheet().addRule(style());
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    setText(
        PICTURE
            .matcher(html)
            .replaceAll(found -> Matcher.quoteReplacement(picture(found.group(1))))
            .replace("<table>", "<table cellspacing=\"0\" width=\"100%\">"));
  }

  private String style() {
    int size = Math.round(getFont().getSize2D() * 1.08f);
    return
"""
body { font-size: TEXTpt; width: WIDTHpt }
h1 { font-size: 170%; margin: 10pt 0 4pt 0 }
h2 { font-size: 135%; margin: 20pt 0 2pt 0 }
h3 { font-size: 110%; margin: 14pt 0 2pt 0 }
p, table, pre { margin: 9pt 0 0 0 }
ul, ol { margin: 6pt 0 0 22pt }
li { margin-top: 3pt }
th, td { padding: 4pt 8pt 4pt 0; text-align: left; vertical-align: top; border-bottom: 1px solid LINE }
code { font-family: Monospaced; font-size: 95% }
pre { background-color: PANEL; padding: 8pt }
"""
        .replace("TEXT", "" + size)
        .replace("WIDTH", "" + UIScale.scale(PICTURE_WIDTH))
        .replace("LINE", hex(TextStyle.borderColour()))
        .replace("PANEL", hex(TextStyle.colour("Panel.background", Color.WHITE)));
  }

  private static String hex(Color colour) {
    return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff);
  }

  /**
   * The start of an img tag. It gives the size, so that text does not move as the picture loads.
   */
  private static String picture(String name) {
    URL url = Manual.resource(name);
    try (DataInputStream png = new DataInputStream(url.openStream())) {
      // A PNG file's width and height follow its first 16 bytes.
      png.skipNBytes(16);
      int width = png.readInt();
      int height = png.readInt();
      int shown = UIScale.scale(Math.min(width, PICTURE_WIDTH));
      return "<img src=\""
          + url
          + "\" width=\""
          + shown
          + "\" height=\""
          + height * shown / width
          + "\"";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    ((Graphics2D) graphics)
        .setRenderingHint(
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    super.paintComponent(graphics);
  }

  @Override
  public void updateUI() {
    super.updateUI();
    String shown = markup;
    if (shown != null) {
      display(shown);
    }
  }
}
