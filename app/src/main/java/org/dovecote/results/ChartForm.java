package org.dovecote.results;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.dovecote.chart.Charts;
import org.dovecote.chart.Holds;
import org.dovecote.chart.Selection;
import org.dovecote.design.ChartOption;
import org.dovecote.design.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.study.StudyInfo;
import org.dovecote.study.StudySetting;
import org.dovecote.widget.Choice;
import org.dovecote.widget.Column;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;

/** The controls of a chart, made from the options that its kind has. */
final class ChartForm {
  private static final Set<ChartOption> WORDING =
      EnumSet.range(ChartOption.TITLE, ChartOption.LEVELS);
  private static final int MOST_OFFERED = 2000;

  private final Consumer<UnaryOperator<ChartSpec>> edit;
  private final Column form = new Column("insets 12, wrap 1, gapy 2, fillx", "[grow, fill]");
  private final JScrollPane view = form.scrolling();
  private final Prose mistake = new Prose("", Look.ERROR);
  private List<Object> outline = List.of();
  private boolean wordingShown;

  ChartForm(Consumer<UnaryOperator<ChartSpec>> edit) {
    this.edit = edit;
    view.setBorder(Look.line(0, 1, 0, 0));
    view.setPreferredSize(UIScale.scale(new Dimension(235, 100)));
  }

  JComponent view() {
    return view;
  }

  /** The next selection is of another chart. */
  void forget() {
    outline = List.of();
  }

  /** Makes the controls afresh only if the parts have changed, so that typing is not disturbed. */
  void show(Selection selection) {
    List<Object> wanted =
        List.of(
            Selection.ROLES.stream().map(selection::role).toList(),
            selection.holds(),
            selection.spec().get(ChartOption.MEASURE));
    if (wanted.equals(outline)) {
      return;
    }
    outline = wanted;
    Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    String focusedName = focused != null && form.isAncestorOf(focused) ? focused.getName() : null;
    Controls.refill(form, () -> fill(selection));
    Arrays.stream(form.getComponents())
        .filter(control -> focusedName != null && focusedName.equals(control.getName()))
        .forEach(Component::requestFocusInWindow);
  }

  private void fill(Selection selection) {
    JPanel wording = Controls.panel("insets 0, wrap 1, gapy 2", "[grow, fill]");
    boolean holdsPlaced = false;
    for (ChartOption option : selection.options()) {
      if (!holdsPlaced && option != ChartOption.MEASURE && !Selection.ROLES.contains(option)) {
        holdsPlaced = true;
        selection.holds().forEach(this::addHold);
      }
      boolean idle =
          Selection.ROLES.contains(option) && selection.study().info().varied().isEmpty();
      if (!idle) {
        add(WORDING.contains(option) ? wording : form, label(option), control(selection, option));
      }
    }
    wording.setVisible(wordingShown);
    form.add(
        Controls.check(
            "chart.wording",
            "Edit title, labels and range",
            wordingShown,
            shown -> {
              wordingShown = shown;
              wording.setVisible(shown);
            }),
        "gaptop 8");
    form.add(wording);
    mistake.show("", Look.ERROR);
    form.add(mistake, Prose.WIDE);
  }

  private static void add(JPanel panel, String label, JComponent control) {
    if (!(control instanceof JCheckBox)) {
      panel.add(new Text(label, Look.MUTED).naming(control), "gaptop 5, wmin 0");
    }
    panel.add(control, "width 0:0:" + (control instanceof JCheckBox ? ", gaptop 5" : ""));
  }

  private void addHold(Holds.Hold hold) {
    StudySetting setting = hold.setting();
    List<Value> options =
        Stream.concat(hold.options().stream().limit(MOST_OFFERED), Stream.of(hold.value()))
            .distinct()
            .toList();
    add(
        form,
        setting.label() + " held at",
        new Choice<>(
            "hold." + setting.id(),
            setting.label() + " held at",
            options,
            hold.value(),
            setting.parameter()::display,
            value -> edit.accept(spec -> spec.holding(setting.id(), value.toString()))));
  }

  private JComponent control(Selection selection, ChartOption option) {
    String name = "chart." + Names.of(option);
    Consumer<String> set = text -> edit.accept(spec -> Charts.change(spec, option, text));
    if (option == ChartOption.MEASURE) {
      return new Choice<>(
          name,
          label(option),
          selection.measures(),
          selection.measure(),
          Measure::label,
          measure -> set.accept(measure.id()));
    }
    if (Selection.ROLES.contains(option)) {
      StudyInfo info = selection.study().info();
      boolean axis = option == ChartOption.X || option == ChartOption.Y;
      List<String> ids =
          Stream.concat(
                  axis ? Stream.empty() : Stream.of(ChartSpec.NONE),
                  info.varied().stream()
                      .filter(setting -> axis || selection.canGroupBy(setting))
                      .map(StudySetting::id))
              .toList();
      return new Choice<>(
          name,
          label(option),
          ids,
          selection.role(option).map(StudySetting::id).orElse(ChartSpec.NONE),
          id -> info.setting(id).map(StudySetting::label).orElse("None"),
          set);
    }
    if (option.choices().contains("true")) {
      return Controls.check(
          name,
          label(option),
          selection.choice(option).equals("true"),
          on -> set.accept(on.toString()));
    }
    if (!option.choices().isEmpty()) {
      return new Choice<>(
          name, label(option), option.choices(), selection.choice(option), ChartForm::words, set);
    }
    JTextField field =
        Controls.field(
            name,
            label(option),
            selection.spec().get(option).orElse(""),
            text -> {
              try {
                set.accept(text);
                mistake.show("", Look.ERROR);
              } catch (InputException e) {
                mistake.show(e.getMessage(), Look.ERROR);
              }
            });
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Automatic");
    return field;
  }

  private static String label(ChartOption option) {
    return switch (option) {
      case NAME -> "Name";
      case X -> "Across";
      case Y -> "Up";
      case MEASURE -> "Show";
      case PANELS -> "A panel for each";
      case CURVES -> "A curve for each";
      case TITLE -> "Title";
      case X_LABEL -> "Label across";
      case Y_LABEL -> "Label up";
      case SCALE_LABEL -> "Label of the colour bar";
      case MIN -> "Lowest value shown";
      case MAX -> "Highest value shown";
      case LEVELS -> "Number of colour levels";
      case PALETTE -> "Colours";
      case STYLE -> "Style";
      case AXES -> "Axes";
      case CUMULATIVE -> "Cumulative";
      case FITS -> "Poisson and exponential";
      case RUNS -> "Single runs drawn";
      case REPETITION -> "Repetition";
    };
  }

  private static String words(String choice) {
    return switch (choice) {
      case "bands" -> "Smooth bands";
      case "cells" -> "Plain cells";
      case "diverging" -> "Red to blue";
      case "lin_log" -> "Logarithmic up";
      case "log_lin" -> "Logarithmic across";
      case "log_log" -> "Both logarithmic";
      default -> Character.toUpperCase(choice.charAt(0)) + choice.substring(1);
    };
  }
}
