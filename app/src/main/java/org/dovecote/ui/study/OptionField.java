package org.dovecote.ui.study;

import java.util.List;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;

/** How the window shows a chart option. */
record OptionField(ChartOption<?> option, String label, Section section) {
  /** The parts of the form. */
  enum Section {
    /** What the chart shows. The form lists the held settings after this section. */
    DATA,
    STYLE,
    /** Hidden until a box is ticked, as these matter only for a finished figure. */
    DETAILS
  }

  private static final List<OptionField> ALL =
      List.of(
          new OptionField(ChartOption.NAME, "Name", Section.DETAILS),
          new OptionField(ChartOption.X, "Across", Section.DATA),
          new OptionField(ChartOption.Y, "Up", Section.DATA),
          new OptionField(ChartOption.MEASURE, "Show", Section.DATA),
          new OptionField(ChartOption.PANELS, "A panel for each", Section.DATA),
          new OptionField(ChartOption.CURVES, "A curve for each", Section.DATA),
          new OptionField(ChartOption.TITLE, "Title", Section.DETAILS),
          new OptionField(ChartOption.X_LABEL, "Label across", Section.DETAILS),
          new OptionField(ChartOption.Y_LABEL, "Label up", Section.DETAILS),
          new OptionField(ChartOption.SCALE_LABEL, "Label of the colour bar", Section.DETAILS),
          new OptionField(ChartOption.MIN, "Lowest value shown", Section.DETAILS),
          new OptionField(ChartOption.MAX, "Highest value shown", Section.DETAILS),
          new OptionField(ChartOption.BANDS, "Number of colour bands", Section.DETAILS),
          new OptionField(ChartOption.PALETTE, "Colours", Section.STYLE),
          new OptionField(ChartOption.STYLE, "Style", Section.STYLE),
          new OptionField(ChartOption.AXES, "Axes", Section.STYLE),
          new OptionField(ChartOption.CUMULATIVE, "Cumulative", Section.STYLE),
          new OptionField(ChartOption.FITS, "Fitted distributions", Section.STYLE),
          new OptionField(ChartOption.RUNS, "Single runs drawn", Section.STYLE),
          new OptionField(ChartOption.REPETITION, "Repetition", Section.STYLE),
          new OptionField(ChartOption.CAPTION, "Caption", Section.DETAILS),
          new OptionField(ChartOption.SHOW_TITLE, "Show the title", Section.DETAILS),
          new OptionField(ChartOption.SHOW_CAPTION, "Show the caption", Section.DETAILS),
          new OptionField(ChartOption.LETTERS, "Letter the panels", Section.DETAILS),
          new OptionField(ChartOption.TYPE_SIZE, "Type size in points (9)", Section.DETAILS),
          new OptionField(ChartOption.REVERSE, "Reverse the colours", Section.STYLE),
          new OptionField(ChartOption.CONTOURS, "Contours, such as 0.1, 0.5", Section.DETAILS),
          new OptionField(ChartOption.CURVE_NAMES, "Curve names, such as A; B", Section.DETAILS),
          new OptionField(ChartOption.FIT_CURVE, "Fitted to", Section.STYLE),
          new OptionField(ChartOption.POINTS, "Show where the runs are", Section.STYLE),
          new OptionField(ChartOption.REGION, "Region, such as 1..2; 0..0.5", Section.DETAILS),
          new OptionField(ChartOption.BETWEEN, "Difference in", Section.DATA),
          new OptionField(ChartOption.STATISTIC, "Of the runs", Section.DATA),
          new OptionField(ChartOption.LEVEL, "Level", Section.DATA),
          new OptionField(ChartOption.ALSO, "Also show", Section.DATA),
          new OptionField(ChartOption.AVERAGE, "Averaged over", Section.DATA),
          new OptionField(ChartOption.LINES, "Draw a line at, such as 0.5", Section.STYLE),
          new OptionField(ChartOption.MARKS, "Mark unusual points", Section.STYLE));

  static OptionField of(ChartOption<?> option) {
    return ALL.stream().filter(field -> field.option() == option).findFirst().orElseThrow();
  }

  /** A threshold's settings are not simply across and up, as its boundary has the first one up. */
  String labelIn(ChartKind kind) {
    if (kind == ChartKind.PHASE && option == ChartOption.LEVEL) {
      return "Survives with a share above";
    }
    return kind != ChartKind.THRESHOLD
        ? label
        : option == ChartOption.X
            ? "Along"
            : option == ChartOption.Y
                ? "Against"
                : option == ChartOption.LEVEL ? "Crossing the level" : label;
  }
}
