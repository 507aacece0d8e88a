package org.dovecote.ui.context;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.dovecote.design.Design;
import org.dovecote.plan.Plan;
import org.dovecote.study.Study;
import org.jspecify.annotations.Nullable;

/** The ways from one screen to another. */
public interface Navigator {
  /** Opens any file that Dovecote can read. */
  void open(Path file);

  void chooseAndOpen();

  void newExperiment();

  void edit(Design design);

  /** Opens the wizard for a new study on the design of an old one. */
  void derive(Design design, Study study);

  /** Opens the wizard to add values or repetitions to a study. */
  void extend(Design design, Study study);

  void continueDraft(String id);

  /** Starts a new study, or adds to one, and shows it in place of the page that asked, if any. */
  void run(Plan plan, @Nullable Path existingStudy, @Nullable Page asker);

  void show(Page page);

  void close(Page page);

  /** Call it when a page's title or activity has changed. */
  void retitle(Page page);

  /** Says that something was done, without interrupting. */
  void announce(String sentence);

  /** The same for a file or folder that was written, with the way to open it. */
  void announceFile(String sentence, Path file);

  /** The same for something that can be taken back. */
  void announceUndoable(String sentence, Runnable undo);

  /** Call it when a study has been renamed, copied or removed, so that every screen follows. */
  void changed(Path study);

  /**
   * Closes a study's tab and any wizard that extends the study; completes once the file is free.
   */
  CompletableFuture<?> release(Path study);

  /** Opens the manual at a page, such as "charts.md#options". */
  void help(String topic);
}
