package org.dovecote.ui.study;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatTextBorder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.InputException;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** The field of a chart option that is typed, with any mistake shown right under it. */
final class OptionText {
  private OptionText() {}

  static JComponent of(
      ChartOption<?> option, String text, Consumer<String> set, Supplier<String> shownCaption) {
    String name = "chart." + option.id();
    String label = OptionField.of(option).label();
    WrappedText error = new WrappedText("", TextStyle.ERROR);
    error.setName(name + ".mistake");
    Consumer<String> changed =
        typed -> {
          try {
            set.accept(typed.replaceAll("\\R", " "));
            error.show("", TextStyle.ERROR);
          } catch (InputException e) {
            error.show(e.getMessage(), TextStyle.ERROR);
          }
        };
    JPanel box = Controls.panel("insets 0, wrap 1, gap 2", "[grow, fill]");
    if (option == ChartOption.CAPTION) {
      JTextArea area = Controls.paragraph(name, label, text, changed);
      // It grows with its text, as a scroll pane of its own would stop the wheel from moving the
      // form.
      area.setBorder(new FlatTextBorder());
      box.add(area, "width 0:0:");
      box.add(
          Controls.quiet(
              name + ".take",
              "Start from the one shown",
              () -> area.setText(shownCaption.get().replace('\n', ' '))),
          "growx 0, wmin 0");
    } else {
      JTextField field = Controls.field(name, label, text, changed);
      field.putClientProperty(
          FlatClientProperties.PLACEHOLDER_TEXT,
          option == ChartOption.LINES ? "None" : "Automatic");
      box.add(field, "width 0:0:");
    }
    box.add(error, WrappedText.WIDE);
    return box;
  }
}
