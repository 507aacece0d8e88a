package org.dovecote.chartspec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;

/**
 * Something that can be chosen about a chart, with the type of its values. Its id is its name in a
 * design file and on the command line.
 */
public final class ChartOption<T> {
  private static final List<ChartOption<?>> ALL = new ArrayList<>();

  /** What the chart is called in the list of charts. */
  public static final ChartOption<String> NAME = text("name");

  public static final ChartOption<String> X = text("x");
  public static final ChartOption<String> Y = text("y");
  public static final ChartOption<String> MEASURE = text("measure");

  /** The setting with one panel for each value. */
  public static final ChartOption<String> PANELS = text("panels");

  /** The setting with one curve for each value. */
  public static final ChartOption<String> CURVES = text("curves");

  public static final ChartOption<String> TITLE = text("title");
  public static final ChartOption<String> X_LABEL = text("x_label");
  public static final ChartOption<String> Y_LABEL = text("y_label");

  /** The words beside a colour bar. */
  public static final ChartOption<String> SCALE_LABEL = text("scale_label");

  public static final ChartOption<Value> MIN = number("min");
  public static final ChartOption<Value> MAX = number("max");

  /** How many bands of colour a map has. */
  public static final ChartOption<Integer> BANDS =
      count("levels", "The number of colour bands", 2, 40);

  public static final ChartOption<PaletteName> PALETTE = choice("palette", PaletteName.class);
  public static final ChartOption<MapStyle> STYLE = choice("style", MapStyle.class);
  public static final ChartOption<AxisScales> AXES = choice("axes", AxisScales.class);
  public static final ChartOption<Boolean> CUMULATIVE = flag("cumulative", true);
  public static final ChartOption<Boolean> FITS = flag("fits", true);

  /** How many single runs are drawn. */
  public static final ChartOption<Integer> RUNS = count("runs", "The number of runs drawn", 0, 100);

  /** Which run is drawn. */
  public static final ChartOption<Integer> REPETITION =
      count("repetition", "The repetition", 1, 1_000_000);

  public static final ChartOption<String> CAPTION = text("caption");
  public static final ChartOption<Boolean> SHOW_TITLE = flag("show_title", true);
  public static final ChartOption<Boolean> SHOW_CAPTION = flag("show_caption", true);

  /** Whether the panels are lettered (a), (b) and so on. */
  public static final ChartOption<Boolean> LETTERS = flag("letters", false);

  /** The size of the axis labels on a page, in points. The rest of the figure keeps in step. */
  public static final ChartOption<Integer> TYPE_SIZE = count("type_size", "The type size", 6, 14);

  public static final ChartOption<Boolean> REVERSE = flag("reverse", false);

  /** The values at which a map's colour changes. */
  public static final ChartOption<ContourLevels> CONTOURS =
      new ChartOption<>(
          "contours", ContourLevels.class, ContourLevels::parse, ContourLevels::text, List.of());

  /** In the legend's order, with semicolons between them. */
  public static final ChartOption<String> CURVE_NAMES = text("curve_names");

  /** The value of the curves' setting whose curve the fits are for. */
  public static final ChartOption<String> FIT_CURVE = text("fit_curve");

  /** Whether a map marks where its combinations are. */
  public static final ChartOption<Boolean> POINTS = flag("points", false);

  /** The part of a map that is shown. */
  public static final ChartOption<Region> REGION =
      new ChartOption<>("region", Region.class, Region::parse, Region::text, List.of());

  /** The two values of a setting whose results a difference map subtracts. */
  public static final ChartOption<Contrast> BETWEEN =
      new ChartOption<>("between", Contrast.class, Contrast::parse, Contrast::text, List.of());

  public static final ChartOption<Statistic> STATISTIC = choice("statistic", Statistic.class);

  /** The value that runs are counted above, or whose crossing is sought. */
  public static final ChartOption<Value> LEVEL = number("level");

  /** Whether points are marked where their runs split, reached the step limit or gave no number. */
  public static final ChartOption<Boolean> MARKS = flag("marks", true);

  /** The values at which a line is drawn over a map's shading, or across a line chart. */
  public static final ChartOption<ContourLevels> LINES =
      new ChartOption<>(
          "lines", ContourLevels.class, ContourLevels::parse, ContourLevels::text, List.of());

  /** The settings that are averaged over rather than held. */
  public static final ChartOption<NameList> AVERAGE = names("average");

  /** Further measures in the same chart. */
  public static final ChartOption<NameList> ALSO = names("also");

  private final String id;
  private final Class<T> type;
  private final Function<String, T> parser;
  private final Function<T, String> formatter;
  private final List<T> choices;

  private ChartOption(
      String id,
      Class<T> type,
      Function<String, T> parser,
      Function<T, String> formatter,
      List<T> choices) {
    this.id = id;
    this.type = type;
    this.parser = parser;
    this.formatter = formatter;
    this.choices = choices;
    ALL.add(this);
  }

  private static ChartOption<String> text(String id) {
    return new ChartOption<>(
        id, String.class, text -> Value.word(text).toString(), text -> text, List.of());
  }

  private static ChartOption<NameList> names(String id) {
    return new ChartOption<>(id, NameList.class, NameList::parse, NameList::text, List.of());
  }

  private static ChartOption<Value> number(String id) {
    return new ChartOption<>(
        id,
        Value.class,
        text -> Value.of(Numbers.decimal("The chart's " + id, text)),
        Value::toString,
        List.of());
  }

  private static ChartOption<Integer> count(String id, String what, int minimum, int maximum) {
    return new ChartOption<>(
        id,
        Integer.class,
        text -> (int) Numbers.whole(what, text, minimum, maximum),
        String::valueOf,
        List.of());
  }

  private static ChartOption<Boolean> flag(String id, boolean byDefault) {
    return oneOf(id, Boolean.class, List.of(byDefault, !byDefault), String::valueOf);
  }

  private static <E extends Enum<E> & Labelled> ChartOption<E> choice(String id, Class<E> type) {
    return oneOf(id, type, List.of(type.getEnumConstants()), Names::of);
  }

  private static <T> ChartOption<T> oneOf(
      String id, Class<T> type, List<T> choices, Function<T, String> name) {
    return new ChartOption<>(
        id, type, text -> Names.find(id + " option", text, choices, name), name, choices);
  }

  /** In the order in which files list them. */
  public static List<ChartOption<?>> all() {
    return List.copyOf(ALL);
  }

  public static ChartOption<?> named(String typed) {
    return Names.find("chart option", typed, all(), ChartOption::id);
  }

  public String id() {
    return id;
  }

  public Class<T> type() {
    return type;
  }

  /** The values allowed, or none if the option is not a choice. */
  public List<T> choices() {
    return choices;
  }

  /** Refuses text that is no value of this option. */
  T parse(String text) {
    return parser.apply(text);
  }

  public String format(T value) {
    return formatter.apply(value);
  }

  @Override
  public String toString() {
    return id;
  }
}
