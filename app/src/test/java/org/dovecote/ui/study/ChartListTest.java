package org.dovecote.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.junit.jupiter.api.Test;

class ChartListTest {
  private static final ChartSpec MAP = ChartSpec.of(ChartKind.CONTOUR);
  private static final ChartSpec LINE = ChartSpec.of(ChartKind.LINE);

  @Test
  void aRemovedChartComesBackInItsPlace() {
    GuiActionRunner.execute(
        () -> {
          ChartList charts = new ChartList(List.of(MAP, LINE));
          charts.removeSelected();
          assertThat(charts.all()).containsExactly(LINE);
          charts.undo();
          assertThat(charts.all()).containsExactly(MAP, LINE);
          assertThat(charts.selected()).isEqualTo(MAP);
        });
  }

  @Test
  void typingInOneFieldIsOneStep() {
    GuiActionRunner.execute(
        () -> {
          ChartList charts = new ChartList(List.of(MAP));
          charts.edit(spec -> spec.with(ChartOption.REVERSE, true));
          Stream.of("D", "Do", "Doves")
              .forEach(text -> charts.edit(spec -> spec.with(ChartOption.TITLE, text)));
          charts.undo();
          assertThat(charts.selected()).isEqualTo(MAP.with(ChartOption.REVERSE, true));
          charts.undo();
          assertThat(charts.selected()).isEqualTo(MAP);
          assertThat(charts.canUndo()).isFalse();
        });
  }
}
