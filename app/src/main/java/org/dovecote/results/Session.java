package org.dovecote.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import org.dovecote.chart.Charts;
import org.dovecote.design.ChartKind;
import org.dovecote.design.ChartSpec;
import org.dovecote.desk.Desk;
import org.dovecote.files.FileChecks;
import org.dovecote.plan.Plan;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.Sweep;
import org.dovecote.table.StudyTable;
import org.dovecote.widget.Job;
import org.jspecify.annotations.Nullable;

/** An open study and the sweep that may be filling it. Use it from the event thread. */
public final class Session {
  private final Desk desk;
  private final List<Runnable> listeners = new ArrayList<>();
  private Facts facts;
  private Progress progress;
  private @Nullable Attempt attempt;
  private String problem = "";

  /** What is known of a study without asking the disk again. */
  public record Facts(
      Study study,
      Study.Status status,
      List<String> failures,
      List<ChartKind> kinds,
      List<StudyTable> tables,
      List<ChartSpec> charts) {
    public static Facts read(Path file) {
      Study study = Study.open(file);
      return new Facts(
          study,
          study.status(),
          study.failures(),
          Charts.kinds(study),
          Arrays.stream(StudyTable.values()).filter(table -> table.existsIn(study)).toList(),
          Charts.of(study));
    }

    Progress progress() {
      return new Progress(
          status.runs(),
          status.finished()
              ? status.runs()
              : (long) study.info().combinations() * study.info().repetitions(),
          Double.NaN);
    }
  }

  /** One stretch of running. */
  private static final class Attempt {
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    volatile boolean stopWanted;
  }

  public Session(Desk desk, Facts facts) {
    this.desk = desk;
    this.facts = facts;
    progress = facts.progress();
  }

  Facts facts() {
    return facts;
  }

  Study study() {
    return facts.study();
  }

  Progress progress() {
    return progress;
  }

  boolean running() {
    return attempt != null;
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

  /** Computes whatever the study lacks. */
  public void resume() {
    if (running()) {
      return;
    }
    Attempt started = new Attempt();
    Path file = study().file();
    int threads = desk.memory.threads();
    attempt = started;
    problem = "";
    changed();
    desk.job()
        .start(
            () -> sweep(file, threads, started),
            done -> finish(started),
            failure -> {
              problem = desk.sentence(failure);
              finish(started);
            });
  }

  private boolean sweep(Path file, int threads, Attempt started) {
    try (StudyWriter writer = StudyWriter.open(file)) {
      Plan plan = writer.plan(desk.models());
      Sweep sweep = new Sweep(writer, plan, threads, Shard.WHOLE);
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
            () -> Facts.read(file),
            read -> {
              facts = read;
              progress = read.progress();
              then.run();
            },
            failure -> {
              problem = desk.sentence(failure);
              then.run();
            });
  }

  /** Looks for runs that another program has added. */
  void poll() {
    if (!running() && !facts.status().finished()) {
      Study study = study();
      new Job(failure -> {})
          .start(
              study::status,
              status -> {
                if (!running() && !status.equals(facts.status())) {
                  reload(study().file(), this::changed);
                }
              });
    }
  }

  /** Done, on the event thread, once every finished run is saved and the file is free. */
  public CompletableFuture<Boolean> pause() {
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
    boolean wasRunning = running();
    Study old = study();
    if (FileChecks.same(old.file(), target)) {
      return;
    }
    Runnable goOn =
        () -> {
          changed();
          if (wasRunning) {
            resume();
          }
        };
    Job.after(
        pause(),
        () ->
            desk.job()
                .start(
                    desk.mustFinish(() -> old.copyTo(target)),
                    done ->
                        reload(
                            target,
                            () -> {
                              desk.memory.remember(target);
                              desk.navigator.announce("Saved " + target);
                              if (FileChecks.folder(old.file())
                                  .equals(desk.folders.studies().toAbsolutePath())) {
                                new Job(leftBehind -> {})
                                    .start(
                                        desk.mustFinish(() -> StudyWriter.delete(old.file())),
                                        deleted -> {});
                              }
                              goOn.run();
                            }),
                    failure -> {
                      desk.complain(failure);
                      goOn.run();
                    }));
  }
}
