package org.dovecote.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.platform.UserFolders;
import org.dovecote.study.Study;

/** A file that the home screen offers. */
record RecentFile(Path file, String name, String state, boolean unfinished) {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());

  /** The recent files, and every study in Dovecote's own folder, which has no other way back. */
  static List<RecentFile> find(List<Path> recent, UserFolders folders) {
    File[] own =
        Objects.requireNonNullElse(
            folders
                .studies()
                .toFile()
                .listFiles((folder, name) -> name.endsWith("." + Study.ENDING)),
            new File[0]);
    return Stream.concat(
            recent.stream(),
            Arrays.stream(own)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath))
        .map(file -> file.toAbsolutePath().normalize())
        .distinct()
        .filter(Files::isRegularFile)
        .map(RecentFile::describe)
        .toList();
  }

  private static RecentFile describe(Path file) {
    String when = WHEN.format(Instant.ofEpochMilli(file.toFile().lastModified()));
    if (!FileChecks.ending(file).equals(Study.ENDING)) {
      return new RecentFile(file, FileChecks.name(file), when, false);
    }
    try {
      Study study = Study.open(file);
      Study.Status status = study.status();
      long planned = (long) study.info().combinations() * study.info().repetitions();
      return new RecentFile(
          file,
          study.info().name(),
          (status.finished()
                  ? Numbers.count(status.runs(), "run")
                  : (study.isBeingRun() ? "Running, " : "")
                      + 100 * status.runs() / planned
                      + "% done")
              + " · "
              + when,
          !status.finished());
    } catch (InputException | StorageException e) {
      return new RecentFile(file, FileChecks.name(file), "Cannot be read", false);
    }
  }
}
