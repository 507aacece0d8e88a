package org.dovecote.merge;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Fingerprint;
import org.dovecote.study.NewRun;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.NextRound;
import org.dovecote.sweep.PendingRuns;
import org.dovecote.sweep.Shard;

/**
 * Parts of one design gathered into one study. A run that the study already has is passed over, so
 * merging again is harmless.
 *
 * @param missing the runs that no part had
 */
public record StudyMerge(Study study, long added, long missing, long failed) {
  /** Where a cluster folder keeps its parts. */
  public static final String PARTS_FOLDER = "parts";

  /** With {@code replace}, any file at the target is dropped rather than added to. */
  public static StudyMerge into(Path target, List<Study> parts, boolean replace) {
    Study first = parts.get(0);
    Fingerprint design =
        Fingerprint.of(first)
            .orElseThrow(
                () ->
                    new InputException(
                        FileChecks.name(first.file())
                            + " holds imported results, which have no parts; merge only files made"
                            + " with --shard."));
    for (Study part : parts) {
      if (!design.matches(part)) {
        throw new InputException(
            FileChecks.name(part.file())
                + " is of another design, seed, network or engine revision than "
                + FileChecks.name(first.file())
                + "; merge only parts of one design.");
      }
    }

    boolean fresh =
        !Files.exists(target)
            || (replace && parts.stream().noneMatch(part -> FileChecks.same(part.file(), target)));
    Study whole = fresh ? first : Study.open(target);
    if (!design.matches(whole)) {
      throw new InputException(
          target
              + " already holds another design; choose another name, or add --force to replace"
              + " it.");
    }
    parts.stream()
        .filter(part -> !FileChecks.same(part.file(), target))
        .forEach(part -> requireMergeable(part, whole));
    if (fresh) {
      first.copyTo(target);
    }
    try (StudyWriter writer = StudyWriter.open(target)) {
      long added = fresh ? writer.study().status().runs() : 0;
      writer.markShard("");
      for (Study part : parts.subList(fresh ? 1 : 0, parts.size())) {
        writer.noteDataFiles(part.metadata().dataFiles());
        added += FileChecks.same(part.file(), target) ? 0 : copyRuns(part, writer);
      }
      writer.merged(parts.stream().flatMap(part -> part.info().notices().stream()).toList());
      int missing = new PendingRuns(writer.study(), Shard.WHOLE).size();
      // Only a sweep, which has the model, can tell whether a further round is due.
      writer.setFinished(
          missing == 0
              && (writer.study().info().method().roundRule() == null
                  || (added == 0 && writer.study().isFinished())));
      return new StudyMerge(writer.study(), added, missing, writer.study().status().failed());
    }
  }

  private static void requireMergeable(Study part, Study whole) {
    if (Shard.of(part).count() > 1 && !StudyParts.hasRoundsOf(whole, part)) {
      throw new InputException(
          FileChecks.name(part.file())
              + " is of a round that "
              + FileChecks.name(whole.file())
              + " does not have; merge it into the study that it was made from.");
    }
    if (Shard.of(part).count() == 1 && part.lastRound() > 0) {
      throw new InputException(
          FileChecks.name(part.file())
              + " has gone on past its grid, so it is a whole study; merge only files made with"
              + " --shard.");
    }
    int first = part.info().model().orElseThrow().revision();
    for (int revision : part.history().revisions()) {
      if (revision != first) {
        throw new InputException(
            FileChecks.name(part.file())
                + " was begun with engine revision "
                + first
                + " and resumed with revision "
                + revision
                + "; merge without it, and resume the result to compute its runs again.");
      }
    }
  }

  /** Returns how many were new. */
  private static long copyRuns(Study part, StudyWriter writer) {

    StudyInfo target = writer.study().info();
    Map<String, String> networkNames =
        writer.study().storedDesign().namesFor(part.storedDesign().networks());
    List<NewRun> batch = new ArrayList<>();
    AtomicLong bytes = new AtomicLong();
    AtomicLong added = new AtomicLong();
    part.forEachRun(
        EnumSet.allOf(RunDetail.class),
        combination -> true,
        run -> {
          NewRun copy =
              new NewRun(
                  run.combination().position(),
                  key(run.combination(), target, networkNames),
                  run.repetition(),
                  requireNonNull(run.seed()).longValue(),
                  run.stage(),
                  run.result());
          batch.add(copy);
          if (bytes.addAndGet(copy.bytes()) > NewRun.BATCH_BYTES) {
            added.addAndGet(writer.commit(batch));
            batch.clear();
            bytes.set(0);
          }
        });
    return added.get() + writer.commit(batch);
  }

  /** A combination's key in the target study, which may know the same network by another name. */
  private static String key(
      StoredCombination combination, StudyInfo target, Map<String, String> networkNames) {
    Map<String, Value> settings = new HashMap<>(combination.values());
    for (StudySetting setting : target.networkSettings()) {
      settings.computeIfPresent(
          setting.id(),
          (id, name) -> Value.word(networkNames.getOrDefault(name.toString(), name.toString())));
    }
    return new StoredCombination(combination.position(), settings).key(target.settings());
  }

  /** The parts in a cluster folder, or in its parts folder itself. */
  public static List<Study> partsIn(Path folder) {
    Path parts =
        Files.isDirectory(folder.resolve(PARTS_FOLDER)) ? folder.resolve(PARTS_FOLDER) : folder;
    File[] files =
        Objects.requireNonNullElse(
            parts
                .toFile()
                .listFiles(
                    file ->
                        FileChecks.ending(file.toPath()).equals(Study.ENDING)
                            && !FileChecks.isHidden(file.toPath())),
            new File[0]);
    if (files.length == 0) {
      throw new InputException(
          parts
              + " holds no parts yet; copy the folder back from the cluster once its jobs have"
              + " run.");
    }
    return Arrays.stream(files).sorted().map(file -> Study.open(file.toPath())).toList();
  }

  /** If no run is missing, gives the study its next round, or else marks it as finished. */
  public StudyMerge withNextRound(ModelRegistry models) {
    if (missing > 0 || study.isFinished()) {
      return this;
    }
    try (StudyWriter writer = StudyWriter.open(study.file())) {
      writer.setFinished(!NextRound.add(writer, new Plan(writer.study().design(models))));
      return new StudyMerge(
          writer.study(), added, new PendingRuns(writer.study(), Shard.WHOLE).size(), failed);
    }
  }

  public String describe() {
    return "Merged "
        + Numbers.count(added, "new run")
        + "; "
        + (missing == 0
            ? "none is missing."
            : (study.info().method().precision() == null ? "" : "at least ")
                + Numbers.count(missing)
                + (missing == 1 ? " is" : " are")
                + " still missing.")
        + (failed == 0 ? "" : " " + Numbers.count(failed, "run") + " failed.");
  }

  /**
   * What resuming the merged study would do, such as "the missing runs"; empty if it is finished.
   */
  public Optional<String> leftToDo() {
    return missing > 0
        ? Optional.of("the missing runs")
        : Optional.ofNullable(study.info().method().roundRule())
            .filter(rule -> !study.isFinished())
            .map(rule -> "its " + rule.activity());
  }
}
