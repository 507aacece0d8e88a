package org.dovecote.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dovecote.design.Design;
import org.dovecote.design.RoundRule;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.files.FileRetry;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Allotment;
import org.dovecote.results.Notice;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.yaml.ChartsYaml;

/**
 * The one writer of a study's runs. A second is refused until this one is closed. A file of an
 * earlier format is migrated just before the first change to it.
 */
public final class StudyWriter implements AutoCloseable {
  private final WriterLock lock;
  private final Database database;
  private Study study;

  private StudyWriter(WriterLock lock, Study study) {
    this.lock = lock;
    this.study = study;
    database = Database.open(study.file());
  }

  /** Begins a study, taking the place of any file of that name. */
  public static StudyWriter create(Path file, Plan plan) {
    return locked(
        file,
        () -> {
          StudyInfo info = StudyInfo.of(plan);
          build(
              file,
              draft ->
                  fill(
                      draft,
                      database -> {
                        database.setProperty("charts", ChartsYaml.write(plan.design().charts()));
                        return describe(database, plan.design(), info);
                      }));
          return Study.open(file);
        });
  }

  /** Opens a study to add runs, after making sure that it is sound. */
  public static StudyWriter open(Path file) {
    Study.open(file);
    return locked(
        file,
        () -> {
          String verdict =
              Database.with(
                  file,
                  database ->
                      database.query("PRAGMA quick_check(1)", row -> row.getString(1)).get(0));
          if (!verdict.equals("ok")) {
            throw StudyErrors.damaged(file, new IOException(verdict));
          }
          return Study.open(file);
        });
  }

  /** Writes a finished study of runs made elsewhere: the whole of it, or on failure nothing. */
  public static void createImported(
      Path file, String origin, String roles, Function<ImportStaging, StudyInfo> source) {
    replace(
        file,
        draft ->
            fill(
                draft,
                database -> {
                  StudyInfo info = source.apply(new ImportStaging(database));
                  StoredInfo.write(database, info);
                  HistoryTable.begin(database, EarlierFormats.stage(database, info), List.of());
                  database.setProperty("charts", ChartsYaml.write(List.of()));
                  database.setProperty("origin", origin);
                  database.setProperty("roles", roles);
                  stamp(database);
                  return database.setProperty("finished", "yes");
                }));
  }

  /** Removes a study, unless it is being run. */
  public static void delete(Path file) {
    WriterLock lock = WriterLock.acquire(file);
    try (lock) {
      FileRetry.whileInUse(file, Files::delete);
    } catch (IOException e) {
      throw FileChecks.unwritable(file, e);
    }
  }

  /** Moves a study to a free name, unless it is being run. */
  public static void move(Path file, Path target) {
    WriterLock lock = WriterLock.acquire(file);
    try (lock) {
      if (Files.isSymbolicLink(file)) {
        moveLink(file, target);
        return;
      }
      Path journal = journal(file);
      FileRetry.whileInUse(file, study -> Files.move(study, target));
      // After a crash, the study is consistent only together with its journal.
      if (Files.exists(journal)) {
        FileRetry.whileInUse(
            journal, hot -> Files.move(hot, journal(target), StandardCopyOption.REPLACE_EXISTING));
      }
    } catch (IOException e) {
      throw FileChecks.unwritable(file, e);
    }
  }

  /** Only the link moves. A relative one is worked out anew, or it would lead nowhere. */
  private static void moveLink(Path link, Path target) throws IOException {
    Path study = link.toRealPath();
    Path from = FileChecks.folder(target).toRealPath();
    boolean relative =
        !Files.readSymbolicLink(link).isAbsolute()
            && Objects.equals(from.getRoot(), study.getRoot());
    Files.createSymbolicLink(target, relative ? from.relativize(study) : study);
    Files.delete(link);
  }

  private static Path journal(Path file) {
    return file.resolveSibling(FileChecks.name(file) + "-journal");
  }

  /** Puts a new file in a study's place, unless that study is being run. */
  static void replace(Path file, AtomicFile.Content<Path> content) {
    WriterLock lock = WriterLock.acquire(file);
    try (lock) {
      build(file, content);
    }
  }

  private static void build(Path file, AtomicFile.Content<Path> content) {
    // Wait first: a leftover mark would make the new study unusable after the old one is gone.
    InUseMark.awaitGone(file);
    AtomicFile.build(
        file,
        draft -> {
          content.writeTo(draft);
          // SQLite would play a crashed predecessor's journal back into the new file.
          FileRetry.whileInUse(journal(file), Files::deleteIfExists);
        });
  }

  private static void fill(Path draft, Database.Work<Integer> work) throws IOException {
    try (Database database = Database.create(draft)) {
      database.transaction(work);
    } catch (SQLException e) {
      throw new IOException(StudyErrors.reason(draft, e), e);
    } catch (StorageException e) {
      // Reworded, as the original message would name the temporary file and promise saved runs.
      if (e.getCause() instanceof SQLException cause) {
        throw new IOException(StudyErrors.reason(draft, cause), e);
      }
      throw e;
    }
  }

  private static StudyWriter locked(Path file, Supplier<Study> study) {
    WriterLock lock = WriterLock.acquire(file);
    try {
      return new StudyWriter(lock, study.get());
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static int describe(Database database, Design design, StudyInfo info)
      throws SQLException, IOException {
    StoredDesign.of(design).write(database);
    if (!design.model().hasNetwork()) {
      database.setProperty("networks", "no");
    }

    database.setProperty("finished", "");

    stamp(database);
    return StoredInfo.write(database, info);
  }

  private static void stamp(Database database) throws SQLException {
    database.setProperty("stamp", UUID.randomUUID().toString());
  }

  private <T> T change(Database.Work<T> work) {
    Migration.migrate(database, study.info());
    return database.transaction(work);
  }

  public Study study() {
    return study;
  }

  /** Commits these runs together, and returns how many were new. */
  public int commit(List<NewRun> runs) {
    return change(db -> new RunInserter(db).insert(runs));
  }

  /** Appends a round's combinations and any allotments, which then wait for their runs. */
  public void add(
      RoundRule rule,
      int round,
      List<Map<String, Value>> combinations,
      List<Allotment> allotments) {
    StudyInfo old = study.info();
    change(
        db -> {
          long entry = HistoryTable.append(db, rule);
          int position = old.combinations();
          for (Map<String, Value> values : combinations) {
            db.update(
                "INSERT INTO points VALUES (?, ?)",
                position,
                new StoredCombination(position, values).key(old.settings()));
            db.update("INSERT INTO added_points VALUES (?, ?, ?)", position++, round, entry);
          }
          for (Allotment runs : allotments) {
            db.update(
                "INSERT INTO allotments VALUES (?, ?, ?, ?)",
                runs.round(),
                runs.position(),
                runs.first(),
                runs.last());
          }
          db.setProperty("finished", "");
          return StoredInfo.write(db, old.adding(combinations));
        });
    study = Study.open(study.file());
  }

  /** Records that this file is to hold only one part of its design's runs, such as "2/8". */
  public void markShard(String shard) {
    setProperty("shard", shard);
  }

  public void setFinished(boolean finished) {
    if (study.isFinished() != finished) {
      change(
          db -> {
            db.setProperty("finished_at", finished ? Instant.now().toString() : "");
            return db.setProperty("finished", finished ? "yes" : "");
          });
    }
  }

  private void setProperty(String name, String value) {
    if (!database.attempt(db -> db.property(name)).equals(value)) {
      change(db -> db.setProperty(name, value));
    }
  }

  /**
   * Completes the description after runs have been merged in, some perhaps of an earlier format.
   */
  public void merged(List<Notice> notices) {
    store(
        database
            .attempt(db -> EarlierFormats.withUsedValues(db, study.info()))
            .withNotices(notices));
  }

  /** Adds lasting notices, unless it has them. */
  public void note(List<Notice> notices) {
    if (!notices.isEmpty()) {
      store(study.info().withNotices(notices));
    }
  }

  /** Drops the doubts about an import's roles. */
  public void confirmRoles() {
    store(study.info().withoutNotices(Notice.Unconfirmed.class::isInstance));
  }

  /** Records the hashes of the model's data files by name, and notes any that has changed. */
  public void noteDataFiles(Map<String, String> hashes) {
    hashes.forEach(
        (name, hash) -> {
          String earlier = database.attempt(db -> db.property("data " + name));
          long runs = study.status().runs();
          if (!earlier.isEmpty() && !earlier.equals(hash) && runs > 0) {
            note(List.of(new Notice.DataChanged(name, runs)));
          }
          setProperty("data " + name, hash);
        });
  }

  private void store(StudyInfo info) {
    if (!info.equals(study.info())) {
      change(db -> StoredInfo.write(db, info));
      study = Study.open(study.file());
    }
  }

  private void dropFailedRuns() {
    change(
        db -> {
          db.update(
              "DELETE FROM run_details WHERE run IN (SELECT id FROM runs WHERE failure IS NOT"
                  + " NULL)");
          db.update("DELETE FROM runs WHERE failure IS NOT NULL");
          return db.setProperty("finished", "");
        });
  }

  /**
   * The study's own plan, to go on with. If runs are to be added and the model has since gained a
   * setting, or changed where one applies, the study is first fitted to that, or refused.
   *
   * @param retryFailed whether to forget the runs that failed, so that they are computed again
   */
  public Plan plan(ModelRegistry models, boolean retryFailed) {
    Plan plan = new Plan(study.design(models));
    Study.Status status = study.status();
    boolean retrying = retryFailed && status.failed() > 0;
    StudyInfo fresh = StudyInfo.of(plan);
    if (retrying || !status.finished()) {
      plan.checked();
    }
    if ((retrying || !status.finished()) && !StudyExtension.sameShape(study.info(), fresh)) {
      if (isPart() && !fresh.defaults().equals(study.info().defaults())) {
        throw new InputException(
            "The model's settings have changed since this part was begun; merge the parts first,"
                + " and resume the result.");
      }
      adopt(plan);
    }
    if (retrying) {
      dropFailedRuns();
    }
    return plan;
  }

  private boolean isPart() {
    return !List.of("", "1/1").contains(study.metadata().shard());
  }

  /**
   * Takes on a larger design, keeping every run and its own charts, and returns the plan to run.
   * Refused, with nothing changed, if any run would be lost.
   */
  public Plan extend(Plan larger) {
    if (isPart()) {
      throw new InputException(
          FileChecks.name(study.file())
              + " is one part of a study; merge the parts first, and add to the result.");
    }
    if (!study
        .inputs()
        .modelHash()
        .equals(ModelFiles.hash(ModelFiles.texts(larger.design().model())))) {
      throw new InputException(
          "The model is not the one that the study was run with; run it as a new experiment.");
    }
    Design design = StudyExtension.alignedWith(study, larger.checked().design());
    Plan plan = design.equals(larger.design()) ? larger : new Plan(design);
    adopt(plan);
    return plan;
  }

  private void adopt(Plan plan) {
    StudyInfo grid = StudyExtension.info(study, plan);
    // Before any change, so that a refusal does not even migrate the file.
    boolean moved =
        database.attempt(db -> StudyExtension.checkCombinations(db, study.info(), plan));
    StudyInfo old = study.info();
    boolean renumbered =
        plan.design().model().source().isPresent()
            && (moved || grid.repetitions() != old.repetitions());
    long taken =
        study.metadata().numbersTaken()
            + plan.design()
                .routine()
                .runNumber(old.combinations() - 1, old.repetitions(), old.repetitions());
    change(
        db -> {
          if (moved) {
            StudyExtension.renumber(db);
          }
          if (renumbered) {
            db.setProperty("numbers_taken", Long.toString(taken));
          }
          return describe(db, plan.design(), grid.adding(StudyExtension.added(db, grid)));
        });
    study = Study.open(study.file());
  }

  @Override
  public void close() {
    try (lock) {
      database.close();
    }
  }
}
