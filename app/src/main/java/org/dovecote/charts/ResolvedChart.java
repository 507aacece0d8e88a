package org.dovecote.charts;

import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.Y;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Palette;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StudySetting;
import org.dovecote.table.CombinationSummary;
import org.dovecote.table.RunCensus;

/** A chart's description fitted to a study: which setting plays which part, and which are held. */
public final class ResolvedChart {
  /** The parts that a setting can play. */
  public static final List<ChartOption<String>> ROLES = List.of(X, Y, PANELS, CURVES);

  private static final int MAX_GROUPS = 24;
  private static final int MAX_DEFAULT_GROUPS = 6;

  private final Results results;
  private final ChartSpec spec;
  private final ChartType type;
  private final Map<ChartOption<String>, StudySetting> roles = new LinkedHashMap<>();
  private final Map<StudySetting, Value> chosen;
  private final HeldSettings heldSettings;

  /** Refuses a description that names what the study lacks. */
  public ResolvedChart(Results results, ChartSpec spec) {
    this.results = results;
    this.spec = spec;
    type = Charts.type(spec.kind());
    type.whyUnavailable(results)
        .ifPresent(
            obstacle -> {
              throw new InputException(obstacle);
            });
    chosen = HeldSettings.chosen(results.info(), spec);
    List<ChartOption<String>> wanted = ROLES.stream().filter(type.options()::contains).toList();
    for (ChartOption<String> role : wanted) {
      spec.get(role)
          .filter(name -> !name.equalsIgnoreCase(ChartSpec.NONE))
          .ifPresent(name -> assign(role, name));
    }
    assignAxes(
        wanted.stream()
            .filter(role -> (role == X || role == Y) && !roles.containsKey(role))
            .toList());
    boolean panelsFirst = spec.kind() == ChartKind.SERIES;
    for (ChartOption<String> role :
        panelsFirst ? List.of(PANELS, CURVES) : List.of(CURVES, PANELS)) {
      if (wanted.contains(role) && spec.get(role).isEmpty()) {
        unassigned()
            .filter(
                setting ->
                    !results.info().sampled(setting)
                        && !ruledOut(setting)
                        && setting.values().size() <= MAX_DEFAULT_GROUPS)
            .min(Comparator.comparingInt(setting -> setting.values().size()))
            .ifPresent(setting -> roles.put(role, setting));
      }
    }
    if (type.options().contains(MEASURE)) {
      measure();
    }
    heldSettings = new HeldSettings(results, chosen, List.copyOf(roles.values()));
  }

  private void assign(ChartOption<String> role, String name) {
    StudySetting setting = Names.find("setting", name, results.info().settings(), StudySetting::id);
    if (roles.containsValue(setting)) {
      throw new InputException(
          setting.id()
              + " cannot be used twice in one chart; choose another setting for "
              + role.id()
              + ".");
    }
    if (!setting.varies() && (role == X || role == Y)) {
      throw new InputException(
          setting.id()
              + " has only one value in this study, so it cannot be an axis; "
              + Names.suggestion(
                  "", results.info().varied().stream().map(StudySetting::id).toList()));
    }
    if ((role == PANELS || role == CURVES) && !canGroupBy(setting)) {
      throw new InputException(
          setting.id()
              + " has more than the "
              + MAX_GROUPS
              + " values that "
              + role.id()
              + " can show; put it on an axis instead.");
    }
    roles.put(role, setting);
  }

  /** The axes go to the sampled settings, then to the numbers with most values, in column order. */
  private void assignAxes(List<ChartOption<String>> open) {
    List<StudySetting> best =
        unassigned()
            .sorted(
                Comparator.comparing(this::ruledOut)
                    .thenComparing(setting -> !results.info().sampled(setting))
                    .thenComparing(setting -> !setting.parameter().numeric())
                    .thenComparingInt(setting -> -setting.values().size()))
            .limit(open.size())
            .sorted(Comparator.comparingInt(results.info().settings()::indexOf))
            .toList();
    if (best.size() < open.size()) {
      throw new InputException(
          "No varied setting is left for the "
              + open.get(best.size()).id()
              + " axis; use fewer settings for panels or curves.");
    }
    IntStream.range(0, open.size()).forEach(index -> roles.put(open.get(index), best.get(index)));
  }

  /**
   * Whether the user holds a setting, or holds another at a value where this one does not apply.
   */
  private boolean ruledOut(StudySetting setting) {
    When when = setting.parameter().when();
    return chosen.containsKey(setting)
        || chosen.entrySet().stream()
            .anyMatch(
                hold ->
                    hold.getKey().id().equals(when.parameter()) && !when.holdsFor(hold.getValue()));
  }

  /** Whether a setting has few enough values for panels or curves. */
  public boolean canGroupBy(StudySetting setting) {
    return setting.values().size() <= MAX_GROUPS && !results.info().sampled(setting);
  }

  private Stream<StudySetting> unassigned() {
    return results.info().varied().stream().filter(setting -> !roles.containsValue(setting));
  }

  /** Refuses a chart that would be empty. */
  public Figure figure() {
    Figure figure = type.figure(this);
    if (figure.numbers().forFirstRows(0, row -> {})) {
      throw new InputException(
          "No finished run has anything to show here; "
              + (heldSettings().isEmpty()
                  ? "choose another measure, or let more runs finish."
                  : "hold "
                      + heldSettings().get(0).setting().id()
                      + " or another setting at a different value."));
    }
    return figure.finished(
        text(ChartOption.CAPTION, figure.caption()),
        new Figure.Finish(
            choice(ChartOption.SHOW_TITLE),
            choice(ChartOption.SHOW_CAPTION),
            choice(ChartOption.LETTERS),
            spec.get(ChartOption.TYPE_SIZE)
                .map(size -> size / FigureTheme.LABEL.getSize2D())
                .orElse(1f)));
  }

  public Results results() {
    return results;
  }

  public ChartSpec spec() {
    return spec;
  }

  /** Those of its type, and those that follow from them or that every chart has. */
  public List<ChartOption<?>> options() {
    List<ChartOption<?>> options = new ArrayList<>(type.options());
    if (options.contains(CURVES)) {
      options.add(ChartOption.CURVE_NAMES);
    }
    options.addAll(
        options.indexOf(ChartOption.TITLE) + 1,
        List.of(ChartOption.SHOW_TITLE, ChartOption.CAPTION, ChartOption.SHOW_CAPTION));
    if (options.contains(PANELS)) {
      options.add(ChartOption.LETTERS);
    }
    options.add(ChartOption.TYPE_SIZE);
    return options;
  }

  /** The value of an option that has choices: the description's, the chart type's, or the first. */
  public <T> T choice(ChartOption<T> option) {
    return spec.get(option)
        .or(() -> type.defaults(this).get(option))
        .orElseGet(() -> option.choices().get(0));
  }

  /** The choices that suit this chart. */
  public <T> List<T> choices(ChartOption<T> option) {
    boolean map = type.options().contains(ChartOption.SCALE_LABEL);
    return option.choices().stream()
        .filter(choice -> !map || !choice.equals(PaletteName.DISTINCT))
        .toList();
  }

  Palette palette() {
    return Palette.of(choice(ChartOption.PALETTE));
  }

  public Optional<StudySetting> role(ChartOption<?> role) {
    return Optional.ofNullable(roles.get(role));
  }

  public List<Measure> measures() {
    return type.measures(results.info());
  }

  public Measure measure() {
    return spec.get(MEASURE)
        .map(name -> Names.find("measure", name, measures(), Measure::id))
        .orElse(measures().get(0));
  }

  public List<HeldSettings.HeldSetting> heldSettings() {
    return heldSettings.list();
  }

  /** Whether a setting is on an axis, or has panels or curves. */
  public boolean shows(String id) {
    return roles.values().stream().anyMatch(setting -> setting.id().equals(id));
  }

  List<StudySetting> required() {
    return heldSettings.required();
  }

  /** Goes through the chart's runs in plan order, and returns what there is to say of them. */
  CaptionWriter forEachRun(Set<RunDetail> parts, Consumer<Run> action) {
    return forEachRun(parts, run -> true, action);
  }

  CaptionWriter forEachRun(Set<RunDetail> parts, Predicate<Run> wanted, Consumer<Run> action) {
    boolean finished = results.isFinished();
    RunCensus.Counter counter = new RunCensus.Counter(results.info());
    results.forEachRun(
        parts,
        heldSettings::admits,
        run -> {
          if (wanted.test(run)) {
            counter.add(run);
            action.accept(run);
          }
        });
    return new CaptionWriter(this, counter.finish(), finished);
  }

  /** Goes through the chart's combinations, each with its estimate of the chart's measure. */
  CaptionWriter forEachSummary(Consumer<CombinationSummary> action) {
    CombinationSummary.Accumulator gatherer =
        new CombinationSummary.Accumulator(results.info(), List.of(measure()), action);
    CaptionWriter caption = forEachRun(Set.of(), gatherer::add);
    gatherer.flush();
    return caption;
  }

  Grouping groups(ChartOption<String> role) {
    return new Grouping(
        roles.get(role),
        role == CURVES ? List.of(text(ChartOption.CURVE_NAMES, "").split(";", -1)) : List.of());
  }

  /** The sampled settings that play no part, and so cannot be held. */
  List<StudySetting> pooledSettings() {
    return unassigned().filter(results.info()::sampled).toList();
  }

  String text(ChartOption<String> option, String fallback) {
    return spec.get(option).orElse(fallback);
  }

  /** "50 runs", or "12 to 13 runs" where the counts differ. */
  static String runs(LongStream counts) {
    LongSummaryStatistics range = counts.filter(count -> count > 0).summaryStatistics();
    if (range.getCount() == 0) {
      return "0 runs";
    }
    return (range.getMin() == range.getMax() ? "" : Numbers.count(range.getMin()) + " to ")
        + Numbers.count(range.getMax(), "run");
  }
}
