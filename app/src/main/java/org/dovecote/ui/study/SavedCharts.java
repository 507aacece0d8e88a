package org.dovecote.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;

/** A study's list of charts. Every change is saved into the study shortly after it is made. */
final class SavedCharts {
  private static final int PAUSE_MILLIS = 500;

  private final AppContext context;
  private final StudySession session;
  private final List<ChartSpec> charts;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> save());
  private CompletableFuture<Boolean> lastSave = CompletableFuture.completedFuture(true);

  SavedCharts(AppContext context, StudySession session) {
    this.context = context;
    this.session = session;
    charts = new ArrayList<>(session.overview().charts());

    pause.setRepeats(false);
  }

  List<ChartSpec> all() {
    return List.copyOf(charts);
  }

  void change(Consumer<List<ChartSpec>> change) {
    change.accept(charts);

    pause.restart();
  }

  /** Saves any waiting change now. */
  void flush() {
    if (pause.isRunning()) {
      pause.stop();
      save();
    }
  }

  /** After any earlier save, and into whichever file the study is in by then. */
  private void save() {
    CompletableFuture<?> turn = CompletableFuture.allOf(lastSave, session.saving());
    CompletableFuture<Boolean> ended = context.beginWrite();
    lastSave = ended;
    BackgroundTask.after(
        turn,
        () -> {
          Study study = session.study();
          List<ChartSpec> newest = all();
          context
              .newTask()
              .start(
                  () -> {
                    study.saveCharts(newest);
                    return true;
                  },
                  ended::complete,
                  failure -> {
                    context.navigator.announce(
                        "The chart's settings were not saved: " + context.describeError(failure));
                    ended.complete(false);
                  });
        });
  }
}
