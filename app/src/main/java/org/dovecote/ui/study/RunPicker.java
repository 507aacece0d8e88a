package org.dovecote.ui.study;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.charts.figure.Figure;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.StopReason;
import org.dovecote.replay.WatchedRun;
import org.dovecote.results.Run;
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

  private RunPicker() {}

  /** All clicks share {@code task}, so that a double click lists the runs only once. */
  static void open(
      AppContext context, BackgroundTask task, Study study, Figure.Hit hit, Measure measure) {
    task.start(
        () -> runs(study, hit.position()),
        runs -> {
          int index = study.info().measures().indexOf(measure);
          JList<Run> list =
              Controls.list(
                  "runs",
                  "Runs",
                  run ->
                      "Repetition "
                          + run.repetition()
                          + ":   "
                          + (run.result().failure() != null
                              ? "failed (" + run.result().failure() + ")"
                              : measure.label()
                                  + " "
                                  + Numbers.rounded(run.result().measure(index), 4)
                                  + (run.result().stopReason() == StopReason.STEP_LIMIT
                                      ? "   (reached the step limit)"
                                      : "")));
          list.setListData(runs.toArray(Run[]::new));
          list.setSelectedIndex(0);
          JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
          content.add(Dialogs.wrappedText(hit.text()));
          content.add(new JScrollPane(list), "height 240!");
          if (study.info().model().isEmpty()) {
            context.dialogs.showMessage("Runs at this point", content);
          } else if (context.dialogs.ask("Runs at this point", content, "Watch this run") == 0
              && !list.isSelectionEmpty()) {
            watch(context, study, list.getSelectedValue().number());
          }
        });
  }

  private static List<Run> runs(Study study, int position) {
    List<Run> runs = new ArrayList<>();
    study.forEachRunAt(
        position,
        run -> {
          if (runs.size() < MAX_LISTED) {
            runs.add(run);
          }
        });
    return runs;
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
