package org.dovecote.ui.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Png;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.library.ComparisonFile;
import org.dovecote.library.Comparisons;
import org.dovecote.library.LibraryEntry;
import org.dovecote.library.StudyLibrary;
import org.dovecote.platform.UserFolders;
import org.dovecote.results.Results;
import org.dovecote.study.Study;
import org.dovecote.ui.widgets.Thumbnail;

/** A small picture of each study's first chart, drawn once for each state of its file. */
record StudyPictures(UserFolders folders) {
  private static final Dimension POINTS = new Dimension(300, 140);
  private static final Logger LOG = Logger.getLogger(StudyPictures.class.getName());

  /** An image, and whether it is on disk already. */
  record Picture(BufferedImage image, boolean kept) {}

  /**
   * The study's picture, from disk or newly drawn; empty if there is nothing to show yet. Not for
   * the event thread. It writes nothing, as quitting does not wait for it.
   */
  Optional<Picture> of(LibraryEntry entry, StudyLibrary library) {
    Path kept = file(entry);
    try {
      BufferedImage earlier = Files.exists(kept) ? ImageIO.read(kept.toFile()) : null;
      if (earlier != null) {
        return Optional.of(new Picture(earlier, true));
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, "It is drawn again", e);
    }
    return draw(entry.file(), library).map(image -> new Picture(image, false));
  }

  private static String prefix(LibraryEntry entry) {
    return HexFormat.of().formatHex(Sha256.of(entry.file().toString().getBytes(UTF_8)), 0, 10);
  }

  private Path file(LibraryEntry entry) {
    return folders
        .data()
        .resolve("thumbnails")
        .resolve(
            prefix(entry) + "-" + entry.changed().toEpochMilli() + "-" + entry.bytes() + ".png");
  }

  private static Optional<BufferedImage> draw(Path file, StudyLibrary library) {
    try {
      Results study =
          ComparisonFile.is(file)
              ? new Comparisons(library).open(new ComparisonFile(file))
              : Study.open(file);
      return Charts.of(study, StudyLibrary.metadata(file).charts()).stream()
          .findFirst()
          .map(chart -> Thumbnail.draw(Charts.figure(study, chart), POINTS));
    } catch (InputException | StorageException nothingToShow) {
      return Optional.empty();
    }
  }

  /** Takes the place of the study's earlier pictures. Not for the event thread. */
  void keep(LibraryEntry entry, BufferedImage image) {
    Path file = file(entry);
    String prefix = prefix(entry);
    try {
      File[] outdated =
          UserFolders.create(FileChecks.folder(file))
              .toFile()
              .listFiles((folder, name) -> name.startsWith(prefix));
      for (File old : Objects.requireNonNullElse(outdated, new File[0])) {
        Files.deleteIfExists(old.toPath());
      }
      AtomicFile.write(file, out -> Png.write(image, out));
    } catch (IOException | InputException | StorageException e) {
      LOG.log(Level.FINE, "It will be drawn again next time", e);
    }
  }
}
