package org.dovecote.ui.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Metadata;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;

/** Saves a list of charts into its study or comparison, shortly after each change. */
final class ChartSaver {
  static final int PAUSE_MILLIS = 500;

  private final AppContext context;
  private final Supplier<CompletableFuture<?>> moving;
  private final Supplier<Metadata> target;
  private final ChartList charts;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> save());
  private CompletableFuture<Boolean> lastSave = CompletableFuture.completedFuture(true);

  /** The timer cannot say: it stops running when it goes off, while its event may still wait. */
  private boolean unsaved;

  /** {@code moving} completes once the file is no longer on the move. */
  ChartSaver(
      AppContext context,
      ChartList charts,
      Supplier<CompletableFuture<?>> moving,
      Supplier<Metadata> target) {
    this.context = context;
    this.moving = moving;
    this.target = target;
    this.charts = charts;
    charts.onChange(
        () -> {
          unsaved = true;
          pause.restart();
        });

    pause.setRepeats(false);
  }

  /** Saves any waiting change now, and is done once it is in the file. */
  CompletableFuture<Boolean> flush() {
    if (unsaved) {
      save();
    }
    return lastSave;
  }

  /** After any earlier save, and into whichever file the study is in by then. */
  private void save() {
    unsaved = false;
    pause.stop();
    CompletableFuture<?> turn = CompletableFuture.allOf(lastSave, moving.get());
    CompletableFuture<Boolean> ended = context.beginWrite();
    lastSave = ended;
    BackgroundTask.after(
        turn,
        () -> {
          Metadata file = target.get();
          List<ChartSpec> newest = charts.all();
          context
              .newTask()
              .start(
                  () -> {
                    file.saveCharts(newest);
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
