package org.dovecote.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.HeldSettings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.StopReason;
import org.dovecote.replay.WatchedRun;
import org.dovecote.results.RunResult;
import org.dovecote.results.Shares;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.context.ModelGate;
import org.dovecote.ui.viewer.RunViewer;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;

/** Lists the runs of one combination, and opens the chosen one in the viewer. */
final class RunPicker {
  private static final int MAX_LISTED = 1000;

  private record Row(long number, String text) {}

  private RunPicker() {}

  /** All clicks share {@code task}, so that a double click lists the runs only once. */
  static void open(
      AppContext context, BackgroundTask task, Study study, Figure.Hit hit, ResolvedChart chart) {
    task.start(
        () -> rows(study, hit.position(), shown(chart)),
        rows -> {
          JList<Row> list = Controls.list("runs", "Runs", Row::text);
          list.setListData(rows.toArray(Row[]::new));
          list.setSelectedIndex(0);
          JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
          content.add(Dialogs.wrappedText(hit.text() + side(chart)));
          content.add(new JScrollPane(list), "height 240!, wmax 760");
          if (study.info().model().isEmpty()) {
            context.dialogs.showMessage("Runs at this point", content);
          } else if (context.dialogs.ask("Runs at this point", content, "Watch this run") == 0
              && !list.isSelectionEmpty()) {
            watch(context, study, list.getSelectedValue().number());
          }
        });
  }

  /** A point of a difference map stands for two combinations, and leads to the second. */
  private static String side(ResolvedChart chart) {
    if (!chart.options().contains(ChartOption.BETWEEN)) {
      return "";
    }
    StudySetting setting = chart.role(ChartOption.CURVES).orElseThrow();
    return "\nThese are the runs of one side, "
        + setting.describe(HeldSettings.findValue(setting, chart.contrast().second()))
        + ".";
  }

  /** A chart with no measure to choose, such as a phase map, is of all the shares. */
  private static List<Measure> shown(ResolvedChart chart) {
    List<Measure> shares =
        chart.options().contains(ChartOption.MEASURE)
            ? List.of()
            : Shares.of(chart.results()).measures();
    return shares.isEmpty() ? chart.shownMeasures() : shares;
  }

  private static List<Row> rows(Study study, int position, List<Measure> measures) {
    List<Row> rows = new ArrayList<>();
    study.forEachRunAt(
        position,
        run -> {
          if (rows.size() < MAX_LISTED) {
            rows.add(
                new Row(
                    run.number(),
                    "Repetition "
                        + run.repetition()
                        + ":   "
                        + outcome(study.info(), run.result(), measures)));
          }
        });
    return rows;
  }

  private static String outcome(StudyInfo info, RunResult result, List<Measure> measures) {
    if (result.failure() != null) {
      return "failed (" + result.failure() + ")";
    }
    // One that is recorded only over time has no final value.
    return measures.stream()
            .filter(measure -> info.measureIndex(measure.id()) >= 0)
            .map(
                measure ->
                    measure.label()
                        + " "
                        + Numbers.rounded(result.measure(info.measureIndex(measure.id())), 4))
            .collect(Collectors.joining(",  "))
        + (result.stopReason() == StopReason.STEP_LIMIT ? "   (reached the step limit)" : "");
  }

  /** Watches the run with this number in the runs table. */
  static void watch(AppContext context, Study study, long number) {
    new ModelGate(context)
        .pass(
            study::design,
            design ->
                context
                    .newTask()
                    .start(
                        () -> WatchedRun.of(study, number, context.models()),
                        watched -> context.navigator.show(new RunViewer(context, watched))));
  }
}
