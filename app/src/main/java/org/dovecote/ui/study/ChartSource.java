package org.dovecote.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.results.Results;

/** What a chart pane draws from, and what more can be done there. */
interface ChartSource {
  Results results();

  /** What to say in place of a chart while there is no run; otherwise empty. */
  default Optional<String> waitingMessage() {
    return Optional.empty();
  }

  default boolean listsRuns() {
    return false;
  }

  default void listRuns(Figure.Hit hit, ResolvedChart chart) {}

  /** The buttons above a chart, beyond those that every chart has. */
  default List<Tool> tools() {
    return List.of();
  }

  /** A button that is there only for the charts that it suits. */
  record Tool(
      String name,
      String text,
      String tip,
      Predicate<ResolvedChart> suits,
      Consumer<ResolvedChart> action) {}
}
