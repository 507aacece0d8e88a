package org.dovecote.study;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Allotment;
import org.dovecote.results.History;
import org.dovecote.results.Inputs;
import org.dovecote.results.KnownOutcomes;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.jspecify.annotations.Nullable;

/**
 * Reads a study, also while runs are being added, and never changes its format. It holds no file
 * open between calls. Once another program has changed the design, it refuses to read on.
 * Combinations that a later round adds are not seen until it is opened again.
 */
public final class Study implements Results {
  public static final String ENDING = "dovecote";

  private final Path file;
  private final StudyInfo info;
  private final String stamp;
  private volatile @Nullable Survey lastSurvey;

  private record Survey(Status status, KnownOutcomes outcomes) {}

  /** How far a study has come. */
  public record Status(long runs, long failed, boolean finished) {}

  private Study(Path file, StudyInfo info, String stamp) {
    this.stamp = stamp;
    this.file = file;
    this.info = info;
  }

  public static Study open(Path file) {
    return Database.with(file, database -> database.snapshot(db -> read(file, db)));
  }

  private static Study read(Path file, Database database) throws SQLException, IOException {
    StudyInfo stored = StoredInfo.read(database);
    String name = database.property("name");
    StudyInfo info = name.isEmpty() ? stored : stored.withName(name);
    return new Study(
        file,
        database.format() == 1 ? EarlierFormats.correct(database, info) : info,
        database.stamp());
  }

  /** False once the design has changed, or the file has been replaced; then open it again. */
  public boolean isCurrent() {
    return Database.with(file, Database::stamp).equals(stamp);
  }

  /** Stored combinations mean something only with the description that they were written under. */
  <T> T whileCurrent(Database database, Database.Work<T> work) {
    return database.snapshot(
        db -> {
          if (!db.stamp().equals(stamp)) {
            throw new InputException(
                FileChecks.name(file)
                    + " was just changed in another window or terminal; try again.");
          }
          return work.on(db);
        });
  }

  <T> T whileCurrent(Database.Work<T> work) {
    return Database.with(file, database -> whileCurrent(database, work));
  }

  public Path file() {
    return file;
  }

  @Override
  public StudyInfo info() {
    return info;
  }

  public Status status() {
    return Database.with(
        file,
        database ->
            new Status(
                database.number("SELECT count(*) FROM runs"),
                database.number("SELECT count(*) FROM runs WHERE failure IS NOT NULL"),
                !database.property("finished").isEmpty()));
  }

  @Override
  public boolean isFinished() {
    return !Database.with(file, database -> database.property("finished")).isEmpty();
  }

  @Override
  public boolean hasDegrees() {
    // Only a model gives degrees, which saves looking through an import's millions of runs.
    return info.model().isPresent()
        && (any("length(degrees) > 0")
            || (!any("true")
                && Database.with(file, database -> database.property("networks")).isEmpty()));
  }

  @Override
  public boolean hasShock() {
    return info.model().isPresent() && any("shock_step >= 0");
  }

  @Override
  public boolean hasLattice() {
    return info.method().keepsNetworks()
        && (!any("true")
            || Database.with(
                file,
                database ->
                    database.format() > 1
                        && database.number(
                                "SELECT EXISTS (SELECT 1 FROM run_details WHERE grid_width > 0)")
                            > 0));
  }

  @Override
  public Set<String> observed() {
    return Database.with(file, database -> new ObservationTable(database).names());
  }

  @Override
  public Optional<byte[]> picture(StoredCombination combination, int repetition) {
    return metadata().picture(combination.key(info.settings()), repetition);
  }

  private boolean any(String test) {
    return Database.with(
        file,
        database -> database.number("SELECT EXISTS (SELECT 1 FROM runs WHERE " + test + ")") > 0);
  }

  /** The design with its networks and the study's present charts. This needs its model. */
  public Design design(ModelRegistry models) {
    if (info.model().isEmpty()) {
      throw new InputException(
          FileChecks.name(file)
              + " holds imported results, which Dovecote can chart and export but not run; run them"
              + " where they were made.");
    }
    return storedDesign()
        .restore(info, models, FileChecks.folder(file))
        .edit()
        .name(info.name())
        .charts(metadata().charts())
        .build();
  }

  /** Its design as text, and its networks and model files. This needs no model. */
  public StoredDesign storedDesign() {
    return whileCurrent(database -> StoredDesign.read(database, info));
  }

  @Override
  public Inputs inputs() {
    return whileCurrent(database -> StoredDesign.read(database, info).inputs());
  }

  @Override
  public History history() {
    return whileCurrent(database -> new HistoryTable(database, info).read());
  }

  /** Kept until the runs change, since every chart and table asks for it. */
  @Override
  public KnownOutcomes outcomes() {
    Status now = status();
    Survey survey = lastSurvey;
    if (survey == null || !survey.status().equals(now)) {
      survey = new Survey(now, KnownOutcomes.survey(this));
      lastSurvey = survey;
    }
    return survey.outcomes();
  }

  public StudyMetadata metadata() {
    return new StudyMetadata(file);
  }

  public StudyNotices notices() {
    return new StudyNotices(this);
  }

  public boolean hasModelFiles() {
    return Database.with(
        file,
        database ->
            database.format() > 1 && database.number("SELECT count(*) FROM model_files") > 0);
  }

  @Override
  public List<StoredCombination> combinations() {
    return combinationsFrom(0);
  }

  /** Whether some program, this one or another, is adding runs at this moment. */
  public boolean isBeingRun() {
    return WriterLock.isHeld(file());
  }

  /** The round that last asked for runs, or 0. */
  public int lastRound() {
    return info.method().added() == 0 && info.method().search().isEmpty()
        ? 0
        : whileCurrent(
            database ->
                (int)
                    database.number(
                        "SELECT coalesce(max(round), 0) FROM "
                            + (info.method().search().isPresent()
                                ? "allotments"
                                : "added_points")));
  }

  @Override
  public List<Allotment> allotments() {
    List<Allotment> all = new ArrayList<>();
    info.method()
        .search()
        .ifPresent(
            search -> {
              IntStream.range(0, info.gridCombinations())
                  .forEach(
                      position -> all.add(new Allotment(0, position, 1, search.repetitionsIn(0))));
              all.addAll(
                  whileCurrent(
                      database ->
                          database.query(
                              "SELECT round, position, first, last FROM allotments WHERE position <"
                                  + " ? ORDER BY rowid",
                              row ->
                                  new Allotment(
                                      row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4)),
                              info.combinations())));
            });
    return all;
  }

  /** Those that later rounds have added, whether or not they have a run yet. */
  public List<StoredCombination> addedCombinations() {
    return combinationsFrom(info.gridCombinations());
  }

  private List<StoredCombination> combinationsFrom(int first) {
    return whileCurrent(
        database ->
            database.query(
                "SELECT position, settings FROM points WHERE position >= ? AND position < ? ORDER"
                    + " BY position",
                row -> StoredCombination.parse(row.getInt(1), row.getString(2), info.settings()),
                first,
                info.combinations()));
  }

  /** In constant memory. */
  @Override
  public void forEachRun(
      Set<RunDetail> parts, Predicate<StoredCombination> wanted, Consumer<Run> action) {
    Database.with(
        file,
        database ->
            new RunReader(database, this, parts).scan(0, info.combinations() - 1, wanted, action));
  }

  /** Goes through the runs of the combination at a position in plan order. */
  public void forEachRunAt(int position, Consumer<Run> action) {
    scan(position, position, Set.of(), action);
  }

  /** The same for every combination from this position on. */
  public void forEachRunFrom(int position, Consumer<Run> action) {
    scan(position, info.combinations() - 1, Set.of(), action);
  }

  private void scan(int first, int last, Set<RunDetail> parts, Consumer<Run> action) {
    Database.with(
        file,
        database ->
            new RunReader(database, this, parts).scan(first, last, combination -> true, action));
  }

  /** The run with this number in the runs table of a study that Dovecote ran. */
  public Run run(long number) {
    List<Run> found = new ArrayList<>();
    int position = (int) Math.min(Integer.MAX_VALUE, (number - 1) / info.repetitions());
    scan(
        position,
        position,
        Set.of(RunDetail.OBSERVATIONS),
        run -> {
          if (run.number() == number) {
            found.add(run);
          }
        });
    if (found.isEmpty()) {
      throw new InputException(
          FileChecks.name(file)
              + " holds no run "
              + number
              + "; take a number from the first column of its runs table.");
    }
    return found.get(0);
  }

  /** Refuses a design that the study could not grow into, and changes nothing. */
  public void requireRoomFor(Plan larger) {
    Plan aligned = new Plan(StudyExtension.alignedWith(this, larger.design()));
    StudyExtension.info(this, aligned);
    Database.with(file, database -> StudyExtension.checkCombinations(database, info, aligned));
  }

  /** Writes a consistent copy in today's format, even while the study runs. */
  public void copyTo(Path target) {
    StudyWriter.replace(
        target,
        draft -> {
          Database.with(
              file, database -> database.update("VACUUM INTO ?", SqliteAddress.of(draft)));
          try (Database copy = Database.open(draft)) {
            Migration.migrate(copy, open(draft).info());
          }
        });
  }
}
