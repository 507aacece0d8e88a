package org.dovecote.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JFrame;
import javax.swing.UIManager;
import javax.swing.plaf.metal.MetalLookAndFeel;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.study.Study;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class EmbeddingTest extends WindowTest {
  @Test
  void aPlainFrameHostsTheWorkbenchAndKeepsItsOwnLook() throws Exception {
    JFrame host =
        GuiActionRunner.execute(
            () -> {
              UIManager.setLookAndFeel(new MetalLookAndFeel());
              JFrame frame = new JFrame("Host");
              frame.add(new Workbench(user.folders().data()));
              frame.pack();
              frame.setVisible(true);
              return frame;
            });
    user.beginSmallExperiment("1");
    user.click("run");
    user.reads("status", "Finished: 45 runs");
    user.picture("chart");

    Workbench workbench = user.robot.finder().findByType(Workbench.class);
    GuiActionRunner.execute(workbench::close).get();
    assertThat(host.isShowing()).isTrue();
    assertThat(UIManager.getLookAndFeel()).isInstanceOf(MetalLookAndFeel.class);
    assertThat(Study.open(onlyStudy()).status().finished()).isTrue();
  }
}
