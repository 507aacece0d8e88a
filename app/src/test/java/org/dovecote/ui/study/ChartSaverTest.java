package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JPanel;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.platform.UserFolders;
import org.dovecote.study.Metadata;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.UserPreferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartSaverTest {
  @TempDir Path folder;

  @Test
  void flushWaitsForAChangeWhoseTimerWentOffWhileTheWindowWasBusy() {
    new Shell(folder).ok("run " + Shell.SMALL + " --out @s.dovecote");
    Metadata file = Study.open(folder.resolve("s.dovecote")).metadata();
    UserFolders home = UserFolders.under(folder.resolve("home"));
    CompletableFuture<List<ChartSpec>> saved =
        GuiActionRunner.execute(
            () -> {
              AppContext context =
                  new AppContext(new JPanel(), home, new UserPreferences(home), null);
              ChartList charts = new ChartList(List.of(ChartSpec.of(ChartKind.LINE)));
              ChartSaver saver =
                  new ChartSaver(
                      context, charts, () -> CompletableFuture.completedFuture(true), () -> file);
              charts.edit(chart -> chart.with(ChartOption.NAME, "Mine"));
              // The timer goes off meanwhile, and its event has to wait behind this one.
              Thread.sleep(2L * ChartSaver.PAUSE_MILLIS);
              return saver.flush().thenApply(done -> file.charts());
            });
    assertThat(saved.join()).extracting(ChartSpec::name).containsExactly("Mine");
  }
}
