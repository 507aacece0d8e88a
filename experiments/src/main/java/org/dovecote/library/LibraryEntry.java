package org.dovecote.library;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.results.StudyInfo;
import org.dovecote.study.Study;

/**
 * What the library says of one study or comparison.
 *
 * @param varied its varied settings in words, or why it cannot be read
 * @param state how far it has come
 * @param date when it was finished, or else last changed
 * @param changed when its file last changed
 */
public record LibraryEntry(
    Path file,
    String title,
    String question,
    String varied,
    String notes,
    StudyState state,
    Instant date,
    Instant changed,
    long bytes) {

  static LibraryEntry read(Path file, StudyLibrary library) {
    Instant changed = Instant.ofEpochMilli(file.toFile().lastModified());
    long bytes = file.toFile().length();
    try {
      if (ComparisonFile.is(file)) {
        ComparisonFile saved = new ComparisonFile(file);
        return new LibraryEntry(
            file,
            saved.title(),
            "",
            "Compares "
                + Names.listed(
                    saved.sides().stream().map(side -> "“" + side.name() + "”").toList()),
            saved.notes(),
            new StudyState.Compared(
                new Comparisons(library)
                    .missing(saved).stream().map(ComparisonFile.Side::name).toList()),
            changed,
            changed,
            bytes);
      }
      Study study = Study.open(file);
      return new LibraryEntry(
          file,
          StudyTitles.of(study),
          study.info().title(),
          varied(study.info()),
          study.metadata().notes(),
          StudyState.of(study),
          study.metadata().date(),
          changed,
          bytes);
    } catch (InputException | StorageException e) {
      return new LibraryEntry(
          file,
          FileChecks.stem(file),
          "",
          String.valueOf(e.getMessage()),
          "",
          new StudyState.Unreadable(),
          changed,
          changed,
          bytes);
    }
  }

  private static String varied(StudyInfo info) {
    return info.varied().isEmpty()
        ? "Nothing is varied"
        : "Varies "
            + Names.listed(
                info.varied().stream().map(setting -> Names.inSentence(setting.label())).toList());
  }

  public boolean readable() {
    return !(state instanceof StudyState.Unreadable);
  }

  public boolean running() {
    return state instanceof StudyState.Running;
  }

  /** Whether each typed word is somewhere in it, whatever its capitals and accents. */
  public boolean matches(String search) {
    String all =
        plain(
            String.join(
                " ", title, question, varied, notes, state.describe(), FileChecks.stem(file)));
    return Pattern.compile("\\s+").splitAsStream(plain(search)).allMatch(all::contains);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
