package org.dovecote.ui.context;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;

/** One tab of the workbench. */
public interface Page {
  /** What the menus can ask of a page. */
  enum Command {
    SAVE,
    EXPORT,
    REPORT,
    COPY,
    UNDO,
    REDO
  }

  JComponent view();

  String title();

  /** A word or two on work under way, such as "40%", for the tab. Empty if there is none. */
  default String activity() {
    return "";
  }

  default Map<Command, Runnable> commands() {
    return Map.of();
  }

  /** The page of the manual that F1 opens, perhaps with an anchor. */
  default String helpTopic() {
    return "guide.md";
  }

  /** Called whenever the page comes to the front. */
  default void shown() {}

  /** Stops the page's work; the result is done once all that it finished is saved. */
  default CompletableFuture<?> close() {
    return CompletableFuture.completedFuture(true);
  }
}
