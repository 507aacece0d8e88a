package org.dovecote.ui.study;

import java.util.List;
import org.dovecote.charts.KeptLayout;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.plan.Plan;
import org.dovecote.results.StudyInfo;
import org.dovecote.study.StudyMetadata;
import org.dovecote.study.StudyWriter;

/** Gives a study a larger design, from the window or the command line. */
public final class StudyGrowth {
  private StudyGrowth() {}

  public static void extend(StudyWriter writer, Plan larger) {
    StudyMetadata metadata = writer.study().metadata();
    List<ChartSpec> saved = metadata.charts();
    List<ChartSpec> kept = KeptLayout.of(writer.study(), StudyInfo.of(larger), saved);
    writer.extend(larger);
    if (!kept.equals(saved)) {
      metadata.saveCharts(kept);
    }
  }
}
