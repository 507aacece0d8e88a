package org.dovecote.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JRootPane;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.examples.Example;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.testing.Await;
import org.dovecote.testing.WindowTest;
import org.dovecote.ui.help.ModelPictures;
import org.dovecote.ui.widgets.AsyncCanvas;
import org.dovecote.ui.widgets.Thumbnail;
import org.junit.jupiter.api.Test;

/** Draws the examples' thumbnails and the manual's pictures: mvn -Pscreenshots -Dquick test. */
class Screenshots extends WindowTest {
  private static final Path IMAGES = Path.of("../docs/images");

  /**
   * From each example's own full run. The built copy is written too, for the home screen's picture.
   */
  private void drawThumbnails() throws IOException {
    for (Example example : Example.all()) {
      shell.ok("run " + example.name() + " --out @" + example.name() + ".dovecote");
      Study study = Study.open(folder.resolve(example.name() + ".dovecote"));
      Figure figure =
          study.metadata().charts().stream()
              .map(chart -> Charts.figure(study, chart))
              .filter(drawn -> !drawn.caption().contains("Every value is"))
              .findFirst()
              .orElseThrow();
      BufferedImage image = Thumbnail.draw(figure, ExamplePictures.SIZE);
      for (String root : List.of("src/main/resources", "target/classes")) {
        Path file = Path.of(root, "org/dovecote/ui/shell", ExamplePictures.resource(example));
        Files.createDirectories(file.getParent());
        assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
      }
    }
  }

  @Test
  void takeTheGuidesPictures() throws IOException {
    Files.createDirectories(IMAGES);
    ModelPictures.draw(IMAGES);
    drawThumbnails();
    shell.ok("chart @plane.dovecote --dpi 220 --force --out " + IMAGES.resolve("plane.png"));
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
        () -> chart.getAccessibleContext().getAccessibleDescription().contains("Mean of 10 runs"));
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
    for (String example : List.of("shock", "plane")) {
      String name = example + ".dovecote";
      user.drop(
          Files.copy(
              folder.resolve(name),
              Files.createDirectories(folder.resolve("Thesis")).resolve(name)));
      user.reads("heading", Example.named(example).design(ModelRegistry.bundled()).title());
    }
    user.showTab(0);
    Stream.of(
            "cooperation-by-t-s-and-q",
            "does-cooperation-recover-from-a-shock",
            "what-does-rewiring-do-to-each-game")
        .forEach(study -> user.find("picture." + study, Thumbnail.class));
    save("library", user.frame());

    user.click("new");
    user.pick("model", "Any game that you type in");
    user.select("steps", "Game");
    user.click("card.dilemma-with-loners");
    user.reads("status", "about");
    save("sheet", user.frame());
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
