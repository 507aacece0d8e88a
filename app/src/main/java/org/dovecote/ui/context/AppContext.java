package org.dovecote.ui.context;

import java.awt.Component;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dovecote.design.Design;
import org.dovecote.errors.ErrorReporter;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.network.DesignWithNetworks;
import org.dovecote.library.StudyLibrary;
import org.dovecote.platform.UserFolders;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.table.ExcelCsv;
import org.dovecote.ui.widgets.BackgroundTask;

/** The surroundings of a screen. Use it from the event thread. */
public final class AppContext {
  public final UserFolders folders;
  public final UserPreferences preferences;
  public final WindowConsent consent;
  public final Dialogs dialogs;
  public final Navigator navigator;
  public final SweepQueue sweeps = new SweepQueue();
  private final List<CompletableFuture<Boolean>> writing = new ArrayList<>();
  private volatile ModelRegistry models = ModelRegistry.bundled();

  public AppContext(
      Component parent, UserFolders folders, UserPreferences preferences, Navigator navigator) {
    this.folders = folders;
    this.preferences = preferences;
    this.navigator = navigator;
    consent = new WindowConsent(preferences);
    dialogs = new Dialogs(parent, preferences);
  }

  public ModelRegistry models() {
    return models.changing(files -> files.withConsent(consent));
  }

  public void setModels(ModelRegistry loaded) {
    models = loaded;
  }

  public StudyLibrary library() {
    return new StudyLibrary(folders, preferences.recent());
  }

  /** A job whose failures are shown as a sentence. */
  public BackgroundTask newTask() {
    return new BackgroundTask(this::showError);
  }

  public void showError(Throwable failure) {
    dialogs.showError(describeError(failure));
  }

  public String describeError(Throwable failure) {
    return new ErrorReporter(folders).describe(failure);
  }

  /** Writes in the background and then says where. Quitting waits for it. */
  public void write(Path target, Runnable work) {
    writeWithNotices(target, notices -> work.run());
  }

  /** The same for work that may have something to tell the user, which is shown afterwards. */
  public void writeWithNotices(Path target, Consumer<Consumer<String>> work) {
    List<String> notices = new CopyOnWriteArrayList<>();
    navigator.announce("Saving " + FileChecks.name(target) + "…");
    newTask()
        .start(
            trackedWrite(() -> work.accept(notices::add)),
            done -> {
              navigator.announceFile("Saved " + target, target);
              if (!notices.isEmpty()) {
                dialogs.showMessage(
                    "Saved " + FileChecks.name(target),
                    Dialogs.wrappedText(String.join("\n", notices)));
              }
            },
            failure -> {
              navigator.announce("");
              showError(failure);
            });
  }

  /** The same for a file that is written as a stream. */
  public void writeStream(Path file, AtomicFile.Content<OutputStream> content) {
    write(file, () -> ExcelCsv.write(file, content));
  }

  /** Wraps work so that quitting waits for it. */
  public Supplier<Boolean> trackedWrite(Runnable work) {
    CompletableFuture<Boolean> ended = beginWrite();
    return () -> {
      try {
        work.run();
        return true;
      } finally {
        ended.complete(true);
      }
    };
  }

  /**
   * Registers a write in progress. Quitting waits until the caller completes the returned future.
   */
  public CompletableFuture<Boolean> beginWrite() {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    writing.removeIf(CompletableFuture::isDone);
    writing.add(ended);
    return ended;
  }

  public CompletableFuture<?> writesFinished() {
    return CompletableFuture.allOf(writing.toArray(CompletableFuture<?>[]::new));
  }

  public void saveDesign(Design design) {
    dialogs
        .save("Save the design", design.name(), "Dovecote design", "yaml")
        .ifPresent(file -> write(file, () -> DesignWithNetworks.save(design, file)));
  }
}
