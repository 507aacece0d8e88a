package org.dovecote.study;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.model.Model;
import org.dovecote.results.History;
import org.dovecote.results.Notice;
import org.dovecote.results.Run;
import org.dovecote.results.Shares;
import org.dovecote.results.StudyInfo;

/** Finds what the reader of a study should know. */
public record StudyNotices(Study study) {
  private static final int MAX_REASONS = 3;

  /** How the study came about: what it has stored, and what follows from its history. */
  public List<Notice> lasting() {
    History history = study.history();
    List<Integer> revisions = history.revisions();
    List<String> programs = history.programs();
    List<Notice> notices = new ArrayList<>(study.info().notices());
    revisions.stream()
        .skip(1)
        .forEach(later -> notices.add(new Notice.MixedRevisions(revisions.get(0), later)));
    programs.stream()
        .skip(1)
        .forEach(later -> notices.add(new Notice.MixedPrograms(programs.get(0), later)));
    if (!programs.isEmpty()) {
      notices.addAll(Database.with(study.file(), this::ofScriptedRuns));
    }
    return notices.stream().distinct().toList();
  }

  private List<Notice> ofScriptedRuns(Database database) throws SQLException {
    ObservationTable observations = new ObservationTable(database);
    List<Notice> notices = new ArrayList<>(observations.messages(MAX_REASONS));
    // 1 if some combination has several runs, and none has two that differ.
    long kinds =
        database.number(
            "SELECT coalesce(max(kinds), 0) FROM (SELECT count(DISTINCT measures) AS kinds FROM"
                + " runs WHERE failure IS NULL GROUP BY position HAVING count(*) > 1)");
    if (kinds == 1 && study.isFinished() && !observations.varyWithinACombination()) {
      notices.add(new Notice.Copies());
    }
    StudyInfo info = study.info();
    if (info.followsPhases(info.method().roundRule())
        && info.method().added() == 0
        && study.isFinished()
        && Shares.of(study).measures().isEmpty()) {
      notices.add(new Notice.NoPhases());
    }
    return notices;
  }

  /** The reasons for which runs failed, the commonest first. */
  public List<Notice> failures() {
    List<Notice.Failures> commonest =
        Database.with(
            study.file(),
            database ->
                database.query(
                    "SELECT failure, count(*) FROM runs WHERE failure IS NOT NULL GROUP BY failure"
                        + " ORDER BY 2 DESC, 1 LIMIT ?",
                    row -> new Notice.Failures(row.getString(1), row.getLong(2)),
                    MAX_REASONS));
    List<Notice> notices = new ArrayList<>(commonest);
    long others =
        commonest.isEmpty()
            ? 0
            : study.status().failed() - commonest.stream().mapToLong(Notice.Failures::runs).sum();
    if (others > 0) {
      notices.add(new Notice.OtherFailures(others));
    }
    return notices;
  }

  /** The lasting notices, and then the failures. */
  public List<Notice> all() {
    return Stream.concat(lasting().stream(), failures().stream()).toList();
  }

  /** Present if the model has changed since the study began. */
  public Optional<Notice> beforeResuming(Model model) {
    return study
        .info()
        .model()
        .filter(begun -> begun.revision() != model.revision())
        .map(begun -> new Notice.StudyOfOtherRevision(begun.revision(), model.revision()));
  }

  /** Present if the model has changed since it made this run. */
  public static Optional<Notice> beforeReplaying(Run run, Model model) {
    int made = run.stage().revision();
    return made == model.revision()
        ? Optional.empty()
        : Optional.of(new Notice.RunOfOtherRevision(made, model.revision()));
  }
}
