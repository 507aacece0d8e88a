package org.dovecote.desk;

import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.dovecote.design.Design;
import org.dovecote.design.ModelRegistry;
import org.dovecote.files.ErrorReporter;
import org.dovecote.files.FileChecks;
import org.dovecote.files.UserFolders;
import org.dovecote.network.DesignWithNetworks;
import org.dovecote.widget.Job;

/** The surroundings of a screen. Use it from the event thread. */
public final class Desk {
  public final UserFolders folders;
  public final Memory memory;
  public final Dialogs dialogs;
  public final Navigator navigator;
  private final List<CompletableFuture<Boolean>> writing = new ArrayList<>();
  private volatile ModelRegistry models = ModelRegistry.bundled();

  public Desk(Component parent, UserFolders folders, Memory memory, Navigator navigator) {
    this.folders = folders;
    this.memory = memory;
    this.navigator = navigator;
    dialogs = new Dialogs(parent, memory);
  }

  public ModelRegistry models() {
    return models;
  }

  public void setModels(ModelRegistry loaded) {
    models = loaded;
  }

  /** A job whose failures are shown as a sentence. */
  public Job job() {
    return new Job(this::complain);
  }

  public void complain(Throwable failure) {
    dialogs.problem(sentence(failure));
  }

  public String sentence(Throwable failure) {
    return new ErrorReporter(folders).describe(failure);
  }

  /** Writes in the background and then says where. Quitting waits for it. */
  public void write(Path target, Runnable work) {
    navigator.announce("Saving " + FileChecks.name(target) + "…");
    job()
        .start(
            mustFinish(work),
            done -> navigator.announce("Saved " + target),
            failure -> {
              navigator.announce("");
              complain(failure);
            });
  }

  /** Wraps work so that quitting waits for it. */
  public Supplier<Boolean> mustFinish(Runnable work) {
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

  /** Quitting waits until the caller has completed the result. */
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
