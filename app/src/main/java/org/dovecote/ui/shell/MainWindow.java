package org.dovecote.ui.shell;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.dovecote.input.Names;
import org.dovecote.platform.UserFolders;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.context.UserPreferences;
import org.dovecote.ui.widgets.BackgroundTask;
import org.jspecify.annotations.Nullable;

/** Dovecote's own window. */
public final class MainWindow {
  private final JFrame frame = new JFrame("Dovecote");
  private final UserPreferences preferences;
  private final PageTabs tabs;
  private final OpenStudies openStudies;
  private final Runnable afterClosing;

  public static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError noUsableDisplay) {
      return false;
    }
  }

  /** What macOS must be told before any window code is loaded. */
  public static void prepare() {
    System.setProperty("apple.laf.useScreenMenuBar", "true");
    System.setProperty("apple.awt.application.name", "Dovecote");
    System.setProperty("apple.awt.application.appearance", "system");
  }

  /** Opens the window; closing it ends the program. */
  public static void launch(UserFolders folders, @Nullable Path file) {
    UserPreferences preferences = new UserPreferences(folders);
    boolean dark = AppTheme.saved(preferences).isDark();
    SwingUtilities.invokeLater(
        () -> {
          MainWindow window = new MainWindow(folders, preferences, dark, () -> System.exit(0));
          Thread.setDefaultUncaughtExceptionHandler(window.failureHandler());
          window.joinDesktop();
          if (file != null) {
            window.tabs.open(file);
          }
        });
  }

  /** Builds and shows the window, on the event thread. */
  public MainWindow(
      UserFolders folders, UserPreferences preferences, boolean dark, Runnable afterClosing) {
    this.preferences = preferences;
    this.afterClosing = afterClosing;
    AppTheme.install(dark);
    JPanel content = new JPanel(new BorderLayout());
    tabs = new PageTabs(content, folders, preferences);
    openStudies = new OpenStudies(tabs);
    openStudies.restore();
    frame.setContentPane(content);
    frame.setJMenuBar(new MainMenu(tabs, this::quit).bar());
    frame.setIconImages(IntStream.of(16, 32, 48, 128).mapToObj(AppIcon::image).toList());
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quit();
          }
        });
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setMinimumSize(
        new Dimension(
            Math.min(screen.width, UIScale.scale(1024)),
            Math.min(screen.height, UIScale.scale(560))));
    frame.setSize(
        Math.min(screen.width, preferences.number("window.width", UIScale.scale(1280))),
        Math.min(screen.height, preferences.number("window.height", UIScale.scale(720))));
    frame.setLocationRelativeTo(null);
    frame.setExtendedState(preferences.number("window.state", Frame.NORMAL) & Frame.MAXIMIZED_BOTH);
    frame.setVisible(true);
  }

  public JFrame frame() {
    return frame;
  }

  /**
   * Shows one unexpected error at a time; one that repeats with every repaint only fills the log.
   */
  private Thread.UncaughtExceptionHandler failureHandler() {
    AppContext context = tabs.context();
    AtomicBoolean showing = new AtomicBoolean();
    return (thread, failure) -> {
      String sentence = context.describeError(failure);
      if (!showing.getAndSet(true)) {
        SwingUtilities.invokeLater(
            () -> {
              context.dialogs.showError(sentence);
              showing.set(false);
            });
      }
    };
  }

  private void joinDesktop() {
    if (SystemInfo.isMacOS && Desktop.isDesktopSupported()) {
      Desktop desktop = Desktop.getDesktop();
      desktop.setAboutHandler(event -> AboutDialog.show(tabs.context()));
      desktop.setOpenFileHandler(
          event -> event.getFiles().forEach(file -> tabs.open(file.toPath())));
      desktop.setQuitHandler(
          (event, response) -> {
            if (!quit()) {
              response.cancelQuit();
            }
          });
    }
  }

  /** False if the user chose to stay. */
  private boolean quit() {
    if (!mayQuit()) {
      return false;
    }
    openStudies.remember();
    preferences.set("window.state", frame.getExtendedState());
    if (frame.getExtendedState() == Frame.NORMAL) {
      preferences.set("window.width", frame.getWidth());
      preferences.set("window.height", frame.getHeight());
    }
    frame.setVisible(false);
    BackgroundTask.after(
        tabs.closeAll(),
        () -> {
          frame.dispose();
          afterClosing.run();
        });
    return true;
  }

  private boolean mayQuit() {
    List<String> busy = tabs.busyPages().stream().map(title -> "“" + title + "”").toList();
    if (busy.isEmpty()) {
      return true;
    }
    JComponent question =
        Dialogs.wrappedText(
            Names.listed(busy)
                + (busy.size() == 1 ? " is" : " are")
                + " still running. Every finished run is saved, and the rest will wait: next time,"
                + " press Resume.");
    question.setName("quitting");
    return tabs.context().dialogs.ask("Quit Dovecote?", question, "Quit") == 0;
  }
}
