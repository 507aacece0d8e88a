package org.dovecote.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.study.Study;

/** Saves comparisons in a library, and finds their studies again, also after a move. */
public record Comparisons(StudyLibrary library) {
  /**
   * The comparison of these two studies: the saved one if there is one, or else a new one with the
   * given charts.
   */
  public ComparisonFile of(
      Study first, Study second, Function<Comparison, List<ChartSpec>> charts) {
    Optional<ComparisonFile> saved =
        library
            .files()
            .filter(ComparisonFile::is)
            .map(ComparisonFile::new)
            .filter(each -> isOf(each, first, second))
            .findFirst();
    if (saved.isPresent()) {
      return saved.get();
    }
    boolean alike = StudyTitles.of(first).equals(StudyTitles.of(second));
    // A semicolon would end the name where a chart says what it subtracts.
    List<String> names =
        Stream.of(first, second)
            .map(
                each ->
                    (alike ? FileChecks.stem(each.file()) : StudyTitles.of(each)).replace(';', ','))
            .toList();
    Comparison both = new Comparison(names.get(0), first, names.get(1), second);
    String title = library.freeTitle(both.title());
    return ComparisonFile.create(
        library.folders().newFile(title, ComparisonFile.ENDING),
        title,
        List.of(side(names.get(0), first), side(names.get(1), second)),
        charts.apply(both));
  }

  private boolean isOf(ComparisonFile saved, Study first, Study second) {
    try {
      return located(saved.sides())
          .equals(
              Stream.of(first, second)
                  .map(study -> Optional.of(study.file().toAbsolutePath().normalize()))
                  .toList());
    } catch (InputException | StorageException unreadable) {
      return false;
    }
  }

  private static ComparisonFile.Side side(String name, Study study) {
    try {
      if (study.metadata().id().isEmpty()) {
        study.metadata().saveId(UUID.randomUUID().toString());
      }
      return new ComparisonFile.Side(name, study.metadata().id(), study.file());
    } catch (InputException | StorageException readOnly) {
      return new ComparisonFile.Side(name, "", study.file());
    }
  }

  /** The studies that are neither where they were nor anywhere else in the library. */
  public List<ComparisonFile.Side> missing(ComparisonFile saved) {
    List<ComparisonFile.Side> sides = saved.sides();
    List<Optional<Path>> files = located(sides);
    return IntStream.of(0, 1)
        .filter(index -> files.get(index).isEmpty())
        .mapToObj(sides::get)
        .toList();
  }

  public static String whyMissing(ComparisonFile.Side side) {
    return "The study “"
        + side.name()
        + "” is no longer at "
        + side.file()
        + ", nor among your studies. If you deleted it, Deleted studies on the home screen may"
        + " still have it.";
  }

  public Comparison open(ComparisonFile saved) {
    List<ComparisonFile.Side> sides = saved.sides();
    List<Optional<Path>> files = located(sides);
    IntFunction<Study> study =
        index ->
            Study.open(
                files
                    .get(index)
                    .orElseThrow(() -> new InputException(whyMissing(sides.get(index)))));
    Comparison both =
        new Comparison(sides.get(0).name(), study.apply(0), sides.get(1).name(), study.apply(1));
    List<ComparisonFile.Side> now =
        IntStream.of(0, 1)
            .mapToObj(
                index ->
                    new ComparisonFile.Side(
                        sides.get(index).name(),
                        sides.get(index).id(),
                        files.get(index).orElseThrow()))
            .toList();
    if (!now.equals(sides)) {
      saved.saveSides(now);
    }
    return both;
  }

  /** Puts a study in the place of a missing one, unless it could not be compared with the other. */
  public void replace(ComparisonFile saved, ComparisonFile.Side missing, Study found) {
    located(saved.sides()).stream()
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            other -> {
              var unused = new Comparison("first", found, "second", Study.open(other));
            });
    saved.saveSides(
        saved.sides().stream()
            .map(side -> side.equals(missing) ? side(side.name(), found) : side)
            .toList());
  }

  /**
   * A copy made outside Dovecote has the original's id, so one side must never stand in for the
   * other.
   */
  private List<Optional<Path>> located(List<ComparisonFile.Side> sides) {
    boolean twins = sides.get(0).id().equals(sides.get(1).id());
    return sides.stream()
        .map(
            side ->
                Stream.concat(
                        Stream.of(side.file().toAbsolutePath().normalize()),
                        twins || side.id().isEmpty() ? Stream.empty() : library.files())
                    .filter(file -> holds(file, side))
                    .findFirst())
        .toList();
  }

  /** Whether a file is that study. */
  public static boolean holds(Path file, ComparisonFile.Side side) {
    try {
      String id = Study.open(file).metadata().id();
      return side.id().isEmpty() || id.equals(side.id());
    } catch (InputException | StorageException notAStudy) {
      return false;
    }
  }
}
