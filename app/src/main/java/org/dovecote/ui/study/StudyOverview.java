package org.dovecote.ui.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.charts.Charts;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.sweep.PendingRuns;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;
import org.dovecote.table.StudyTable;

/**
 * What is known of a study without asking the disk again.
 *
 * @param notices how the study came about, and why runs failed
 * @param beingRun whether a sweep held the file when this was read
 * @param runsDue how many runs the file is to hold; with a precision, at most
 */
public record StudyOverview(
    Study study,
    Study.Status status,
    boolean beingRun,
    Shard shard,
    long runsDue,
    List<String> notices,
    List<ChartKind> kinds,
    List<StudyTable> tables,
    List<ChartSpec> charts) {

  public static StudyOverview read(Path file) {
    Study study = Study.open(file);
    Study.Status status = study.status();
    Shard shard = Shard.of(study);
    long planned =
        shard.count() > 1
            ? new PendingRuns(study, shard).maximumRuns()
            : (long) study.info().combinations() * study.info().repetitions();
    return new StudyOverview(
        study,
        status,
        study.isBeingRun(),
        shard,
        status.finished() ? status.runs() : planned,
        Stream.concat(study.notices().stream(), study.failures().stream()).toList(),
        Charts.kinds(study),
        Arrays.stream(StudyTable.values()).filter(table -> table.existsIn(study)).toList(),
        Charts.of(study, study.charts()));
  }

  /** Whether there is nothing left to compute in this file, which may be one part of a study. */
  boolean complete() {
    return status.finished() || (shard.count() > 1 && status.runs() >= runsDue);
  }

  /** False once another program has added runs or changed the design. This reads the file. */
  boolean isCurrent() {
    return study.isCurrent() && study.status().equals(status) && study.isBeingRun() == beingRun;
  }

  Progress progress() {
    return new Progress(status.runs(), runsDue, Double.NaN, 0);
  }
}
