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
import org.dovecote.input.Numbers;
import org.dovecote.results.StudyInfo;
import org.dovecote.study.Study;
import org.dovecote.sweep.PendingRuns;
import org.dovecote.sweep.Progress;
import org.dovecote.sweep.Shard;

/**
 * What the library says of one study.
 *
 * @param varied its varied settings in words, or why it cannot be read
 * @param state how far it has come
 */
public record LibraryEntry(
    Path file,
    String title,
    String question,
    String varied,
    String notes,
    String state,
    boolean readable,
    Instant changed,
    long bytes) {

  private static final String RUNNING = "Under way, at ";

  static LibraryEntry read(Path file) {
    Instant changed = Instant.ofEpochMilli(file.toFile().lastModified());
    long bytes = file.toFile().length();
    try {
      Study study = Study.open(file);
      return new LibraryEntry(
          file,
          StudyTitles.of(study),
          study.info().title(),
          varied(study.info()),
          study.notes(),
          state(study),
          true,
          changed,
          bytes);
    } catch (InputException | StorageException e) {
      return new LibraryEntry(
          file,
          FileChecks.stem(file),
          "",
          String.valueOf(e.getMessage()),
          "",
          "Cannot be read",
          false,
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

  private static String state(Study study) {
    Study.Status status = study.status();
    String runs = Numbers.count(status.runs(), "run");
    if (status.finished()) {
      return (study.info().imported() ? "Imported, " : "Finished, ") + runs;
    }
    Progress progress = PendingRuns.progressOf(study, status);
    Shard shard = Shard.of(study);
    if (shard.count() > 1 && progress.saved() >= progress.total()) {
      return "Part " + shard.index() + " of " + shard.count() + ", " + runs;
    }
    return (study.isBeingRun() ? RUNNING : "Paused at ") + progress.percent();
  }

  public boolean running() {
    return state.startsWith(RUNNING);
  }

  /** Whether each typed word is somewhere in it, whatever its capitals and accents. */
  public boolean matches(String search) {
    String all =
        plain(String.join(" ", title, question, varied, notes, state, FileChecks.stem(file)));
    return Pattern.compile("\\s+").splitAsStream(plain(search)).allMatch(all::contains);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
