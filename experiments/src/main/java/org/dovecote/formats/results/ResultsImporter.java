package org.dovecote.formats.results;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.files.BundledResources;
import org.dovecote.files.TextFile;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.Notice;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.study.ImportStaging;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;

/** The second pass: a surveyed file streams into a study. Each run's last record is its result. */
public final class ResultsImporter {
  private static final long BUFFER_BYTES = 24_000_000;

  private final TableProfile profile;
  private final Roles roles;
  private final RowParser parser;
  private final long bufferBytes;
  private final boolean agentRows;
  private String size = "";

  /**
   * What an import came to.
   *
   * @param row what a row turned out to be, such as "a step of a run"
   * @param size such as "80 runs of 101 records, 16 combinations"
   */
  public record Outcome(Study study, String row, String size) {}

  ResultsImporter(TableProfile profile, Roles roles, long bufferBytes) {
    this.profile = profile;
    this.roles = roles;
    this.bufferBytes = bufferBytes;
    parser = new RowParser(profile, roles);
    agentRows =
        roles.all().contains(ColumnRole.AGENT)
            || profile.rowsShareSteps(
                roles.columns(ColumnRole.RUN::equals),
                roles.columns(
                    role ->
                        role.identifies()
                            || role == ColumnRole.SETTING
                            || role == ColumnRole.MEASURE_NAME),
                roles.all().indexOf(ColumnRole.STEP));
    for (ColumnRole role : ColumnRole.values()) {
      if (role.isSingle() && Collections.frequency(roles.all(), role) > 1) {
        throw new InputException(
            "Only one column can be the "
                + role.label().toLowerCase(Locale.ROOT)
                + "; choose something else for the others.");
      }
    }
    if (parser.measures.isEmpty()) {
      throw new InputException(
          "No column of results holds numbers; choose at least one that does.");
    }
  }

  /** Refuses roles that cannot make a study. */
  public static Roles checked(TableProfile profile, Roles roles) {
    return new ResultsImporter(profile, roles, BUFFER_BYTES).roles;
  }

  public static Outcome write(
      TableProfile profile, Roles roles, Path target, DoubleConsumer progress) {
    return new ResultsImporter(profile, roles, BUFFER_BYTES).write(target, progress);
  }

  Outcome write(Path target, DoubleConsumer progress) {
    StudyWriter.createImported(
        target, profile.file.origin(), roles.text(), staging -> load(staging, progress));
    Study study = Study.open(target);
    String whole = study.info().overTime().isEmpty() ? "a run" : "a step of a run";
    return new Outcome(
        study,
        (agentRows
                ? "an agent in "
                : roles.all().contains(ColumnRole.MEASURE_NAME)
                    ? "one result of "
                    : roles.all().contains(ColumnRole.ONE_REPETITION) ? "the repetitions of " : "")
            + whole,
        size);
  }

  private StudyInfo load(ImportStaging staging, DoubleConsumer progress) {
    RunBuffer buffer = new RunBuffer(staging, bufferBytes);
    AgentMeans agents = new AgentMeans();
    Consumer<ImportedRow> next =
        agentRows || roles.all().contains(ColumnRole.MEASURE_NAME) ? agents::add : buffer::add;
    List<String> notices = new ArrayList<>(profile.file.notices);
    notices.addAll(
        profile.file.records.forEach(
            (cells, inTimeSeries, source) -> {
              parser.parse(cells, inTimeSeries, source.line(), next);
              TableProfile.reportProgress(parser.rows(), source, progress);
            }));
    agents.forEach(buffer::add);
    buffer.flush();
    CombinationIndex combinations = parser.combinations;
    if (combinations.size() == 0) {
      throw new InputException(
          "No row has a number for its step; choose another column for the step, or none.");
    }

    Set<String> taken = new HashSet<>(Design.TABLE_COLUMNS);
    List<String> names =
        parser.settings.stream().map(column -> unique(heading(column), "setting", taken)).toList();
    List<Measure> measures =
        parser.measures.stream()
            .map(result -> unique(name(result), "result", taken))
            .map(name -> Measure.of(name, name, ""))
            .toList();
    ImportStaging.ImportedRuns runs =
        staging.finish(
            combinations.size(),
            measures.size(),
            number -> combinations.key(number, names),
            !profile.file.needsConfirming()
                && roles.columns(ColumnRole.RUN::equals).size() == 1
                && roles.all().contains(ColumnRole.STEP));
    notices.addAll(parser.notices());
    notices.addAll(rowNotices(buffer.inSeries() - runs.records().getSum(), runs.sharingSeeds()));
    notices.addAll(columnNotices());
    notices.addAll(combinations.mixedTypeNotices(names));
    size = size(runs.records(), combinations.size());

    List<String> sampled = SampledSettings.among(combinations.numbers(names));
    return new StudyInfo(
        profile.file.name(),
        "",
        new Source.Imported(profile.file.fileNames(), BundledResources.VERSION),
        combinations.settings(names, runs.order()).stream()
            .map(
                setting ->
                    sampled.contains(setting.id())
                        ? setting.restrictedTo(
                            Set.of(
                                Collections.min(setting.values()),
                                Collections.max(setting.values())))
                        : setting)
            .toList(),
        measures,
        runs.records().getMax() > 1 ? measures : List.of(),
        combinations.size(),
        runs.repetitions(),
        StudyInfo.Method.unknown(sampled),
        Stream.<Notice>concat(
                notices.stream()
                    .distinct()
                    .map(sentence -> new Notice.Quoted(sentence, Notice.Subject.READING)),
                roles.doubts().stream().map(doubt -> new Notice.Unconfirmed(doubt.sentence())))
            .toList());
  }

  private static String size(LongSummaryStatistics records, int combinations) {
    return Numbers.count(records.getCount(), "run")
        + (records.getMax() < 2
            ? ""
            : " of "
                + (records.getMin() == records.getMax()
                    ? ""
                    : Numbers.count(records.getMin()) + " to ")
                + Numbers.count(records.getMax(), "record"))
        + ", "
        + Numbers.count(combinations, "combination");
  }

  private String heading(int column) {
    String given = Value.word(ColumnProfile.clean(profile.file.columns().get(column))).toString();
    return switch (roles.all().get(column)) {
      case STEP -> "steps";
      case ONE_REPETITION -> "result";
      default -> given.isEmpty() ? "column " + (column + 1) : given;
    };
  }

  private String name(RowParser.Result result) {
    return result.name().isEmpty()
        ? heading(result.column())
        : Value.word(result.name())
            + (roles.columns(ColumnRole.MEASURE::equals).size() > 1
                ? ": " + heading(result.column())
                : "");
  }

  /** BehaviorSpace can use one name for both a setting and a result. */
  private static String unique(String wanted, String kind, Set<String> taken) {
    String name = wanted;
    while (!taken.add(name)) {
      name += " (" + kind + ")";
    }
    return name;
  }

  private List<String> rowNotices(long replaced, long sharingSeeds) {
    List<String> notices = new ArrayList<>();
    if (replaced > 0) {
      notices.add(
          Numbers.count(replaced, "row")
              + " with the same run and step as a later row left out; if those are other runs or"
              + " agents, give the column that tells them apart that role.");
    }
    if (sharingSeeds > 0) {
      notices.add(
          Numbers.count(sharingSeeds, "run")
              + " had the seed and the settings of another, so they may be copies, which would make"
              + " intervals too narrow.");
    }
    if (profile.hasStrayByte()) {
      notices.add(TextFile.STRAY_BYTE);
    }
    return notices;
  }

  private List<String> columnNotices() {
    List<String> notices = new ArrayList<>();
    List<String> names = profile.file.columns();
    Function<Stream<Integer>, String> listed =
        columns ->
            columns.map(column -> InputException.quote(names.get(column))).collect(joining(", "));
    String words =
        listed.apply(
            roles.columns(ColumnRole.MEASURE::equals).stream()
                .filter(column -> !profile.columnProfiles.get(column).numeric()));
    if (!words.isEmpty()) {
      notices.add("Left out for holding lists or text rather than numbers: " + words + ".");
    }
    if (agentRows) {
      String own =
          listed.apply(
              roles.columns(ColumnRole.IGNORED::equals).stream()
                  .filter(
                      column ->
                          column != profile.file.fileColumn()
                              && !profile.file.records.roles().containsKey(column)
                              && !Conventions.namesRowNumbers(names.get(column))));
      notices.add(
          "Each row is one agent's, and a result is the mean over a step's agents."
              + (own.isEmpty() ? "" : " The agents' own columns were left out: " + own + "."));
    }
    int seed = roles.all().indexOf(ColumnRole.SEED);
    if (seed >= 0 && names.get(seed).equalsIgnoreCase("random-seed")) {
      notices.add("Runs that differ only in random-seed count as repetitions.");
    }
    return notices;
  }
}
