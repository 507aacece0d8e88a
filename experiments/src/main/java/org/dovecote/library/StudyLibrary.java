package org.dovecote.library;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.platform.UserFolders;
import org.dovecote.study.Metadata;
import org.dovecote.study.Study;
import org.dovecote.study.StudyMetadata;
import org.dovecote.study.StudyWriter;

/**
 * The studies and comparisons in Dovecote's own folder, and those that were opened from elsewhere.
 *
 * @param opened files of any kind that have been opened
 */
public record StudyLibrary(UserFolders folders, List<Path> opened) {

  /** The newest first. */
  public List<LibraryEntry> entries() {
    return files()
        .map(file -> LibraryEntry.read(file, this))
        .sorted(Comparator.comparing(LibraryEntry::date).reversed())
        .toList();
  }

  /** Whether a file is of a kind that the library lists. */
  public static boolean lists(Path file) {
    return FileChecks.ending(file).equals(Study.ENDING) || ComparisonFile.is(file);
  }

  public static Metadata metadata(Path file) {
    return ComparisonFile.is(file) ? new ComparisonFile(file) : new StudyMetadata(file);
  }

  Stream<Path> files() {
    File[] own = Objects.requireNonNullElse(folders.studies().toFile().listFiles(), new File[0]);
    return Stream.concat(opened.stream(), Arrays.stream(own).map(File::toPath))
        .filter(file -> lists(file) && !FileChecks.isHidden(file))
        .map(file -> file.toAbsolutePath().normalize())
        .distinct()
        .filter(Files::isRegularFile);
  }

  /** Whether a study is in Dovecote's own folder, not having been given a place. */
  public boolean owns(Path file) {
    return FileChecks.same(FileChecks.folder(file), folders.studies());
  }

  /** Creates a study in Dovecote's own folder, under a title that no other study there has. */
  public Path create(Plan plan) {
    String title = freeTitle(StudyTitles.of(plan.design()));
    try (StudyWriter writer = StudyWriter.create(folders.newStudy(title), plan)) {
      if (!title.equals(plan.design().name())) {
        writer.study().metadata().rename(title);
      }
      return writer.study().file();
    }
  }

  public Path duplicate(Path file) {
    String title = freeTitle(LibraryEntry.read(file, this).title() + ", copy");
    Path copy =
        folders.newFile(title, ComparisonFile.is(file) ? ComparisonFile.ENDING : Study.ENDING);
    if (ComparisonFile.is(file)) {
      AtomicFile.write(copy, out -> Files.copy(file, out));
    } else {
      copy(file, copy);
    }
    metadata(copy).rename(title);
    return copy;
  }

  /**
   * Copies a study and titles the copy after its file. A study that it replaces goes to the bin.
   */
  public void copy(Path file, Path target) {
    Study study = Study.open(file);
    StudyBin bin = new StudyBin(folders);
    Optional<StudyBin.Item> replaced =
        Optional.of(target).filter(Files::exists).map(old -> bin.put(old, FileChecks.stem(old)));
    try {
      study.copyTo(target);
    } catch (RuntimeException e) {
      replaced.ifPresent(bin::restore);
      throw e;
    }
    // If the user kept the suggested file name, which is made from the title, keep the title.
    String typed = FileChecks.stem(target);
    String title = StudyTitles.of(study);
    StudyMetadata copied = new StudyMetadata(target);
    copied.rename(typed.equals(FileChecks.safeName(title)) ? title : typed);
    // No comparison may take the copy for the original.
    copied.saveId("");
  }

  /** The same, and then removes the original. */
  public void move(Path file, Path target) {
    copy(file, target);
    String id = new StudyMetadata(file).id();
    try {
      StudyWriter.delete(file);
    } catch (InputException | StorageException e) {
      throw new InputException(
          "The study was copied to "
              + target
              + ", but its old file could not be removed. "
              + e.getMessage(),
          e);
    }
    new StudyMetadata(target).saveId(id);
  }

  String freeTitle(String wanted) {
    Set<String> taken =
        Stream.concat(
                readable().map(StudyTitles::of),
                files()
                    .filter(ComparisonFile::is)
                    .map(file -> LibraryEntry.read(file, this).title()))
            .collect(Collectors.toSet());
    String bare = taken.contains(wanted) ? wanted.replaceFirst(" \\(\\d{1,3}\\)$", "") : wanted;
    return IntStream.iterate(1, count -> count + 1)
        .mapToObj(count -> count == 1 ? wanted : bare + " (" + count + ")")
        .filter(title -> !taken.contains(title))
        .findFirst()
        .orElseThrow();
  }

  /** The study that was imported from files with this hash. */
  public Optional<Path> importedFrom(String origin) {
    return readable()
        .filter(study -> study.metadata().origin().equals(origin))
        .map(Study::file)
        .findFirst();
  }

  private Stream<Study> readable() {
    return files()
        .flatMap(
            file -> {
              try {
                return Stream.of(Study.open(file));
              } catch (InputException | StorageException unreadable) {
                return Stream.empty();
              }
            });
  }
}
