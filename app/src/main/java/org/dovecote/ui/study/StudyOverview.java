package org.dovecote.ui.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.charts.Charts;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.platform.SyncedFolders;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.sweep.PendingRuns;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;
import org.dovecote.table.StudyTable;

/**
 * What is known of a study without asking the disk again.
 *
 * @param notices how the study came about, why runs failed, and any risk to those still to come
 * @param beingRun whether a sweep held the file when this was read
 * @param progress how many runs the file holds, of those that it is to hold
 */
public record StudyOverview(
    Study study,
    Study.Status status,
    boolean beingRun,
    boolean modelIsFile,
    Shard shard,
    Progress progress,
    List<String> notices,
    List<ChartKind> kinds,
    List<StudyTable> tables,
    List<ChartSpec> charts) {

  public static StudyOverview read(Path file) {
    Study study = Study.open(file);
    Study.Status status = study.status();

    return new StudyOverview(
        study,
        status,
        study.isBeingRun(),
        study.hasModelFiles(),
        Shard.of(study),
        PendingRuns.progressOf(study, status),
        Stream.of(
                NoticeText.of(study.notices().all()).stream(),
                SyncedFolders.warning(file).filter(warning -> !status.finished()).stream())
            .flatMap(some -> some)
            .toList(),
        Charts.kinds(study),
        Arrays.stream(StudyTable.values()).filter(table -> table.existsIn(study)).toList(),
        Charts.of(study, study.metadata().charts()));
  }

  /** Whether there is nothing left to compute in this file, which may be one part of a study. */
  boolean complete() {
    return status.finished() || (shard.count() > 1 && progress.saved() >= progress.total());
  }

  /** False once another program has added runs or changed the design. This reads the file. */
  boolean isCurrent() {
    return study.isCurrent() && study.status().equals(status) && study.isBeingRun() == beingRun;
  }
}
