package org.dovecote.workbench;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javax.swing.JPanel;
import org.dovecote.platform.UserFolders;
import org.dovecote.ui.context.UserPreferences;
import org.dovecote.ui.shell.PageTabs;

/**
 * All of Dovecote as one Swing component, for its own window or another program's. It never exits
 * the program or changes the look and feel. Use it from the event thread.
 */
public final class Workbench extends JPanel {
  private static final long serialVersionUID = 1;

  private final transient PageTabs tabs;

  /** Shares its settings, studies and plug-ins with the user's own Dovecote. */
  public Workbench() {
    this(UserFolders.standard());
  }

  /** Keeps its settings, studies and plug-ins under a folder of the host's choosing. */
  public Workbench(Path folder) {
    this(UserFolders.under(folder));
  }

  private Workbench(UserFolders folders) {
    super(new BorderLayout());
    setPreferredSize(UIScale.scale(new Dimension(1240, 650)));
    tabs = new PageTabs(this, folders, new UserPreferences(folders));
  }

  /** Opens a study, a design, a results file or a network. */
  public void open(Path file) {
    tabs.open(file);
  }

  /**
   * Pauses every sweep and closes every tab. The result completes, on another thread, once all is
   * saved; do not wait for it on the event thread.
   */
  public CompletableFuture<Void> close() {
    return tabs.closeAll();
  }
}
