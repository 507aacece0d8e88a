package org.dovecote.ui.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.ui.study.StudyOverview;
import org.dovecote.ui.widgets.BackgroundTask;

/** Brings back, at the next start, the tabs of the studies that were open. None is set running. */
final class OpenStudies {
  private static final String KEY = "open";

  private final PageTabs tabs;
  private final BackgroundTask reading;

  OpenStudies(PageTabs tabs) {
    this.tabs = tabs;
    reading = tabs.context().newTask();
  }

  void restore() {
    List<String> files = tabs.context().preferences.get(KEY, "").lines().toList();
    reading.start(
        () -> files.stream().flatMap(file -> read(file).stream()).toList(),
        studies -> studies.forEach(tabs::openBehind));
  }

  /** Empty if the study is gone or unreadable, which is not worth an error at start-up. */
  private static Optional<StudyOverview> read(String file) {
    try {
      return Optional.of(StudyOverview.read(Path.of(file)));
    } catch (InputException | StorageException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  void remember() {
    if (!reading.busy()) {
      tabs.context()
          .preferences
          .set(
              KEY,
              tabs.openStudies().stream()
                  .map(file -> file.toAbsolutePath().toString())
                  .collect(Collectors.joining("\n")));
    }
    reading.cancel();
  }
}
