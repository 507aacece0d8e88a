package org.dovecote.report;

import java.util.List;
import java.util.Map;
import org.dovecote.comparison.Comparison;
import org.dovecote.design.Sampling;
import org.dovecote.library.StudyTitles;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Results;
import org.dovecote.study.Study;

/**
 * What a report is about: a study, or a comparison of two.
 *
 * @param studies by the names that readers know them by; a lone study has none
 */
public record ReportSubject(
    String title, Results results, Map<String, Results> studies, List<String> notices) {
  public static ReportSubject of(Study study) {
    return new ReportSubject(
        StudyTitles.of(study.info()),
        study,
        Map.of("", study),
        NoticeText.of(study.notices().all()));
  }

  public static ReportSubject of(String title, Comparison both) {
    return new ReportSubject(title, both, both.studies(), List.of());
  }

  boolean isSearch() {
    return results.info().method().search().isPresent();
  }

  /** Whether its single combinations, each run once or twice, say little. */
  boolean hasDullRows() {
    return isSearch() || isSobol();
  }

  private boolean isSobol() {
    Sampling sampling = results.info().method().sampling();
    return sampling != null && sampling.method() == Sampling.Method.SENSITIVITY;
  }
}
