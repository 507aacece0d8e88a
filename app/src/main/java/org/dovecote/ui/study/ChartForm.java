package org.dovecote.ui.study;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.charts.Charts;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.Contrast;
import org.dovecote.chartspec.Labelled;
import org.dovecote.chartspec.NameList;
import org.dovecote.chartspec.Statistic;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;

/** The controls of a chart, made from the options that its kind has. */
final class ChartForm {

  private static final int MAX_OFFERED = 2000;

  private final Consumer<UnaryOperator<ChartSpec>> edit;
  private final ScrollableColumn form =
      new ScrollableColumn("insets 12, wrap 1, gapy 2, fillx", "[grow, fill]");
  private final JScrollPane view = form.scrolling();
  private final Supplier<String> caption;
  private List<Object> outline = List.of();
  private boolean wordingShown;

  /** {@code caption} supplies the caption that the chart shows now. */
  ChartForm(Consumer<UnaryOperator<ChartSpec>> edit, Supplier<String> caption) {
    this.caption = caption;
    this.edit = edit;
    view.setBorder(TextStyle.border(0, 1, 0, 0));
    view.setPreferredSize(UIScale.scale(new Dimension(235, 100)));
  }

  JComponent view() {
    return view;
  }

  /** Makes the next {@link #show} rebuild the controls, as for a different chart. */
  void forget() {
    outline = List.of();
  }

  /** Makes the controls afresh only if the parts have changed, so that typing is not disturbed. */
  void show(ResolvedChart chart) {
    List<Object> wanted =
        List.of(
            ResolvedChart.ROLES.stream()
                .map(role -> chart.role(role).map(StudySetting::id))
                .toList(),
            chart.heldSettings(),
            chart.averaged(),
            chart.spec().get(ChartOption.ALSO),
            chart.spec().get(ChartOption.BETWEEN),
            chart.spec().get(ChartOption.STYLE),
            chart.spec().get(ChartOption.STATISTIC),
            chart.choice(ChartOption.POINTS),
            chart.spec().get(ChartOption.MEASURE));
    if (wanted.equals(outline)) {
      return;
    }
    outline = wanted;
    Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    String focusedName = focused != null && form.isAncestorOf(focused) ? focused.getName() : null;
    Controls.refill(form, () -> fill(chart));
    Arrays.stream(form.getComponents())
        .filter(control -> focusedName != null && focusedName.equals(control.getName()))
        .forEach(Component::requestFocusInWindow);
  }

  private void fill(ResolvedChart chart) {
    JPanel wording = Controls.panel("insets 0, wrap 1, gapy 2", "[grow, fill]");
    boolean holdsPlaced = false;
    for (ChartOption<?> option : chart.options()) {
      OptionField.Section section = OptionField.of(option).section();
      if (!holdsPlaced && section != OptionField.Section.DATA) {
        holdsPlaced = true;
        chart
            .heldSettings()
            .forEach(
                held -> addHold(chart, held.setting(), held.options(), Optional.of(held.value())));
        chart
            .averaged()
            .forEach(setting -> addHold(chart, setting, setting.values(), Optional.empty()));
      }
      boolean idle =
          (ResolvedChart.ROLES.contains(option) && chart.results().info().varied().isEmpty())
              || option == ChartOption.AVERAGE
              || (option == ChartOption.ALSO && chart.measures().size() < 2)
              || (option == ChartOption.LEVEL
                  && chart.options().contains(ChartOption.STATISTIC)
                  && chart.choice(ChartOption.STATISTIC) != Statistic.ABOVE)
              || (option == ChartOption.FIT_CURVE && chart.role(ChartOption.CURVES).isEmpty());
      if (!idle) {
        add(
            section == OptionField.Section.DETAILS ? wording : form,
            OptionField.of(option).labelIn(chart.spec().kind()),
            control(chart, option));
      }
    }
    wording.setVisible(wordingShown);
    form.add(
        Controls.check(
            "chart.wording",
            "Edit title, caption and more",
            wordingShown,
            shown -> {
              wordingShown = shown;
              wording.setVisible(shown);
            }),
        "gaptop 8");
    form.add(wording);
  }

  private static void add(JPanel panel, String label, JComponent control) {
    if (!(control instanceof JCheckBox)) {
      panel.add(new PlainLabel(label, TextStyle.MUTED).naming(control), "gaptop 5, wmin 0");
    }
    panel.add(control, "width 0:0:" + (control instanceof JCheckBox ? ", gaptop 5" : ""));
  }

  /** With no value, the setting is averaged over. */
  private void addHold(
      ResolvedChart chart, StudySetting setting, List<Value> values, Optional<Value> now) {
    List<Optional<Value>> options =
        Stream.of(
                values.stream().limit(MAX_OFFERED).map(Optional::of),
                Stream.of(now),
                Stream.of(Optional.<Value>empty())
                    .filter(average -> chart.options().contains(ChartOption.AVERAGE)))
            .flatMap(some -> some)
            .distinct()
            .toList();
    add(
        form,
        setting.label() + " held at",
        new DropDown<>(
            "hold." + setting.id(),
            setting.label() + " held at",
            options,
            now,
            value -> value.map(setting.parameter()::display).orElse("Average over all"),
            value ->
                edit.accept(
                    spec ->
                        value
                            .map(held -> spec.holding(setting.id(), held.toString()))
                            .orElse(spec)
                            .withText(
                                ChartOption.AVERAGE,
                                toggled(
                                    chart.averaged().stream().map(StudySetting::id),
                                    setting.id(),
                                    value.isEmpty())))));
  }

  /** The text of a list of names, with or without one more. */
  private static String toggled(Stream<String> names, String name, boolean in) {
    return new NameList(
            Stream.concat(
                    names.filter(other -> !other.equals(name)),
                    Stream.of(name).filter(wanted -> in))
                .toList())
        .text();
  }

  /** A menu of the other measures, in which those that are shown have a tick. */
  private static JComponent furtherMeasures(ResolvedChart chart, Consumer<String> set) {
    List<Measure> shown = chart.shownMeasures().subList(1, chart.shownMeasures().size());
    return Controls.menuButton(
        "chart.also",
        shown.isEmpty() ? "Nothing else" : Numbers.count(shown.size(), "other measure"),
        () ->
            chart.measures().stream()
                .filter(measure -> !measure.equals(chart.measure()))
                .map(
                    measure ->
                        Controls.item(
                            "also." + measure.id(),
                            (shown.contains(measure) ? "✓ " : "") + measure.label(),
                            () ->
                                set.accept(
                                    toggled(
                                        shown.stream().map(Measure::id),
                                        measure.id(),
                                        !shown.contains(measure)))))
                .toList());
  }

  private JComponent control(ResolvedChart chart, ChartOption<?> option) {
    String name = "chart." + option.id();
    Consumer<String> set = text -> edit.accept(spec -> Charts.change(spec, option, text));
    if (option == ChartOption.MEASURE) {
      return new DropDown<>(
          name,
          label(option),
          chart.measures(),
          chart.measure(),
          Measure::label,
          measure -> set.accept(measure.id()));
    }
    if (ResolvedChart.ROLES.contains(option)) {
      StudyInfo info = chart.results().info();
      boolean axis = option == ChartOption.X || option == ChartOption.Y;
      List<String> ids =
          Stream.concat(
                  !chart.isOptional(option) ? Stream.empty() : Stream.of(ChartSpec.NONE),
                  info.varied().stream()
                      .filter(setting -> axis || chart.canGroupBy(setting))
                      .map(StudySetting::id))
              .toList();
      return new DropDown<>(
          name,
          label(option),
          ids,
          chart.role(option).map(StudySetting::id).orElse(ChartSpec.NONE),
          id -> info.setting(id).map(StudySetting::label).orElse("None"),
          set);
    }
    if (option == ChartOption.ALSO) {
      return furtherMeasures(chart, set);
    }
    if (option == ChartOption.BETWEEN) {
      return contrast(chart);
    }
    if (option == ChartOption.FIT_CURVE) {
      StudySetting curves = chart.role(ChartOption.CURVES).orElseThrow();
      return new DropDown<>(
          name,
          label(option),
          Stream.concat(Stream.of(""), curves.values().stream().map(Value::toString)).toList(),
          chart.spec().text(option).orElse(""),
          value -> value.isEmpty() ? "The broadest curve" : curves.describe(Value.word(value)),
          set);
    }
    if (!option.choices().isEmpty()) {
      return choices(chart, option, set);
    }
    return OptionText.of(option, chart.spec().text(option).orElse(""), set, caption);
  }

  /** Whether an option has a text field, and not a list or a tick. */
  static boolean isTyped(ChartOption<?> option) {
    return option.choices().isEmpty()
        && (option == ChartOption.LEVEL
            || OptionField.of(option).section() != OptionField.Section.DATA)
        && option != ChartOption.FIT_CURVE;
  }

  private static String label(ChartOption<?> option) {
    return OptionField.of(option).label();
  }

  /** The controls of a difference map: which setting to compare, and at which two values. */
  private JComponent contrast(ResolvedChart chart) {
    Contrast now = chart.contrast();
    StudyInfo info = chart.results().info();
    StudySetting setting = info.setting(now.setting()).orElseThrow().onGrid();
    List<String> values =
        setting.values().stream().limit(MAX_OFFERED).map(Value::toString).toList();
    Consumer<Contrast> set =
        next ->
            edit.accept(
                spec -> Charts.change(spec, ChartOption.BETWEEN, ChartOption.BETWEEN.format(next)));
    UnaryOperator<String> words = value -> setting.parameter().display(Value.word(value));
    JPanel box = Controls.panel("insets 0, wrap 2, gap 4", "[][grow, fill]");
    box.add(
        new DropDown<>(
            "chart.between",
            label(ChartOption.BETWEEN),
            info.varied().stream()
                .filter(each -> !info.sampled(each))
                .map(StudySetting::onGrid)
                .toList(),
            setting,
            StudySetting::label,
            picked ->
                set.accept(
                    new Contrast(
                        picked.id(),
                        picked.values().get(0).toString(),
                        picked.values().get(picked.values().size() - 1).toString()))),
        "span, growx, width 0:0:");
    // Picking the other side's value swaps the two.
    box.add(new PlainLabel("At", TextStyle.MUTED));
    box.add(
        new DropDown<>(
            "chart.between.second",
            "Results at",
            values,
            now.second(),
            words,
            value ->
                set.accept(
                    new Contrast(
                        now.setting(),
                        value.equals(now.first()) ? now.second() : now.first(),
                        value))),
        "width 0:0:");
    box.add(new PlainLabel("minus", TextStyle.MUTED));
    box.add(
        new DropDown<>(
            "chart.between.first",
            "Minus results at",
            values,
            now.first(),
            words,
            value ->
                set.accept(
                    new Contrast(
                        now.setting(),
                        value,
                        value.equals(now.second()) ? now.first() : now.second()))),
        "width 0:0:");
    return box;
  }

  private static <T> JComponent choices(
      ResolvedChart chart, ChartOption<T> option, Consumer<String> set) {
    String name = "chart." + option.id();
    if (chart.choice(option) instanceof Boolean on) {
      return Controls.check(name, label(option), on, ticked -> set.accept(ticked.toString()));
    }
    return new DropDown<>(
        name,
        label(option),
        chart.choices(option),
        chart.choice(option),
        choice -> ((Labelled) choice).label(),
        choice -> set.accept(option.format(choice)));
  }
}
