package org.dovecote.charts.resolve;

import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.MEASURE;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.Y;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureTheme;
import org.dovecote.charts.figure.Palette;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.Contrast;
import org.dovecote.chartspec.MapStyle;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.chartspec.Region;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;
import org.dovecote.table.RunCensus;

/** A chart's description fitted to a study: which setting plays which part, and which are held. */
public final class ResolvedChart {
  /** The parts that a setting can play. */
  public static final List<ChartOption<String>> ROLES = List.of(X, Y, PANELS, CURVES);

  private final Results results;
  private final ChartSpec spec;
  private final ChartType type;
  private final Map<ChartOption<String>, StudySetting> roles;
  private final HeldSettings heldSettings;
  private final List<StudySetting> averaged;

  /** Refuses a description that names what the study lacks. */
  public ResolvedChart(Results results, ChartSpec spec, ChartType type) {
    this.results = results;
    this.spec = spec;
    this.type = type;
    type.whyUnavailable(results)
        .ifPresent(
            obstacle -> {
              throw new InputException(obstacle);
            });
    Map<StudySetting, Value> chosen = HeldSettings.chosen(results.info(), spec);
    List<StudySetting> toAverage =
        HeldSettings.toAverage(
            results.info(),
            type.options().contains(ChartOption.AVERAGE)
                ? spec
                : spec.without(ChartOption.AVERAGE));
    roles = RoleAssigner.assign(results, spec, type, chosen, toAverage);
    averaged =
        toAverage.stream()
            .filter(
                setting ->
                    roles.values().stream().noneMatch(role -> role.id().equals(setting.id())))
            .toList();
    if (type.options().contains(MEASURE)) {
      shownMeasures();
    }
    heldSettings = new HeldSettings(results, chosen, unheld());
    spec.get(ChartOption.CURVE_NAMES)
        .filter(names -> type.options().contains(CURVES))
        .ifPresent(this::checkNames);
  }

  /** Names go by position, so after a value is added they would land on the wrong curves. */
  private void checkNames(String names) {
    int curves = groups(CURVES).size();
    int given = names.split(";", -1).length;
    if (given != curves) {
      throw new InputException(
          "The chart has "
              + Numbers.count(curves, "curve")
              + " and "
              + Numbers.count(given, "name")
              + "; give a name for each, with semicolons between them.");
    }
  }

  /** Whether a setting has few enough values for panels or curves. */
  public boolean canGroupBy(StudySetting setting) {
    return RoleAssigner.canGroupBy(results.info(), setting);
  }

  /** Refuses a chart that would be empty. */
  public Figure figure() {
    Figure figure = type.figure(this);
    if (figure.numbers().forFirstRows(0, row -> {})) {
      if (type.options().contains(MEASURE)
          && spec.kind() != ChartKind.DISTRIBUTION
          && results.observed().contains(measure().id())) {
        throw new InputException(
            InputException.quote(measure().label())
                + " gives lists or texts rather than numbers; choose another measure, or the chart"
                + " Distribution.");
      }
      throw new InputException(
          "No finished run has anything to show here; "
              + (spec.get(ChartOption.REGION).isPresent()
                  ? "show the whole map, or another region."
                  : heldSettings().isEmpty()
                      ? "choose another measure, or let more runs finish."
                      : "hold "
                          + Names.inSentence(heldSettings().get(0).setting().shortName())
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

  public Findings findings() {
    return type.findings(this);
  }

  /** Such as "S = 0.2 and q = 0"; empty if nothing is held. */
  public String heldInWords() {
    return Names.listed(
        heldSettings().stream()
            .map(held -> Names.inSentence(held.setting().describe(held.value())))
            .toList());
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
        .filter(choices(option)::contains)
        .or(() -> type.defaults(this).get(option))
        .orElseGet(() -> option.choices().get(0));
  }

  /** The choices that suit this chart. */
  public <T> List<T> choices(ChartOption<T> option) {
    boolean map = type.options().contains(ChartOption.SCALE_LABEL);
    return option.choices().stream()
        .filter(choice -> !map || !choice.equals(PaletteName.DISTINCT))
        .filter(
            choice ->
                spec.kind() == ChartKind.CONTOUR
                    || !(choice instanceof MapStyle style && style.mayFit()))
        .toList();
  }

  /** What a difference map subtracts, with the values as tables write them. */
  public Contrast contrast() {
    StudySetting setting = role(CURVES).orElseThrow();
    List<Value> sides = setting.values();
    boolean swapped =
        spec.get(ChartOption.BETWEEN)
            .filter(asked -> HeldSettings.findValue(setting, asked.first()).equals(sides.get(1)))
            .isPresent();
    return new Contrast(
        setting.id(), sides.get(swapped ? 1 : 0).toString(), sides.get(swapped ? 0 : 1).toString());
  }

  public Palette palette() {
    return Palette.of(choice(ChartOption.PALETTE));
  }

  public Optional<StudySetting> role(ChartOption<?> role) {
    return Optional.ofNullable(roles.get(role));
  }

  public List<Measure> measures() {
    return type.measures(results);
  }

  public Measure measure() {
    return spec.get(MEASURE)
        .map(name -> Names.find("measure", name, measures(), Measure::id))
        .orElse(measures().get(0));
  }

  /** Its own measure, and then any that it also shows. */
  public List<Measure> shownMeasures() {
    Stream<String> others =
        spec
            .get(ChartOption.ALSO)
            .filter(also -> type.options().contains(ChartOption.ALSO))
            .stream()
            .flatMap(also -> also.names().stream());
    return Stream.concat(
            Stream.of(measure()),
            others.map(name -> Names.find("measure", name, measures(), Measure::id)))
        .distinct()
        .toList();
  }

  /** The same chart of just one measure. */
  public ResolvedChart of(Measure measure) {
    return shownMeasures().equals(List.of(measure))
        ? this
        : new ResolvedChart(
            results, spec.with(MEASURE, measure.id()).without(ChartOption.ALSO), type);
  }

  public List<StudySetting> averaged() {
    return averaged;
  }

  /** Whether a role may be left without a setting. */
  public boolean isOptional(ChartOption<?> role) {
    return !type.axes().contains(role);
  }

  private List<StudySetting> unheld() {
    return type.showsEverySetting()
        ? results.info().varied()
        : Stream.concat(roles.values().stream(), averaged.stream()).toList();
  }

  public List<HeldSettings.HeldSetting> heldSettings() {
    return heldSettings.list();
  }

  /** Whether a setting is on an axis, has panels or curves, or is averaged over. */
  public boolean shows(String id) {
    return unheld().stream().anyMatch(setting -> setting.id().equals(id));
  }

  public boolean includes(StoredCombination combination) {
    return heldSettings.admits(combination);
  }

  List<StudySetting> required() {
    return heldSettings.required();
  }

  /** Goes through the chart's runs in plan order, and returns what there is to say of them. */
  public CaptionWriter forEachRun(Set<RunDetail> parts, Consumer<Run> action) {
    return forEachRun(parts, run -> true, action);
  }

  public CaptionWriter forEachRun(
      Set<RunDetail> parts, Predicate<Run> wanted, Consumer<Run> action) {
    boolean finished = results.isFinished();
    RunCensus.Counter counter = new RunCensus.Counter(results);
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

  /** Goes through the chart's combinations, each with its results of the chart's measure. */
  public CaptionWriter forEachCombination(Consumer<CombinationRuns> action) {
    CombinationRuns.Gatherer gatherer =
        new CombinationRuns.Gatherer(results.info(), List.of(measure()), action);
    CaptionWriter caption = forEachRun(Set.of(), gatherer::add);
    gatherer.flush();
    return caption;
  }

  public Grouping groups(ChartOption<String> role) {
    return new Grouping(
        roles.get(role),
        role == CURVES ? List.of(text(ChartOption.CURVE_NAMES, "").split(";", -1)) : List.of());
  }

  /** The sampled settings that play no part, and so cannot be held. */
  public List<StudySetting> pooledSettings() {
    return results.info().varied().stream()
        .filter(setting -> results.info().sampled(setting) && !shows(setting.id()))
        .toList();
  }

  public String text(ChartOption<String> option, String fallback) {
    return spec.get(option).orElse(fallback);
  }

  /** "50 runs", or "12 to 13 runs" where the counts differ. */
  public static String runs(LongStream counts) {
    LongSummaryStatistics range = counts.filter(count -> count > 0).summaryStatistics();
    if (range.getCount() == 0) {
      return "0 runs";
    }
    return (range.getMin() == range.getMax() ? "" : Numbers.count(range.getMin()) + " to ")
        + Numbers.count(range.getMax(), "run");
  }

  /** Its description, with nothing left to be chosen afresh. */
  public ChartSpec pinned() {
    ChartSpec same = spec;
    for (ChartOption<String> role : ROLES) {
      if (type.options().contains(role) && (role(role).isPresent() || isOptional(role))) {
        same = same.with(role, role(role).map(StudySetting::id).orElse(ChartSpec.NONE));
      }
    }
    for (HeldSettings.HeldSetting held : heldSettings()) {
      same = same.holding(held.setting().id(), held.value().toString());
    }
    return options().contains(ChartOption.BETWEEN)
        ? same.with(ChartOption.BETWEEN, contrast())
        : same;
  }

  /** The same chart over another region. */
  public ResolvedChart over(Region region) {
    return new ResolvedChart(results, pinned().with(ChartOption.REGION, region), type);
  }
}
