package org.dovecote.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.platform.Exit;
import org.dovecote.platform.SyncedFolders;
import org.dovecote.prose.AnswerText;
import org.dovecote.prose.Caveats;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Notice;
import org.dovecote.search.Answer;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.Sweep;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.table.RunCensus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Runs a sweep in a terminal: its threads, its progress, and Ctrl-C. */
final class SweepOptions {
  private static final long GOODBYE_SECONDS = 20;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "How many runs go at once. By default one for each core, as far as memory allows.")
  private @Nullable String threads;

  int asked() {
    return threads == null
        ? ThreadBudget.cores()
        : (int) Numbers.whole("--threads", threads, 1, ThreadBudget.MAX);
  }

  /** Refuses a plan that does not fit in memory. */
  int threads(Plan plan, Terminal terminal) {
    int asked = asked();
    int fitting = ThreadBudget.affordable(plan, asked);
    if (fitting < asked) {
      terminal.notice(
          "Using " + Numbers.count(fitting, "thread") + ", as memory holds no more runs at once.");
    }
    return fitting;
  }

  /** Closes the writer, and returns false if the sweep was interrupted. */
  static boolean run(StudyWriter writer, Plan plan, int threads, Shard shard, Terminal terminal) {
    SyncedFolders.warning(writer.study().file())
        .filter(warning -> !writer.study().isFinished())
        .ifPresent(terminal::notice);
    CountDownLatch done = new CountDownLatch(1);
    List<Notice> known = writer.study().notices().lasting();
    try {
      Sweep sweep;
      boolean finished;
      try (writer;
          ProgressLine line = new ProgressLine(terminal)) {
        sweep = new Sweep(writer, plan, threads, shard);
        Exit.first(() -> stop(sweep, done));
        finished = sweep.run(progress -> line.show(progress.fraction(), progress.describe()));
      }
      Study study = writer.study();
      String runs = Numbers.count(study.status().runs(), "run");
      if (plan.design().model().source().isPresent()) {
        study.notices().lasting().stream()
            .filter(notice -> !known.contains(notice))
            .map(NoticeText::of)
            .forEach(terminal::notice);
      }
      NoticeText.of(study.notices().failures()).forEach(terminal::notice);
      if (study.status().failed() > 0) {
        terminal.notice(
            "Compute the failed runs again with: dovecote resume \""
                + study.file()
                + "\" --retry-failed");
      }
      if (finished) {
        caveats(study, sweep).forEach(terminal::notice);
        if (shard.count() == 1 && study.info().method().search().isPresent()) {
          terminal.notice(
              String.join(" ", new AnswerText(study.info(), new Answer(study)).sentences()));
        }
      }
      terminal.notice(
          finished
              ? study.file()
                  + " holds "
                  + runs
                  + "; "
                  + Numbers.count(sweep.computedRuns())
                  + " computed now."
              : "Paused with "
                  + runs
                  + " saved; go on with: dovecote resume \""
                  + study.file()
                  + "\"");
      return finished;
    } finally {
      done.countDown();
    }
  }

  private static List<String> caveats(Study study, Sweep sweep) {
    // Reading a million tiny runs back would add a third to their time.
    if (study.info().method().precision() == null
        && sweep.computedRuns() == study.status().runs()) {
      return Caveats.of(sweep.endings());
    }
    Caveats caveats = new Caveats(RunCensus.of(study));
    return Stream.concat(
            caveats.ofRuns().stream(),
            caveats
                .missedPrecision()
                .map(missed -> missed + " To go on, resume with more --repetitions.")
                .stream())
        .toList();
  }

  private static void stop(Sweep sweep, CountDownLatch done) {
    sweep.stop();
    try {
      done.await(GOODBYE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
