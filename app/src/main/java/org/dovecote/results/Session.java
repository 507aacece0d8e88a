package org.dovecote.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.dovecote.desk.Desk;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.Sweep;
import org.dovecote.widget.Job;
import org.jspecify.annotations.Nullable;

/** An open study and the sweep that may be filling it. Use it from the event thread. */
public final class Session {
  private final Desk desk;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Job polling = new Job(unreadableForNow -> {});
  private StudyOverview overview;
  private Progress progress;
  private @Nullable Attempt attempt;
  private CompletableFuture<Boolean> saving = CompletableFuture.completedFuture(true);
  private boolean resumeAfterSaving;
  private String problem = "";

  /** One stretch of running. */
  private static final class Attempt {
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    volatile boolean stopWanted;
  }

  public Session(Desk desk, StudyOverview overview) {
    this.desk = desk;
    this.overview = overview;
    progress = overview.progress();
  }

  StudyOverview overview() {
    return overview;
  }

  Study study() {
    return overview.study();
  }

  Progress progress() {
    return progress;
  }

  boolean running() {
    return attempt != null;
  }

  /** Done once the study is in the file that it is being saved as, if any. */
  CompletableFuture<Boolean> saving() {
    return saving;
  }

  /** Why the sweep last stopped by itself, or empty. */
  String problem() {
    return problem;
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }

  private void take(StudyOverview read) {
    overview = read;
    progress = read.progress();
  }

  /** Computes whatever the file lacks. */
  public void resume() {
    if (revisionAccepted()) {
      start(false);
    }
  }

  /** The same, and the runs that failed too. */
  void retryFailed() {
    if (revisionAccepted()) {
      start(true);
    }
  }

  private boolean revisionAccepted() {
    return Names.lookUp(study().info().source().model(), desk.models().all(), Model::id)
        .flatMap(study()::revisionNotice)
        .map(
            caution ->
                desk.dialogs.confirm(
                    "Resume?",
                    caution + " The study will say that it holds runs of both.",
                    "Resume"))
        .orElse(true);
  }

  private void start(boolean retryFailed) {
    if (running() || !saving.isDone()) {
      return;
    }
    Attempt started = new Attempt();
    Path file = study().file();
    int threads = desk.memory.threads();
    polling.cancel();
    attempt = started;
    problem = "";
    changed();
    desk.job()
        .start(
            () -> sweep(file, threads, retryFailed, started),
            done -> finish(started),
            failure -> {
              problem = desk.sentence(failure);
              finish(started);
            });
  }

  private boolean sweep(Path file, int threads, boolean retryFailed, Attempt started) {
    try (StudyWriter writer = StudyWriter.open(file)) {
      Plan plan = writer.plan(desk.models(), retryFailed);
      Sweep sweep = new Sweep(writer, plan, threads, Shard.of(writer.study()));

      StudyOverview atStart = StudyOverview.read(file);
      SwingUtilities.invokeLater(() -> take(atStart));
      return sweep.run(
          now -> {
            if (started.stopWanted) {
              sweep.stop();
            }
            SwingUtilities.invokeLater(
                () -> {
                  progress = now;
                  changed();
                });
          });
    }
  }

  private void finish(Attempt started) {
    reload(
        study().file(),
        () -> {
          attempt = null;
          changed();
          started.ended.complete(true);
        });
  }

  private void reload(Path file, Runnable then) {
    desk.job()
        .start(
            () -> StudyOverview.read(file),
            read -> {
              take(read);
              then.run();
            },
            failure -> {
              problem = desk.sentence(failure);
              then.run();
            });
  }

  /** Looks for whatever another program has done to the study. */
  void poll() {
    if (running() || !saving.isDone() || polling.busy()) {
      return;
    }
    StudyOverview known = overview;
    polling.start(
        () ->
            known.isCurrent()
                ? Optional.<StudyOverview>empty()
                : Optional.of(StudyOverview.read(known.study().file())),
        found ->
            found.ifPresent(
                read -> {
                  take(read);
                  changed();
                }));
  }

  /**
   * Done, on the event thread, once every finished run is saved and the file is free. That includes
   * any Save as, after which the sweep then stays paused.
   */
  public CompletableFuture<Boolean> pause() {
    resumeAfterSaving = false;
    return stopSweep().thenCombine(saving, (stopped, saved) -> true);
  }

  private CompletableFuture<Boolean> stopSweep() {
    if (attempt == null) {
      return CompletableFuture.completedFuture(true);
    }
    attempt.stopWanted = true;
    return attempt.ended;
  }

  /**
   * Carries on in another file. A study that had no place of its own is moved, any other copied.
   */
  void saveAs(Path target) {
    if (!saving.isDone()) {
      desk.dialogs.problem(
          "The study is still being saved; wait for that, and then save it again.");
      return;
    }
    Study old = study();
    if (FileChecks.same(old.file(), target)) {
      return;
    }
    polling.cancel();
    resumeAfterSaving = running();
    // Edits to its charts, and exports, may still be using the old file.
    CompletableFuture<?> free = CompletableFuture.allOf(stopSweep(), desk.writesFinished());
    saving = desk.beginWrite();
    desk.navigator.announce("Saving " + FileChecks.name(target) + "…");
    changed();
    Job.after(
        free,
        () ->
            desk.job()
                .start(
                    () -> move(old, target),
                    moved -> {
                      take(moved);
                      desk.memory.remember(target);
                      desk.navigator.announce("Saved " + target);
                      endSaving();
                    },
                    failure -> {
                      desk.navigator.announce("");
                      desk.complain(failure);
                      endSaving();
                    }));
  }

  private StudyOverview move(Study old, Path target) {
    old.copyTo(target);
    StudyOverview moved = StudyOverview.read(target);
    if (FileChecks.folder(old.file()).equals(desk.folders.studies().toAbsolutePath())) {
      try {
        StudyWriter.delete(old.file());
      } catch (InputException | StorageException e) {
        Logger.getLogger(Session.class.getName()).log(Level.FINE, "A spare copy does no harm", e);
      }
    }
    return moved;
  }

  private void endSaving() {
    saving.complete(true);
    changed();
    if (resumeAfterSaving) {
      start(false);
    }
  }
}
