package org.dovecote.ui.export;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageRenderer;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.UserPreferences;
import org.dovecote.ui.widgets.AsyncCanvas;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Asks for a chart's format and size, beside a preview of what will be saved. */
public final class PageSizeForm {
  private final UserPreferences preferences;
  private final Figure figure;
  private final JPanel view = Controls.panel("insets 0, wrap 2", "[][220!, fill]");
  private final DropDown<FigureFormat> format;
  private final DropDown<PageSize.Preset> preset;
  private final JTextField width =
      Controls.field("export.width", "Width in millimetres", "", text -> update());
  private final JTextField height =
      Controls.field("export.height", "Height in millimetres", "", text -> update());
  private final JTextField dpi =
      Controls.field("export.dpi", "Dots per inch", "", text -> update());
  private final WrappedText note = new WrappedText("", TextStyle.MUTED);
  private final AsyncCanvas preview;

  public PageSizeForm(AppContext context, Figure figure) {
    preferences = context.preferences;
    this.figure = figure;
    preview = Controls.named(new AsyncCanvas(context.newTask()), "export.preview", "Preview");
    format =
        new DropDown<>(
            "export.format",
            "Format",
            List.of(FigureFormat.values()),
            remembered("export.picture", FigureFormat.values()),
            FigureFormat::label,
            picked -> update());
    preset =
        new DropDown<>(
            "export.size",
            "Size",
            List.of(PageSize.Preset.values()),
            remembered("export.size", PageSize.Preset.values()),
            PageSize.Preset::label,
            this::fill);
    height.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Automatic");
    preview.setBorder(TextStyle.border(1, 1, 1, 1));
    view.add(preview, "dock east, width 440!, height 300!, gapleft 16");
    row("Format", format);
    row("Size", preset);
    row("Width (mm)", width);
    row("Height (mm)", height);
    row("Dots per inch", dpi);
    view.add(note, WrappedText.WIDE + ", span, top, gaptop 6");
    fill(preset.picked());
  }

  private <E extends Enum<E>> E remembered(String key, E[] constants) {
    return Names.lookUp(preferences.get(key, ""), List.of(constants), Names::of)
        .orElse(constants[0]);
  }

  private void row(String label, JComponent control) {
    view.add(new PlainLabel(label).naming(control));
    view.add(control, "wmin 0");
  }

  private void fill(PageSize.Preset chosen) {
    PageSize pageSize = chosen.pageSize();
    width.setText(Numbers.exact(pageSize.widthMm()));
    height.setText(pageSize.heightMm() == 0 ? "" : Numbers.exact(pageSize.heightMm()));
    dpi.setText(Integer.toString(pageSize.dpi()));
  }

  private void update() {
    boolean picture = format.picked().isPicture();
    Stream.of(preset, width, height).forEach(control -> control.setEnabled(picture));
    dpi.setEnabled(format.picked() == FigureFormat.PNG);
    try {
      PageSize pageSize = pageSize();
      note.show(
          !picture
              ? "Exactly the numbers that the chart shows."
              : format.picked() == FigureFormat.PNG
                  ? Numbers.count(Math.round(pageSize.widthMm() / 25.4 * pageSize.dpi()))
                      + " pixels wide. Best for Word and PowerPoint."
                  : "Sharp at any size. Best for journals and LaTeX.",
          TextStyle.MUTED);
      preview.show(
          (g, across, down, theme) -> {
            PageRenderer renderer = new PageRenderer(figure, pageSize);
            double scale =
                Math.min((across - 12) / renderer.width(), (down - 12) / renderer.height());
            g.setColor(theme.grid());
            g.fillRect(0, 0, across, down);
            g.translate(
                (across - scale * renderer.width()) / 2, (down - scale * renderer.height()) / 2);
            g.scale(scale, scale);
            renderer.draw(g);
          });
    } catch (InputException e) {
      note.show(e.getMessage(), TextStyle.ERROR);
    }
  }

  public JComponent view() {
    return view;
  }

  public FigureFormat format() {
    return format.picked();
  }

  public PageSize pageSize() {
    return preset.picked().pageSize().with(width.getText(), height.getText(), dpi.getText());
  }

  void remember() {
    // Whoever exports a chart next expects a picture, even after saving its numbers once.
    if (format.picked().isPicture()) {
      preferences.set("export.picture", Names.of(format.picked()));
    }
    preferences.set("export.size", Names.of(preset.picked()));
  }
}
