package org.dovecote.report;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that a report can have. */
public enum ReportTable {
  SETTINGS("The settings"),
  INDICES("The charts' thresholds and Sobol indices"),
  SUMMARY("The means of the charted results"),
  OTHERS("The means of the other results");

  /** About four pages. */
  private static final int MAX_PRINTED_ROWS = 200;

  private final String label;

  ReportTable(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /**
   * Whether a report has it unless the user chooses. A web page scrolls long tables, and paper
   * cannot.
   */
  public boolean isUsual(ReportSubject subject, ReportFormat format) {
    return switch (this) {
      case SETTINGS, INDICES -> true;
      case SUMMARY ->
          !subject.hasDullRows()
              && (format == ReportFormat.HTML
                  || subject.results().info().combinations() <= MAX_PRINTED_ROWS);
      case OTHERS -> !subject.hasDullRows() && format == ReportFormat.HTML;
    };
  }

  public static Set<ReportTable> usual(ReportSubject subject, ReportFormat format) {
    return Stream.of(values())
        .filter(table -> table.isUsual(subject, format))
        .collect(Collectors.toSet());
  }
}
