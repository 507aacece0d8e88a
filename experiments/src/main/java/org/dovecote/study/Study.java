package org.dovecote.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.yaml.ChartsYaml;

/**
 * Reads a study, also while runs are being added, and never changes its format. It holds no file
 * open between calls. Once another program has changed the design, it refuses to read on.
 * Combinations that sharpening adds later are not seen until it is opened again.
 */
public final class Study implements Results {
  public static final String ENDING = "dovecote";

  private final Path file;
  private final StudyInfo info;
  private final String stamp;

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
    StudyInfo stored = InfoJson.read(database.property("info"));
    String name = database.property("name");
    StudyInfo info = name.isEmpty() ? stored : stored.withName(name);
    return new Study(
        file,
        database.format() == 1 ? FormatOneMigration.correct(database, info) : info,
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

  private <T> T whileCurrent(Database.Work<T> work) {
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

  /** The reasons for which runs failed, the commonest first, each with its count. */
  public List<String> failures() {
    List<Map.Entry<String, Long>> commonest =
        Database.with(
            file,
            database ->
                database.query(
                    "SELECT failure, count(*) FROM runs WHERE failure IS NOT NULL GROUP BY failure"
                        + " ORDER BY 2 DESC, 1 LIMIT 3",
                    row -> Map.entry(row.getString(1), row.getLong(2))));
    List<String> sentences = new ArrayList<>();
    commonest.forEach(
        reason ->
            sentences.add(Numbers.count(reason.getValue(), "run") + " failed: " + reason.getKey()));
    long others =
        commonest.isEmpty()
            ? 0
            : status().failed() - commonest.stream().mapToLong(Map.Entry::getValue).sum();
    if (others > 0) {
      sentences.add(Numbers.count(others) + " more failed for other reasons.");
    }
    return sentences;
  }

  @Override
  public boolean isFinished() {
    return !Database.with(file, database -> database.property("finished")).isEmpty();
  }

  @Override
  public boolean hasDegrees() {
    return !info.imported()
        && (any("length(degrees) > 0")
            || (!any("true")
                && Database.with(file, database -> database.property("networks")).isEmpty()));
  }

  @Override
  public boolean hasShock() {
    return !info.imported() && any("shock_step >= 0");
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

  private boolean any(String test) {
    return Database.with(
        file,
        database -> database.number("SELECT EXISTS (SELECT 1 FROM runs WHERE " + test + ")") > 0);
  }

  /** The design with its networks and the study's present charts. This needs its model. */
  public Design design(ModelRegistry models) {
    if (info.imported()) {
      throw new InputException(
          FileChecks.name(file)
              + " holds imported results, which Dovecote can chart and export but not run; run them"
              + " where they were made.");
    }
    return storedDesign()
        .restore(info, models, FileChecks.folder(file))
        .edit()
        .name(info.name())
        .charts(charts())
        .build();
  }

  private StoredDesign storedDesign() {
    return whileCurrent(database -> StoredDesign.read(database, info));
  }

  /** The networks that its runs started from, by the names in its tables. */
  public Map<String, Network> networks() {
    return storedDesign().networks();
  }

  public boolean hasModelFiles() {
    return Database.with(
        file,
        database ->
            database.format() > 1 && database.number("SELECT count(*) FROM model_files") > 0);
  }

  /**
   * By name, the files of its model if that came from a file, the main one first; otherwise none.
   */
  public Map<String, String> modelTexts() {
    return info.imported() ? Map.of() : storedDesign().modelTexts();
  }

  /** This study's name for each of these networks that it holds. */
  public Map<String, String> namesFor(Map<String, Network> others) {
    return NetworkIdentity.match(others, networks());
  }

  /** Equal for two studies exactly when their runs are interchangeable; empty if imported. */
  public String fingerprint() {
    return info.imported()
        ? ""
        : whileCurrent(database -> StoredDesign.read(database, info).fingerprint(info));
  }

  /** The fingerprint that a new study of this plan would have. */
  public static String fingerprint(Plan plan) {
    try {
      return StoredDesign.of(plan.design()).fingerprint(StudyInfo.of(plan));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The revisions of the model that made its runs, ascending. */
  public List<Integer> revisions() {
    String sql = "SELECT DISTINCT revision FROM runs LEFT JOIN run_details ON run = id";
    return Database.with(
            file,
            database ->
                database.query(
                    database.format() == 1 ? "SELECT NULL FROM runs LIMIT 1" : sql,
                    row ->
                        row.getObject(1) == null
                            ? FormatOneMigration.revisions(info)
                            : List.of(row.getInt(1))))
        .stream()
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .toList();
  }

  /** What a reader should know of how the study came about. */
  public List<String> notices() {
    List<Integer> revisions = revisions();
    return info.withNotices(
            revisions.stream()
                .skip(1)
                .map(
                    later ->
                        "Some runs were made with engine revision "
                            + revisions.get(0)
                            + " and others with revision "
                            + later
                            + ".")
                .toList())
        .notices();
  }

  /** Which part of its design's runs the file is for, or empty for all of them. */
  public String shard() {
    return Database.with(file, database -> database.property("shard"));
  }

  /** A sentence if the model has changed since the runs were made. */
  public Optional<String> revisionNotice(Model model) {
    return model.revision() == info.source().revision()
        ? Optional.empty()
        : Optional.of(
            "This study was begun with engine revision "
                + info.source().revision()
                + " and this is revision "
                + model.revision()
                + ", so the same seed may now give other results.");
  }

  /** The same for one run, which may be of a later revision than the study's first. */
  public Optional<String> revisionNotice(Model model, Run run) {
    int made = Objects.requireNonNullElse(run.revision(), info.source().revision());
    return made == model.revision()
        ? Optional.empty()
        : Optional.of(
            "This run was made with engine revision "
                + made
                + " and this is revision "
                + model.revision()
                + ", so its seed may now give other results.");
  }

  public List<ChartSpec> charts() {
    return ChartsYaml.read(Database.with(file, database -> database.property("charts")));
  }

  /** Allowed while a sweep writes runs. */
  public void saveCharts(List<ChartSpec> charts) {
    Database.with(file, database -> database.setProperty("charts", ChartsYaml.write(charts)));
  }

  /** Allowed while a sweep writes runs, which is why the name is stored apart. */
  public void rename(String name) {
    Database.with(
        file, database -> database.setProperty("name", Value.word(name.strip()).toString()));
  }

  /** What its owner has written about it. */
  public String notes() {
    return Database.with(file, database -> database.property("notes"));
  }

  public void saveNotes(String notes) {
    Database.with(file, database -> database.setProperty("notes", notes.strip()));
  }

  /** A hash of the files that it was imported from, or empty. */
  public String origin() {
    return Database.with(file, database -> database.property("origin"));
  }

  /** The roles that the columns had when it was imported, or empty. */
  public String importRoles() {
    return Database.with(file, database -> database.property("roles"));
  }

  @Override
  public List<StoredCombination> combinations() {
    return combinationsFrom(0);
  }

  /** Whether some program, this one or another, is adding runs at this moment. */
  public boolean isBeingRun() {
    return WriterLock.isHeld(file());
  }

  /** The round of sharpening that last added combinations, or 0. */
  public int lastRound() {
    return info.method().added() == 0
        ? 0
        : whileCurrent(
            database ->
                (int)
                    database.number(
                        "SELECT round FROM added_points ORDER BY position DESC LIMIT 1"));
  }

  /** Those that sharpening has added, whether or not they have a run yet. */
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
    Database.with(
        file,
        database ->
            new RunReader(database, this, Set.of())
                .scan(position, position, combination -> true, action));
  }

  /** The run with this number in the runs table of a study that Dovecote ran. */
  public Run run(long number) {
    List<Run> found = new ArrayList<>();
    forEachRunAt(
        (int) Math.min(Integer.MAX_VALUE, (number - 1) / info.repetitions()),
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

  /** Writes a consistent copy in today's format, even while the study runs. */
  public void copyTo(Path target) {
    StudyWriter.replace(
        target,
        draft -> {
          Database.with(
              file, database -> database.update("VACUUM INTO ?", SqliteAddress.of(draft)));
          try (Database copy = Database.open(draft)) {
            FormatOneMigration.migrate(copy, open(draft).info());
          }
        });
  }
}
