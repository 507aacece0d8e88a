package org.dovecote.charts.resolve;

import java.util.List;
import java.util.Optional;
import org.dovecote.table.TextTable;

/** What a chart has worked out, as a report gives it: in sentences, and perhaps as a table. */
public record Findings(List<String> sentences, Optional<TextTable> table) {
  public static final Findings NONE = new Findings(List.of(), Optional.empty());
}
