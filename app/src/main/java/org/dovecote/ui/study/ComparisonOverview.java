package org.dovecote.ui.study;

import java.nio.file.Path;
import java.util.List;
import org.dovecote.charts.Charts;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.library.ComparisonFile;
import org.dovecote.library.Comparisons;
import org.dovecote.library.StudyLibrary;

/**
 * What is known of a saved comparison without asking the disk again.
 *
 * @param offered one chart of each kind that it can have
 */
public record ComparisonOverview(
    ComparisonFile saved,
    String title,
    Comparison both,
    List<ChartSpec> charts,
    List<ChartSpec> offered) {
  public static ComparisonOverview read(Path file, StudyLibrary library) {
    ComparisonFile saved = new ComparisonFile(file);
    Comparison both = new Comparisons(library).open(saved);
    return new ComparisonOverview(
        saved,
        saved.title(),
        both,
        Charts.of(both, saved.charts()),
        Charts.comparing(both, List.of()));
  }
}
