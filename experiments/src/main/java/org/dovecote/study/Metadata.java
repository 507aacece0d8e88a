package org.dovecote.study;

import java.util.List;
import org.dovecote.chartspec.ChartSpec;

/** What its owner can change about a study or a comparison. */
public interface Metadata {
  List<ChartSpec> charts();

  void saveCharts(List<ChartSpec> charts);

  void rename(String name);

  String notes();

  void saveNotes(String notes);
}
