package org.dovecote.sweep;

import java.io.File;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.dovecote.design.Design;
import org.dovecote.files.StorageException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Simulation;
import org.dovecote.plugins.ScriptedRun;
import org.dovecote.results.Notice;
import org.dovecote.results.RunResult;
import org.dovecote.results.StudyInfo;

/** Plays one run to its end and keeps what the design asks for. */
final class RunExecutor {

  private static final Pattern FOLDERS =
      Pattern.compile("(?<![\\w)])(?:[A-Za-z]:)?(?:[/\\\\]+[^/\\\\\\s]++)*[/\\\\](?=\\S)");

  private final Design design;
  private final StudyInfo info;
  private final Set<String> wanted = new HashSet<>();
  private final int seriesColumns;
  private final boolean forKeeps;
  private final Set<Notice> findings = new CopyOnWriteArraySet<>();

  /** {@code forKeeps} is false for trials and replays, which leave out the final commands. */
  RunExecutor(Design design, StudyInfo info, boolean forKeeps) {
    this.forKeeps = forKeeps;
    this.design = design;
    this.info = info;
    wanted.addAll(design.recording().measures());
    wanted.addAll(design.recording().overTime());
    seriesColumns = info.seriesColumns().size();
  }

  /** Empty if it was stopped first. A model that throws gives a failed run. */
  Optional<RunResult> run(RunStart start, BooleanSupplier stopped) {
    try {
      return play(start, stopped);
    } catch (OutOfMemoryError | StorageException e) {
      // It says nothing about this run, so it is not stored as its result.
      throw e;
    } catch (Throwable e) {
      // Checked exceptions too, which Kotlin, Scala and Groovy throw undeclared.
      return Optional.of(RunResult.failed(reason(e)));
    }
  }

  /** One line, with files named without their folders, since a study may be mailed. */
  private static String reason(Throwable failure) {
    // The home folder is taken first, as its name may hold spaces.
    String home = System.getProperty("user.home") + File.separator;
    return Objects.toString(failure.getMessage(), "")
        .lines()
        .filter(line -> !line.isBlank())
        .findFirst()
        .map(line -> FOLDERS.matcher(line.replace(home, File.separator)).replaceAll(""))
        .orElse(failure.getClass().getSimpleName());
  }

  private Optional<RunResult> play(RunStart start, BooleanSupplier stopped) {
    Simulation run = start.begin(Collections.unmodifiableSet(wanted));
    Deadline deadline = new Deadline(design.timeLimit());
    try (deadline) {
      Optional<RunResult> result =
          play(run, start, () -> deadline.hasPassed() || stopped.getAsBoolean());
      return result.isEmpty() && deadline.hasPassed() ? outOfTime() : result;
    } catch (RuntimeException e) {
      if (deadline.hasPassed()) {
        return outOfTime();
      }
      throw e;
    } finally {
      run.close();
    }
  }

  private Optional<RunResult> outOfTime() {
    return Optional.of(
        RunResult.failed(
            "It passed the time limit of "
                + Numbers.count(design.timeLimit(), "second")
                + " for a run."));
  }

  private Optional<RunResult> play(Simulation run, RunStart start, BooleanSupplier stopped) {
    int every = design.recording().every();
    RunRecorder recorder = new RunRecorder(run, start, info, seriesColumns);
    int step = 0;
    int advanced;
    do {
      if (stopped.getAsBoolean()) {
        return Optional.empty();
      }
      if (every > 0
          && (step % every == 0 || run.shockStep().orElse(-1) == step)
          && (!(run instanceof ScriptedRun scripted) || scripted.isDueForARecord())) {
        recorder.record(step);
      }
      advanced = run.advance(every > 0 ? every - step % every : Integer.MAX_VALUE);
      step += advanced;
    } while (advanced > 0);
    if (every > 0) {
      recorder.record(step);
    }
    return Optional.of(recorder.result(() -> finish(run)));
  }

  private void finish(Simulation run) {
    if (forKeeps && run instanceof ScriptedRun scripted) {
      scripted.finish();
      scripted.overwritten().stream()
          .flatMap(id -> info.setting(id).stream())
          .filter(setting -> !setting.values().equals(List.of(setting.parameter().defaultValue())))
          .forEach(setting -> findings.add(new Notice.Overwritten(setting.label())));
    }
  }

  /** What its runs have shown that a reader must know. */
  List<Notice> findings() {
    return List.copyOf(findings);
  }
}
