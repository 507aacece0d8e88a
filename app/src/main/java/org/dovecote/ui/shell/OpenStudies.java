package org.dovecote.ui.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.library.ComparisonFile;
import org.dovecote.library.StudyLibrary;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.DocumentPage;
import org.dovecote.ui.study.ComparisonOverview;
import org.dovecote.ui.study.ComparisonPage;
import org.dovecote.ui.study.StudyOverview;
import org.dovecote.ui.study.StudyPage;
import org.dovecote.ui.study.StudySession;
import org.dovecote.ui.widgets.BackgroundTask;

/**
 * Brings back, at the next start, the tabs of the studies and comparisons that were open. None is
 * set running.
 */
final class OpenStudies {
  private static final String KEY = "open";

  private final PageTabs tabs;
  private final BackgroundTask reading;

  private record Tab(Path file, Supplier<DocumentPage> page) {}

  OpenStudies(PageTabs tabs) {
    this.tabs = tabs;
    reading = tabs.context().newTask();
  }

  void restore() {
    List<String> files = tabs.context().preferences.get(KEY, "").lines().toList();
    StudyLibrary library = tabs.context().library();
    reading.start(
        () -> files.stream().flatMap(file -> read(file, library).stream()).toList(),
        found -> found.forEach(tab -> tabs.openBehind(tab.file(), tab.page())));
  }

  /** Empty if the study is gone or unreadable, which is not worth an error at start-up. */
  private Optional<Tab> read(String name, StudyLibrary library) {
    AppContext context = tabs.context();
    try {
      Path file = Path.of(name);
      if (ComparisonFile.is(file)) {
        ComparisonOverview both = ComparisonOverview.read(file, library);
        return Optional.of(new Tab(file, () -> new ComparisonPage(context, both)));
      }
      StudyOverview study = StudyOverview.read(file);
      return Optional.of(
          new Tab(file, () -> new StudyPage(context, new StudySession(context, study))));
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
