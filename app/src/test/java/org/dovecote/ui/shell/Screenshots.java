package org.dovecote.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JRootPane;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.testing.Await;
import org.dovecote.testing.WindowTest;
import org.dovecote.ui.widgets.AsyncCanvas;
import org.junit.jupiter.api.Test;

/** Walks through docs/guide.md and saves its pictures: mvn -Pscreenshots -Dquick test. */
class Screenshots extends WindowTest {
  private static final Path IMAGES = Path.of("../docs/images");

  @Test
  void takeTheGuidesPictures() throws IOException {
    Files.createDirectories(IMAGES);
    user.launch(false);
    save("home", user.frame());
    user.click("new");
    user.select("steps", "Game");
    user.reads("status", "about");
    save("game", user.frame());
    user.select("steps", "Vary");
    save("vary", user.frame());
    user.click("run");
    user.reads("status", "Finished");
    AsyncCanvas chart = user.picture("chart");
    Await.until(
        "the last runs are drawn",
        () -> chart.getAccessibleContext().getAccessibleDescription().contains("Mean of 20 runs"));
    user.picture("chart");
    save("results", user.frame());
    user.click("export-chart");
    save(
        "export",
        (RootPaneContainer) SwingUtilities.getWindowAncestor(user.picture("export.preview")));
    user.answer("Cancel");

    user.click("chart", 1 / 6.0, 0.6);
    user.answer("Watch this run");
    user.picture("network");
    for (int step = 1; step <= 30; step++) {
      user.click("step");
      user.reads("status", "Step " + step + ".");
    }
    Stream.of("network", "curve.first", "curve.second").forEach(user::picture);
    save("viewer", user.frame());
  }

  private void save(String name, RootPaneContainer window) throws IOException {
    user.robot.waitForIdle();
    JRootPane root = window.getRootPane();
    BufferedImage image =
        new BufferedImage(root.getWidth(), root.getHeight(), BufferedImage.TYPE_INT_RGB);
    GuiActionRunner.execute(() -> root.printAll(image.createGraphics()));
    assertThat(ImageIO.write(image, "png", IMAGES.resolve(name + ".png").toFile())).isTrue();
  }
}
