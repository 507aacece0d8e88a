package org.dovecote.ui.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Names;
import org.dovecote.library.StudyLibrary;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.Sweep;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.ModelGate;
import org.dovecote.ui.widgets.BackgroundTask;
import org.jspecify.annotations.Nullable;

/** An open study and the sweep that may be filling it. Use it from the event thread. */
public final class StudySession {
  private final AppContext context;
  private final List<Runnable> listeners = new ArrayList<>();
  private final BackgroundTask polling = new BackgroundTask(unreadableForNow -> {});
  private StudyOverview overview;
  private Progress progress;
  private @Nullable SweepHandle activeSweep;
  private CompletableFuture<Boolean> saving = CompletableFuture.completedFuture(true);
  private boolean resumeAfterSaving;
  private boolean extendWanted;

  /**
   * Counts pauses, so that a start that was waiting for the model is dropped if a pause came first.
   */
  private long pauses;

  private String problem = "";

  /** One stretch of running. */
  private static final class SweepHandle {
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    volatile boolean stopWanted;
    boolean waiting;
  }

  private int pictureRounds;

  public StudySession(AppContext context, StudyOverview overview) {
    this.context = context;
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
    return activeSweep != null;
  }

  /** Whether its sweep has been started, but another has the cores. */
  boolean waiting() {
    return activeSweep != null && activeSweep.waiting;
  }

  /** Completes when any move that is under way has finished. */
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

  private void setOverview(StudyOverview read) {
    overview = read;
    progress = read.progress();
  }

  /** Computes whatever the file lacks. */
  public void resume() {
    whenAllowed(() -> start(false, null));
  }

  /** The same, and the runs that failed too. */
  void retryFailed() {
    whenAllowed(() -> start(true, null));
  }

  /** Adds to the study's design and computes what is new, also if a sweep is under way. */
  void extend(UnaryOperator<Design> change) {
    whenAllowed(
        () -> {
          extendWanted = true;
          BackgroundTask.after(
              stopSweep(),
              () -> {
                if (extendWanted) {
                  start(false, change);
                }
              });
        });
  }

  private void whenAllowed(Runnable action) {
    long asked = pauses;
    if (revisionAccepted()) {
      withModel(
          () -> {
            if (pauses == asked) {
              action.run();
            }
          });
    }
  }

  /** Acts once the study's model may and can run. */
  void withModel(Runnable action) {
    new ModelGate(context).pass(study(), overview.modelIsFile(), action);
  }

  private boolean revisionAccepted() {
    return study()
        .info()
        .model()
        .flatMap(begun -> Names.lookUp(begun.id(), context.models().all(), Model::id))
        .flatMap(study().notices()::beforeResuming)
        .map(NoticeText::of)
        .map(
            caution ->
                context.dialogs.confirm(
                    "Resume?",
                    caution + " The study will say that it holds runs of both.",
                    "Resume"))
        .orElse(true);
  }

  private void start(boolean retryFailed, @Nullable UnaryOperator<Design> change) {
    if (running() || !saving.isDone()) {
      return;
    }
    SweepHandle started = new SweepHandle();
    Path file = study().file();
    int threads = context.preferences.threads();
    polling.cancel();
    activeSweep = started;
    problem = "";
    changed();
    context
        .newTask()
        .start(
            () -> sweep(file, threads, retryFailed, change, started),
            done -> finish(started),
            failure -> {
              problem = context.describeError(failure);
              finish(started);
            });
  }

  private boolean sweep(
      Path file,
      int threads,
      boolean retryFailed,
      @Nullable UnaryOperator<Design> change,
      SweepHandle started) {
    try (StudyWriter writer = StudyWriter.open(file)) {
      if (change != null) {
        writer.extend(new Plan(change.apply(writer.study().design(context.models()))));
      }
      Plan plan = writer.plan(context.models(), retryFailed);

      StudyOverview atStart = StudyOverview.read(file);
      SwingUtilities.invokeLater(() -> setOverview(atStart));
      context.sweeps.inTurn(
          () -> started.stopWanted,
          waiting ->
              SwingUtilities.invokeLater(
                  () -> {
                    started.waiting = waiting;
                    changed();
                  }),
          // The Sweep is made only when its turn comes, or its time estimate would include the
          // wait.
          () ->
              follow(new Sweep(writer, plan, threads, Shard.of(writer.study())), writer, started));
      return true;
    }
  }

  private void follow(Sweep sweep, StudyWriter writer, SweepHandle started) {
    AtomicReference<Study> shown = new AtomicReference<>(writer.study());
    sweep.run(
        now -> {
          if (!shown.getAndSet(writer.study()).equals(writer.study())) {
            // A further round has added combinations.
            StudyOverview larger = StudyOverview.read(writer.study().file());
            SwingUtilities.invokeLater(() -> setOverview(larger));
          }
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

  private void finish(SweepHandle started) {
    reload(
        study().file(),
        () -> {
          activeSweep = null;
          changed();
          started.ended.complete(true);
        });
  }

  /** How often pictures have been added, which nothing else in its overview shows. */
  int pictureRounds() {
    return pictureRounds;
  }

  void picturesMade() {
    pictureRounds++;
    changed();
  }

  void reload() {
    reload(study().file(), this::changed);
  }

  private void reload(Path file, Runnable then) {
    context
        .newTask()
        .start(
            () -> StudyOverview.read(file),
            read -> {
              setOverview(read);
              then.run();
            },
            failure -> {
              problem = context.describeError(failure);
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
                  setOverview(read);
                  changed();
                }));
  }

  /**
   * Stops the sweep. Completes, on the event thread, once every finished run is saved, the file is
   * free and any move has finished. That move will not resume the sweep.
   */
  public CompletableFuture<Boolean> pause() {
    pauses++;
    resumeAfterSaving = false;
    extendWanted = false;
    return stopSweep().thenCombine(saving, (stopped, saved) -> true);
  }

  private CompletableFuture<Boolean> stopSweep() {
    if (activeSweep == null) {
      return CompletableFuture.completedFuture(true);
    }
    activeSweep.stopWanted = true;
    return activeSweep.ended;
  }

  /** Writes a copy, also during a sweep. The study itself stays where it is. */
  void sendCopy(Path target) {
    Study study = study();
    if (FileChecks.same(study.file(), target)) {
      context.dialogs.showError(
          "That is the study's own file; give the copy another name or folder.");
      return;
    }
    CompletableFuture<?> free =
        CompletableFuture.allOf(context.writesFinished(), context.navigator.release(target));
    StudyLibrary library = context.library();
    String replaced = replacedNote(target);
    Supplier<Boolean> copying = context.trackedWrite(() -> library.copy(study.file(), target));
    context.navigator.announce("Saving " + FileChecks.name(target) + "…");
    BackgroundTask.after(
        free,
        () ->
            context
                .newTask()
                .start(
                    copying,
                    done ->
                        context.navigator.announceFile(
                            replaced + "The study stays where it is. Its copy is " + target,
                            target),
                    failure -> {
                      context.navigator.announce("");
                      context.showError(failure);
                    }));
  }

  /** Continues in another file, and leaves none behind. */
  void moveTo(Path target) {
    if (!saving.isDone()) {
      context.dialogs.showError(
          "The study is still being moved; wait for that, and then move it again.");
      return;
    }
    Study old = study();
    if (FileChecks.same(old.file(), target)) {
      return;
    }
    polling.cancel();
    resumeAfterSaving = running();
    // Edits to its charts, and exports, may still be using the old file.
    CompletableFuture<?> free =
        CompletableFuture.allOf(
            stopSweep(), context.writesFinished(), context.navigator.release(target));
    StudyLibrary library = context.library();
    String replaced = replacedNote(target);
    saving = context.beginWrite();
    context.navigator.announce("Moving the study to " + FileChecks.name(target) + "…");
    changed();
    BackgroundTask.after(
        free,
        () ->
            context
                .newTask()
                .start(
                    () -> {
                      library.move(old.file(), target);
                      return StudyOverview.read(target);
                    },
                    moved -> {
                      setOverview(moved);
                      context.preferences.addRecent(target);
                      context.preferences.forgetRecent(old.file());
                      context.navigator.announceFile(
                          replaced
                              + "Moved. Home lists the study for as long as it stays at "
                              + target,
                          target);
                      endSaving();
                    },
                    failure -> {
                      context.navigator.announce("");
                      context.showError(failure);
                      endSaving();
                    }));
  }

  private static String replacedNote(Path target) {
    return Files.exists(target) ? "The replaced study is in the bin. " : "";
  }

  private void endSaving() {
    saving.complete(true);
    changed();
    if (resumeAfterSaving) {
      start(false, null);
    }
  }
}
