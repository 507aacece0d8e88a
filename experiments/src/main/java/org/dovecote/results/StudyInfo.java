package org.dovecote.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.design.Recording;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Sampling;
import org.dovecote.design.Search;
import org.dovecote.design.Sharpening;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Strategy;
import org.dovecote.model.Value;
import org.dovecote.plan.Condition;
import org.dovecote.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a study says about itself. It is enough for tables, charts and reports, so a study opens
 * without its model.
 *
 * @param settings the settings that apply to some run, in column order
 * @param measures the measures at a run's end, in stored order
 * @param overTime the measures recorded over time, in stored order
 * @param repetitions the most that any combination has or will have
 * @param notices what a reader should know of how the study came about
 */
public record StudyInfo(
    String name,
    String title,
    Source source,
    List<StudySetting> settings,
    List<Measure> measures,
    List<Measure> overTime,
    int combinations,
    int repetitions,
    Method method,
    List<Notice> notices) {

  /**
   * How the latest design chooses its runs. {@link History} says what was really done.
   *
   * @param subExperiments how many there are, or 0
   * @param sampled the ids of the settings whose values are scattered, in the order of the sample's
   *     columns
   * @param sampling the scheme that scattered them, if that is known
   * @param added how many combinations later rounds have added; they follow the grid's in plan
   *     order
   */
  public record Method(
      String condition,
      int subExperiments,
      List<String> sampled,
      @Nullable Sampling sampling,
      @Nullable Precision precision,
      @Nullable RoundRule roundRule,
      int added,
      boolean keepsNetworks) {
    /** Of runs that were chosen in some unknown way. */
    public static Method unknown(List<String> sampled) {
      return new Method("", 0, sampled, null, null, null, 0, false);
    }

    /** Whether the combinations are scattered points rather than a grid. */
    public boolean scattered() {
      return !sampled.isEmpty();
    }

    public Optional<Search> search() {
      return roundRule instanceof Search search ? Optional.of(search) : Optional.empty();
    }
  }

  public static StudyInfo of(Plan plan) {
    Design design = plan.design();
    Model model = design.model();
    Recording recording = design.recording();
    Function<List<String>, List<Measure>> described =
        ids ->
            ids.stream()
                .map(id -> Names.find("measure", id, model.measures(), Measure::id))
                .toList();
    return new StudyInfo(
        design.name(),
        design.title(),
        Source.Simulated.of(design),
        plan.parameters().stream()
            .map(parameter -> new StudySetting(parameter, plan.values(parameter)))
            .toList(),
        described.apply(recording.measures()),
        described.apply(recording.overTime()),
        plan.combinations(),
        design.repetitions(),
        new Method(
            design.condition(),
            design.subExperiments().size(),
            plan.sampled(),
            design.sampling(),
            design.precision(),
            plan.roundRule(),
            0,
            recording.networks()),
        plan.cautions().stream()
            .<Notice>map(caution -> new Notice.Quoted(caution, Notice.Subject.READING))
            .toList());
  }

  public StudyInfo withNotices(List<Notice> more) {
    return having(Stream.concat(notices.stream(), more.stream()).distinct().toList());
  }

  public StudyInfo withoutNotices(Predicate<Notice> settled) {
    return having(notices.stream().filter(settled.negate()).toList());
  }

  private StudyInfo having(List<Notice> all) {
    return new StudyInfo(
        name, title, source, settings, measures, overTime, combinations, repetitions, method, all);
  }

  public StudyInfo withName(String other) {
    return new StudyInfo(
        other,
        title,
        source,
        settings,
        measures,
        overTime,
        combinations,
        repetitions,
        method,
        notices);
  }

  public StudyInfo withSettings(List<StudySetting> others) {
    return new StudyInfo(
        name,
        title,
        source,
        others,
        measures,
        overTime,
        combinations,
        repetitions,
        method,
        notices);
  }

  /** By id, the value that each setting has wherever a stored combination names no other. */
  public SortedMap<String, Value> defaults() {
    SortedMap<String, Value> defaults = new TreeMap<>();
    settings.forEach(setting -> defaults.put(setting.id(), setting.parameter().defaultValue()));
    return defaults;
  }

  /** The settings whose values are the names of networks. */
  public List<StudySetting> networkSettings() {
    return settings.stream()
        .filter(setting -> setting.parameter().type() == Parameter.Type.NETWORK_FILE)
        .toList();
  }

  /** A copy with further combinations, which lie between those of the grid. */
  public StudyInfo adding(List<Map<String, Value>> more) {
    return new StudyInfo(
        name,
        title,
        source,
        settings.stream()
            .map(
                setting ->
                    sampled(setting)
                        ? setting
                        : setting.adding(
                            more.stream()
                                .flatMap(values -> Stream.ofNullable(values.get(setting.id())))))
            .toList(),
        measures,
        overTime,
        combinations + more.size(),
        repetitions,
        new Method(
            method.condition,
            method.subExperiments,
            method.sampled,
            method.sampling,
            method.precision,
            method.roundRule,
            method.added + more.size(),
            method.keepsNetworks),
        notices);
  }

  /** How many combinations the design itself has. */
  public int gridCombinations() {
    return combinations - method.added;
  }

  /** The model that made the runs, if one did; only then can they be replayed or added to. */
  public Optional<Source.Simulated> model() {
    return source instanceof Source.Simulated model ? Optional.of(model) : Optional.empty();
  }

  public Optional<StudySetting> setting(String id) {
    return settings.stream().filter(setting -> setting.id().equals(id)).findFirst();
  }

  public List<StudySetting> varied() {
    return settings.stream().filter(StudySetting::varies).toList();
  }

  public boolean sampled(StudySetting setting) {
    return method.sampled().contains(setting.id());
  }

  /** The condition with labels in place of ids, or empty. */
  public String conditionInWords() {
    return Condition.inWords(
        method.condition(), settings.stream().map(StudySetting::parameter).toList());
  }

  /** Where a measure is among a run's results. */
  public int measureIndex(String id) {
    return measures.stream().map(Measure::id).toList().indexOf(id);
  }

  public Measure measure(String id) {
    return measures.get(measureIndex(id));
  }

  /** Whether {@link Sharpening#PHASES} means the phases here, and not a measure of that name. */
  public boolean canSharpenPhases() {
    return !shares().isEmpty() || measureIndex(Sharpening.PHASES) < 0;
  }

  public boolean followsPhases(@Nullable RoundRule rule) {
    return rule instanceof Sharpening own
        && own.measure().equals(Sharpening.PHASES)
        && canSharpenPhases();
  }

  /** A measure's label as it stands within a sentence. */
  public String measureName(String id) {
    return Names.inSentence(measure(id).label());
  }

  /** The measures that apply to some run, and so have a column. */
  public List<Measure> shownMeasures() {
    return measures.stream()
        .filter(
            measure ->
                setting(measure.when().parameter())
                    .map(deciding -> deciding.values().stream().anyMatch(measure.when()::holdsFor))
                    .orElse(true))
        .toList();
  }

  /** The column names of a {@link TimeSeries}: one for a measure, or one for each of its levels. */
  public List<String> seriesColumns() {
    return seriesNames(Measure::id, "_");
  }

  /** The same columns' labels, for display. */
  public List<String> seriesLabels() {
    return seriesNames(Measure::label, ": at ");
  }

  private List<String> seriesNames(Function<Measure, String> name, String beforeLevel) {
    return overTime.stream()
        .flatMap(
            measure ->
                measure.levels() == 0
                    ? Stream.of(name.apply(measure))
                    : IntStream.range(0, measure.levels())
                        .mapToObj(
                            level ->
                                name.apply(measure)
                                    + beforeLevel
                                    + Numbers.rounded(level / (measure.levels() - 1.0), 4)))
        .toList();
  }

  /** The first column of a measure in a {@link TimeSeries}. */
  public int seriesColumn(Measure measure) {
    return overTime.subList(0, overTime.indexOf(measure)).stream()
        .mapToInt(earlier -> Math.max(1, earlier.levels()))
        .sum();
  }

  /**
   * The measure of each strategy's share; empty unless the model names strategies and all were
   * measured.
   */
  public List<Measure> shares() {
    List<String> ids = source.strategies().stream().map(Strategy::measure).toList();
    return ids.stream().allMatch(id -> measureIndex(id) >= 0)
        ? ids.stream().map(this::measure).toList()
        : List.of();
  }
}
