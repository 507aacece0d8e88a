package org.dovecote.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.chartspec.Contrast;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.prose.Caveats;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.RunResult;
import org.dovecote.results.Stage;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.TimeSeries;
import org.dovecote.table.RunCensus;

/** Two studies as one source of results, in which the study is one more setting. */
public final class Comparison implements Results {
  /** The id of that setting. */
  public static final String STUDY = "study";

  private final List<Side> sides;
  private final StudyInfo info;
  private final DesignDifferences differences;
  private final List<String> captionNotes = new ArrayList<>();

  /**
   * Tables know the studies by these names, numbered if they are alike. Readers see what differs,
   * if that is brief.
   */
  public Comparison(String firstName, Results first, String secondName, Results second) {
    List<Value> names =
        List.of(
            Value.word(firstName),
            Value.word(
                secondName
                    + (Names.normalize(firstName).equals(Names.normalize(secondName))
                        ? " (2)"
                        : "")));
    differences = new DesignDifferences(first, second);
    info =
        JoinedInfo.of(
            first.info(),
            second.info(),
            names,
            differences.sideNames().orElse(names.stream().map(Value::toString).toList()));
    sides =
        List.of(
            new Side(first, names.get(0), 0),
            new Side(second, names.get(1), first.info().combinations()));
    if (!differences.unseen().isEmpty()) {
      captionNotes.add("The studies differ in " + Names.listed(differences.unseen()) + ".");
    }
    if (differences.unseen().isEmpty() && differences.shareASeed()) {
      captionNotes.add(
          "The studies have one seed, so they share runs wherever their settings are equal.");
    }
    sides.forEach(
        side ->
            side.caveats().forEach(caveat -> captionNotes.add("“" + label(side) + "”: " + caveat)));
  }

  private String label(Side side) {
    return info.settings().get(0).parameter().display(side.name);
  }

  /** Each study under the name that readers see, the first first. */
  public Map<String, Results> studies() {
    Map<String, Results> studies = new LinkedHashMap<>();
    sides.forEach(side -> studies.put(label(side), side.results));
    return studies;
  }

  /** Such as "Fermi against Replicator". */
  public String title() {
    return String.join(" against ", studies().keySet());
  }

  /** The difference that its title leads one to expect: the first study less the second. */
  public Contrast firstLessSecond() {
    return new Contrast(STUDY, sides.get(1).name.toString(), sides.get(0).name.toString());
  }

  /** One sentence, with the first study's values first. */
  public String differences() {
    List<String> all = differences.all();
    return all.isEmpty()
        ? "The two studies have the same design"
            + (isFinished() ? "." : ", as far as they have been run.")
        : "The designs differ in " + String.join("; ", all) + ".";
  }

  @Override
  public StudyInfo info() {
    return info;
  }

  @Override
  public boolean isFinished() {
    return sides.stream().allMatch(side -> side.results.isFinished());
  }

  @Override
  public boolean hasDegrees() {
    return sides.stream().allMatch(side -> side.results.hasDegrees());
  }

  @Override
  public boolean hasShock() {
    return sides.stream().anyMatch(side -> side.results.hasShock());
  }

  @Override
  public boolean hasLattice() {
    return sides.stream().allMatch(side -> side.results.hasLattice());
  }

  @Override
  public Set<String> observed() {
    return sides.stream()
        .flatMap(side -> side.results.observed().stream())
        .collect(Collectors.toSet());
  }

  @Override
  public List<String> captionNotes() {
    return List.copyOf(captionNotes);
  }

  @Override
  public boolean sharesOneGrid() {
    return false;
  }

  @Override
  public List<StoredCombination> combinations() {
    return sides.stream()
        .flatMap(side -> side.results.combinations().stream().map(side::translate))
        .toList();
  }

  @Override
  public void forEachRun(
      Set<RunDetail> details, Predicate<StoredCombination> wanted, Consumer<Run> action) {
    for (Side side : sides) {
      side.results.forEachRun(
          details,
          combination -> wanted.test(side.translate(combination)),
          run -> action.accept(side.translate(run)));
    }
  }

  /** One study, and the way from its own columns to the shared ones. */
  private final class Side {
    final Results results;
    final Value name;
    private final int firstPosition;
    private final Map<String, String> ownIds = new HashMap<>();
    private final int[] measures;
    private final int[] seriesColumns;

    Side(Results results, Value name, int firstPosition) {
      this.results = results;
      this.name = name;
      this.firstPosition = firstPosition;
      StudyInfo own = results.info();
      info.settings().stream()
          .skip(1)
          .forEach(
              setting ->
                  JoinedInfo.find(own, setting.id())
                      .ifPresent(match -> ownIds.put(setting.id(), match.id())));
      measures =
          info.measures().stream()
              .mapToInt(
                  measure ->
                      own.measures()
                          .indexOf(
                              Names.find("measure", measure.id(), own.measures(), Measure::id)))
              .toArray();
      seriesColumns =
          info.overTime().stream()
              .flatMapToInt(
                  measure -> {
                    int from =
                        own.seriesColumn(
                            Names.find("measure", measure.id(), own.overTime(), Measure::id));
                    return IntStream.range(from, from + Math.max(1, measure.levels()));
                  })
              .toArray();
    }

    /**
     * This study's caveats. A chart of both studies cannot derive them, as it knows neither method.
     */
    Stream<String> caveats() {
      return Stream.concat(
          new Caveats(RunCensus.of(results)).ofMethod().stream(),
          NoticeText.ofNumbers(results.info().notices()).stream());
    }

    StoredCombination translate(StoredCombination own) {
      Map<String, Value> values = new HashMap<>(Map.of(STUDY, name));
      ownIds.forEach((id, ownId) -> values.computeIfAbsent(id, absent -> own.values().get(ownId)));
      return new StoredCombination(firstPosition + own.position(), values);
    }

    Run translate(Run run) {
      RunResult own = run.result();
      TimeSeries series = new TimeSeries(seriesColumns.length);
      IntStream.range(0, own.series().size())
          .forEach(
              row ->
                  series.add(
                      own.series().step(row),
                      Arrays.stream(seriesColumns)
                          .mapToDouble(column -> own.series().value(row, column))
                          .toArray()));
      return new Run(
          translate(run.combination()),
          run.number(),
          run.repetition(),
          run.seed(),
          Stage.UNKNOWN,
          new RunResult(
              own.failure(),
              Arrays.stream(measures).mapToDouble(own::measure).toArray(),
              own.stopReason(),
              own.shockStep(),
              own.degrees(),
              series,
              own.network(),
              own.observations()));
    }
  }
}
