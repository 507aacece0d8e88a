package org.dovecote.library;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.model.Value;
import org.dovecote.platform.UserFolders;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;

/**
 * Deleted studies, kept for a while so that they can be brought back. Each has a folder of its own,
 * with a note of where it came from. Java cannot reach the system's bin on Linux, nor take anything
 * back out of it elsewhere.
 */
public record StudyBin(UserFolders folders) {
  public static final int DAYS = 30;
  private static final String STUDY = "study." + Study.ENDING;
  private static final String NOTE = "deleted.txt";

  /** One deleted study. */
  public record Item(Path folder, String title, Path original, Instant deleted, long bytes) {}

  private Path root() {
    return folders.data().resolve("deleted");
  }

  /** Refused while the study is being run. */
  public Item put(Path file, String title) {
    Path folder = UserFolders.create(root().resolve(UUID.randomUUID().toString()));
    try {
      AtomicFile.writeText(
          folder.resolve(NOTE), Value.word(title) + "\n" + file.toAbsolutePath().toUri());
      StudyWriter.move(file, folder.resolve(STUDY));
    } catch (RuntimeException e) {
      if (Files.exists(file)) {
        erase(folder);
      }
      throw e;
    }
    return read(folder).orElseThrow();
  }

  /** The bin's contents, the last deleted first. Expired items are erased as a side effect. */
  public List<Item> items() {
    Instant oldest = Instant.now().minus(Duration.ofDays(DAYS));
    List<Item> all =
        Arrays.stream(contents(root()))
            .flatMap(folder -> read(folder.toPath()).stream())
            .sorted(Comparator.comparing(Item::deleted).reversed())
            .toList();
    all.stream()
        .filter(item -> item.deleted().isBefore(oldest))
        .forEach(item -> erase(item.folder()));
    return all.stream().filter(item -> !item.deleted().isBefore(oldest)).toList();
  }

  private static Optional<Item> read(Path folder) {
    try {
      List<String> lines = Files.readAllLines(folder.resolve(NOTE));
      return lines.size() < 2
          ? Optional.empty()
          : Optional.of(
              new Item(
                  folder,
                  lines.get(0),
                  Path.of(URI.create(lines.get(1))),
                  Files.getLastModifiedTime(folder.resolve(NOTE)).toInstant(),
                  Files.readAttributes(
                          folder.resolve(STUDY),
                          BasicFileAttributes.class,
                          LinkOption.NOFOLLOW_LINKS)
                      .size()));
    } catch (IOException | IllegalArgumentException notOneOfOurs) {
      return Optional.empty();
    }
  }

  /**
   * Moves a study back to its old path, or to Dovecote's own folder if that path is taken or gone.
   */
  public Path restore(Item item) {
    if (!Files.exists(item.folder().resolve(STUDY))) {
      throw new InputException(
          InputException.quote(item.title())
              + " is no longer in the bin; look for it among your studies.");
    }
    Path original = item.original();
    Path target =
        Files.exists(original) || !Files.isWritable(FileChecks.folder(original))
            ? folders.newFile(
                item.title(), ComparisonFile.is(original) ? ComparisonFile.ENDING : Study.ENDING)
            : original;
    StudyWriter.move(item.folder().resolve(STUDY), target);
    erase(item.folder());
    return target;
  }

  public void erase(Item item) {
    erase(item.folder());
  }

  private static void erase(Path folder) {
    try {
      for (File file : contents(folder)) {
        Files.deleteIfExists(file.toPath());
      }
      Files.deleteIfExists(folder);
    } catch (IOException e) {
      throw FileChecks.unwritable(folder, e);
    }
  }

  private static File[] contents(Path folder) {
    return Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
  }
}
