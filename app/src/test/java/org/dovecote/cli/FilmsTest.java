package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.replay.Film;
import org.dovecote.replay.WatchedRun;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.jcodec.api.FrameGrab;
import org.jcodec.common.DemuxerTrackMeta;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.io.NIOUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilmsTest {
  private static final String REPLAY = "replay @s.dovecote --run 1 --force ";

  @TempDir static Path folder;
  private static Shell shell;

  @BeforeAll
  static void runAStudy() {
    shell = new Shell(folder);
    shell.ok(
        "run --set agents=36 --set degree=4 --set network=lattice --set q=0 --set mutation=0.1"
            + " --set T=1.2,1.8 --set max_steps=7 --repetitions 1 --out @s.dovecote");
  }

  @Test
  void aGifHasEachWantedStepAndEndsOnThePictureOfTheEnd() throws IOException {
    shell.ok(REPLAY + "--film @f.gif --every 3 --picture @end.png");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("f.gif").toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).as("steps 0, 3, 6 and 7").isEqualTo(4);
      assertThat(cooperators(reader.read(3)))
          .isEqualTo(cooperators(ImageIO.read(folder.resolve("end.png").toFile())))
          .isNotEqualTo(cooperators(reader.read(0)));
    } finally {
      reader.dispose();
    }
  }

  /** By the colour in the middle of each square of the lattice. */
  private static List<Boolean> cooperators(BufferedImage picture) {
    return IntStream.range(0, 36)
        .mapToObj(
            agent ->
                new Color(picture.getRGB(50 + 100 * (agent % 6), 50 + 100 * (agent / 6))).getRed()
                    < 100)
        .toList();
  }

  @Test
  void anMp4HasAFrameForEachStepWithTheCurveBesideIt() throws Exception {
    shell.ok(REPLAY + "--film @f.mp4 --curve cooperation --fps 4");
    try (FileChannelWrapper channel = NIOUtils.readableChannel(folder.resolve("f.mp4").toFile())) {
      DemuxerTrackMeta video = FrameGrab.createFrameGrab(channel).getVideoTrack().getMeta();
      assertThat(video.getTotalFrames()).isEqualTo(8);
      assertThat(video.getTotalDuration()).isEqualTo(2);
      assertThat(video.getVideoCodecMeta().getSize().getWidth()).isGreaterThan(1000);
    }
  }

  @Test
  void aCancelledFilmLeavesNoFile(@TempDir Path empty) {
    Film film =
        new Film(
            WatchedRun.of(Study.open(folder.resolve("s.dovecote")), 1, ModelRegistry.bundled()),
            0,
            10,
            Optional.empty(),
            false);
    try {
      assertThatThrownBy(
              () ->
                  film.write(
                      empty.resolve("f.gif"),
                      share -> {
                        if (share > 0.5) {
                          Thread.currentThread().interrupt();
                        }
                      }))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void mistakesAreNamedBeforeAnythingRuns() {
    shell.refused(REPLAY + "--film @f.avi", ".gif or .mp4");
    shell.refused(REPLAY + "--picture @f.jpg", ".png");
    shell.refused(REPLAY + "--curve cooperation", "--picture or --film");
    shell.refused(REPLAY + "--film @f.gif --curve coperation", "cooperation");
  }

  @Test
  void aGalleryOfLatticesShowsEachPointsFirstRun() {
    assertThat(shell.column("chart @s.dovecote --kind gallery --out -", "run"))
        .containsExactly("1", "2");
  }
}
