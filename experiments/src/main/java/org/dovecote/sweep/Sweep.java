package org.dovecote.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.dovecote.design.Design;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Routine;
import org.dovecote.design.Search;
import org.dovecote.files.StorageException;
import org.dovecote.input.Names;
import org.dovecote.plan.Plan;
import org.dovecote.plan.PlannedCombination;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.plugins.ScriptedModel;
import org.dovecote.results.Notice;
import org.dovecote.results.RunEndings;
import org.dovecote.results.RunResult;
import org.dovecote.results.Stage;
import org.dovecote.results.StoredCombination;
import org.dovecote.study.NewRun;
import org.dovecote.study.StudyWriter;
import org.jspecify.annotations.Nullable;

/**
 * Computes the runs that a study lacks. Workers only simulate; the thread that calls {@link #run}
 * commits their results, so a crash loses a fraction of a second of finished work.
 */
public final class Sweep {
  private static final Duration COMMIT_INTERVAL = Duration.ofMillis(400);

  /**
   * How long a stopped sweep waits for a step to end before it leaves that step's thread behind.
   */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final StudyWriter writer;
  private final Plan plan;
  private final Shard shard;
  private final int threads;
  private final RunExecutor executor;
  private final long numbersTaken;
  private final RunEndings.Counter endings;
  private final AtomicReference<@Nullable Throwable> crash = new AtomicReference<>();
  private volatile boolean stopped;
  private volatile long stoppedAtNanos;
  private volatile Progress progress = Progress.of(0, 0);
  private final SpeedEstimator speed = new SpeedEstimator();
  private long computedRuns;
  private volatile List<StoredCombination> added = List.of();

  public Sweep(StudyWriter writer, Plan plan, int threads, Shard shard) {
    this.writer = writer;
    this.plan = plan;
    this.shard = shard;
    this.threads = ThreadBudget.affordable(plan, threads);
    executor = new RunExecutor(plan.design(), writer.study().info(), true);
    endings = new RunEndings.Counter(writer.study().info());
    numbersTaken = writer.study().metadata().numbersTaken();
  }

  /** Returns true once every run is saved, or false if it was stopped first. */
  public boolean run(Consumer<Progress> afterEachCommit) {
    try {
      return runAll(afterEachCommit);
    } finally {
      plan.design().model().release();
    }
  }

  private boolean runAll(Consumer<Progress> afterEachCommit) {
    // What an earlier release finished stays finished, though today's rules might add to it.
    boolean more = !writer.study().isFinished();
    boolean hasWork = more;
    if (hasWork) {
      writer.noteDataFiles(ModelHabits.of(plan.design().model()).dataFiles(plan.design()));
      if (writer.study().status().runs() == 0) {
        runOnce(Routine.Place.BEFORE_ALL);
      }
    }
    PendingRuns.Complete complete = PendingRuns.Complete.NOTHING;
    while (more && !stopped) {
      added = writer.study().addedCombinations();

      PendingRuns pendingRuns = new PendingRuns(writer.study(), shard, complete);
      Progress known = pendingRuns.progress();
      progress =
          new Progress(
              known.saved(), known.total(), known.estimated(), progress.secondsLeft(), phase());
      afterEachCommit.accept(progress);
      work(pendingRuns, afterEachCommit);
      if (progress.saved() >= pendingRuns.maximumRuns()) {
        complete = pendingRuns.completed();
        // A part of a study has too few results to choose from.
        more = shard.count() == 1 && NextRound.add(writer, plan);
      }
    }
    if (hasWork && !more) {
      runOnce(Routine.Place.AFTER_ALL);
    }
    if (!more && shard.count() == 1) {
      writer.setFinished(true);
    }
    return !more;
  }

  private void runOnce(Routine.Place place) {
    Routine routine = plan.design().routine();
    if (!routine.code(place).isEmpty() && plan.design().model() instanceof ScriptedModel scripted) {
      Optional<String> problem =
          shard.count() > 1
              ? Optional.of("were left out, as the study was computed in parts")
              : scripted.runOnce(routine, place).map(reason -> "failed (" + reason + ")");
      problem.ifPresent(
          words ->
              writer.note(
                  List.of(
                      new Notice.Quoted(
                          "The " + Names.inSentence(place.label()) + " " + words + ".",
                          Notice.Subject.READING))));
    }
  }

  /** Each round adds to the total, so the user is told that more will come. */
  private String phase() {
    RoundRule rule = plan.roundRule();
    if (rule == null || shard.count() > 1) {
      return "";
    }
    int round = writer.study().lastRound();
    return round == 0
        ? (rule instanceof Search ? "first sample" : "before " + rule.activity())
        : rule.activity() + ", round " + round + " of " + Math.max(round, rule.rounds());
  }

  private PlannedCombination combination(int position) {
    return position < plan.combinations()
        ? plan.combination(position)
        : plan.combination(added.get(position - plan.combinations()).values());
  }

  /** From any thread. Finished runs are saved; those under way are dropped, to be run again. */
  public void stop() {
    if (!stopped) {
      stoppedAtNanos = System.nanoTime();
      stopped = true;
    }
  }

  /** The runs computed by this sweep, as opposed to those that the study already had. */
  public long computedRuns() {
    return computedRuns;
  }

  /** Those of the runs that it computed, once it has finished. */
  public RunEndings endings() {
    return endings.finish(writer.study().observed());
  }

  private void work(PendingRuns pendingRuns, Consumer<Progress> afterEachCommit) {
    PrimitiveIterator.OfInt pending = pendingRuns.iterator();
    Stage stage = Stage.of(plan.design(), writer.study().lastRound());
    int workers = Math.min(threads, pendingRuns.size());
    ResultQueue queue = new ResultQueue(workers);
    List<Thread> running = new ArrayList<>();
    for (int index = 1; index <= workers; index++) {
      Thread worker =
          new Thread(() -> simulate(pendingRuns, pending, stage, queue), "dovecote-run-" + index);
      worker.setDaemon(true);
      worker.start();
      running.add(worker);
    }
    try {
      for (boolean last = false; !last && !queue.isDrained(); ) {
        last = stopped && System.nanoTime() - stoppedAtNanos > GRACE.toNanos();
        commit(queue.take(last ? Duration.ZERO : COMMIT_INTERVAL));
        afterEachCommit.accept(progress);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (!queue.isDrained()) {
        stop();
        queue.abandon();
        running.forEach(Thread::interrupt);
      }
    }
    Throwable failure = crash.get();
    if (failure instanceof OutOfMemoryError) {
      throw new StorageException(
          "Memory ran out; the finished runs are saved, so resume with fewer threads or more"
              + " memory.",
          failure);
    }
    if (failure instanceof StorageException outside) {
      throw outside;
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }

  private void commit(List<NewRun> runs) {
    if (!runs.isEmpty()) {
      writer.note(executor.findings());
      writer.commit(runs);
      computedRuns += runs.size();
      long saved = progress.saved() + runs.size();

      progress =
          new Progress(
              saved,
              progress.total(),
              progress.estimated(),
              speed.secondsPerRun(computedRuns) * (progress.total() - saved),
              progress.phase());
    }
  }

  private void simulate(
      PendingRuns pendingRuns, PrimitiveIterator.OfInt pending, Stage stage, ResultQueue queue) {
    try {
      for (int index = next(pending); index >= 0; index = next(pending)) {
        PlannedCombination settings = combination(pendingRuns.position(index));
        int repetition = pendingRuns.repetition(index);
        Design design = plan.design();
        RunStart start =
            RunStart.of(
                design,
                settings,
                repetition,
                numbersTaken
                    + design
                        .routine()
                        .runNumber(pendingRuns.position(index), repetition, design.repetitions()));
        Optional<RunResult> result = executor.run(start, () -> stopped);
        // A model may leave its thread interrupted, which must not reach the next run.
        Thread.interrupted();
        // Ctrl-C also reaches a model's own processes, so a failure after it is not the run's.
        if (result.isPresent() && !(stopped && result.get().failure() != null)) {
          endings.add(result.get(), settings::applied);
          queue.put(
              new NewRun(
                  pendingRuns.position(index),
                  StoredCombination.key(settings.changed()),
                  repetition,
                  start.seed(),
                  stage,
                  result.get()));
        }
      }
    } catch (InterruptedException abandoned) {
      stop();
    } catch (Throwable e) {
      crash.compareAndSet(null, e);
      stop();
    } finally {
      queue.producerFinished();
    }
  }

  private synchronized int next(PrimitiveIterator.OfInt pending) {
    return !stopped && pending.hasNext() ? pending.nextInt() : -1;
  }
}
