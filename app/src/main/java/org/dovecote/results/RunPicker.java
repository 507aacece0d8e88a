package org.dovecote.results;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.desk.AppContext;
import org.dovecote.desk.Dialogs;
import org.dovecote.figure.Figure;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.StopReason;
import org.dovecote.study.Run;
import org.dovecote.study.Study;
import org.dovecote.viewer.RunViewer;
import org.dovecote.viewer.WatchedRun;
import org.dovecote.widget.BackgroundTask;
import org.dovecote.widget.Controls;

/** Lists the runs of one combination, and opens the chosen one in the viewer. */
final class RunPicker {
  private static final int MAX_LISTED = 1000;

  private RunPicker() {}

  /** With one job for all clicks, a double click lists the runs once. */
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
          if (study.info().imported()) {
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
    context
        .newTask()
        .start(
            () -> WatchedRun.of(study, number, context.models()),
            watched -> context.navigator.show(new RunViewer(context, watched)));
  }
}
