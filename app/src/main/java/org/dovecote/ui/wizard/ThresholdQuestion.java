package org.dovecote.ui.wizard;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Sharpening;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;

/**
 * The kind of design that finds a threshold: a grid, sharpened along one setting, and its chart.
 */
final class ThresholdQuestion {
  private static final int HALVINGS = 3;

  /** A second setting with more values than this gets a boundary, and otherwise curves. */
  private static final int MAX_CURVES = 4;

  private ThresholdQuestion() {}

  /** Its own texts of a form. It is on if the design already asks it. */
  static Map<String, String> texts(Design design) {
    Optional<ChartSpec> asked =
        design.charts().stream()
            .limit(1)
            .filter(
                chart ->
                    chart.kind() == ChartKind.THRESHOLD
                        && design.roundRule() instanceof Sharpening own
                        && own.axes().equals(chart.get(ChartOption.X).stream().toList())
                        && own.halvings() == HALVINGS)
            .findFirst();
    String measure =
        asked
            .flatMap(chart -> chart.get(ChartOption.MEASURE))
            .orElse(design.recording().measures().get(0));
    return Map.of(
        FormKeys.THRESHOLD,
        Boolean.toString(asked.isPresent()),
        FormKeys.THRESHOLD_MEASURE,
        measure,
        FormKeys.THRESHOLD_LEVEL,
        asked
            .flatMap(chart -> chart.text(ChartOption.LEVEL))
            .orElse(
                Names.lookUp(measure, design.model().measures(), Measure::id)
                        .filter(Measure::share)
                        .isPresent()
                    ? "0.5"
                    : ""),
        FormKeys.THRESHOLD_SETTING,
        asked
            .flatMap(chart -> chart.get(ChartOption.X))
            .orElse(numbers(design).stream().findFirst().map(Parameter::id).orElse("")));
  }

  /** The model's numeric settings, those with most values first. */
  private static List<Parameter> numbers(Design design) {
    return design.parameters().stream()
        .filter(Parameter::numeric)
        .sorted(Comparator.comparingInt(parameter -> -valueCount(design, parameter)))
        .toList();
  }

  private static int valueCount(Design design, Parameter parameter) {
    return design.blocks().stream()
        .flatMap(block -> Stream.ofNullable(block.get(parameter.id())))
        .mapToInt(values -> values.list().size())
        .max()
        .orElse(1);
  }

  /** Adds the sharpening and the charts to a design that is otherwise read. */
  static void apply(FormState form, DesignBuilder read) {
    Design design = read.build();
    Parameter along = design.parameter(form.get(FormKeys.THRESHOLD_SETTING));
    if (valueCount(design, along) < 3) {
      throw new InputException(
          "A threshold is sought along a range; give "
              + InputException.quote(along.label())
              + " at least three values, or choose another setting.");
    }
    Sharpening sharpening =
        Sharpening.parse(
            design.model(),
            form.get(FormKeys.THRESHOLD_MEASURE),
            "" + HALVINGS,
            List.of(along.id()));
    ChartSpec course =
        ChartSpec.of(ChartKind.THRESHOLD)
            .with(ChartOption.MEASURE, sharpening.measure())
            .with(ChartOption.X, along.id());
    String level = form.get(FormKeys.THRESHOLD_LEVEL);
    ChartSpec chart =
        level.isBlank()
            ? course
            : course.with(ChartOption.LEVEL, Value.of(Numbers.decimal("The level", level)));
    Stream<ChartSpec> boundary =
        numbers(design).stream()
            .filter(other -> !other.equals(along) && valueCount(design, other) > MAX_CURVES)
            .limit(1)
            .map(other -> chart.with(ChartOption.Y, other.id()).with(ChartOption.NAME, "Boundary"));
    read.roundRule(sharpening).charts(Stream.concat(boundary, Stream.of(chart)).toList());
  }

  /** Reads as a sentence: where this measure crosses that level along that setting. */
  static JPanel box(WizardState state) {
    List<Parameter> numbers = state.base.parameters().stream().filter(Parameter::numeric).toList();
    JTextField level =
        state.field(FormKeys.THRESHOLD_LEVEL, "The level that is crossed", FormKeys.THRESHOLD);
    level.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Half-way");
    JPanel box = Controls.panel("insets 0", "");
    box.add(new PlainLabel("Find where"));
    box.add(
        MeasureStep.measureChoice(state, FormKeys.THRESHOLD_MEASURE, "The measure that crosses"),
        "wmax 240");
    box.add(new PlainLabel("crosses"));
    box.add(level, "width 80!");
    box.add(new PlainLabel("along"));
    box.add(
        state.choice(
            FormKeys.THRESHOLD_SETTING,
            "The setting along which it crosses",
            numbers.stream().map(Parameter::id).toList(),
            id -> Names.lookUp(id, numbers, Parameter::id).map(Parameter::label).orElse(id)),
        "wmax 260");
    return state.showWhen(box, () -> state.form.isOn(FormKeys.THRESHOLD));
  }
}
