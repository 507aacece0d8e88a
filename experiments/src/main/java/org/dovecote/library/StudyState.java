package org.dovecote.library;

import java.util.List;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.results.Source;
import org.dovecote.study.Study;
import org.dovecote.sweep.PendingRuns;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;

/** How far a study has come. */
public sealed interface StudyState {
  String describe();

  static StudyState of(Study study) {
    Study.Status status = study.status();
    if (status.finished()) {
      return study.info().source() instanceof Source.Imported
          ? new Imported(status.runs())
          : new Finished(status.runs());
    }
    Progress progress = PendingRuns.progressOf(study, status);
    Shard shard = Shard.of(study);
    if (shard.count() > 1 && progress.saved() >= progress.total()) {
      return new FinishedPart(shard, status.runs());
    }
    return study.isBeingRun() ? new Running(progress) : new Paused(progress);
  }

  record Finished(long runs) implements StudyState {
    @Override
    public String describe() {
      return "Finished, " + Numbers.count(runs, "run");
    }
  }

  record Imported(long runs) implements StudyState {
    @Override
    public String describe() {
      return "Imported, " + Numbers.count(runs, "run");
    }
  }

  record FinishedPart(Shard shard, long runs) implements StudyState {
    @Override
    public String describe() {
      return "Part " + shard.index() + " of " + shard.count() + ", " + Numbers.count(runs, "run");
    }
  }

  record Running(Progress progress) implements StudyState {
    @Override
    public String describe() {
      return "Under way, at " + progress.percent();
    }
  }

  record Paused(Progress progress) implements StudyState {
    @Override
    public String describe() {
      return "Paused at " + progress.percent();
    }
  }

  /** A comparison, with the names of any of its studies that cannot be found. */
  record Compared(List<String> missing) implements StudyState {
    @Override
    public String describe() {
      return missing.isEmpty()
          ? "Comparison"
          : "Comparison that cannot find "
              + Names.listed(missing.stream().map(name -> "“" + name + "”").toList());
    }
  }

  record Unreadable() implements StudyState {
    @Override
    public String describe() {
      return "Cannot be read";
    }
  }
}
