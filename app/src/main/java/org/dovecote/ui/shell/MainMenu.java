package org.dovecote.ui.shell;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.InputEvent;
import java.awt.event.ItemEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.KeyStroke;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Names;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.widgets.Controls;

/** The menu bar, with the platform's own shortcuts. */
final class MainMenu {
  private static final int MAX_RECENT = 12;

  private final PageTabs tabs;
  private final AppContext context;
  private final Runnable quit;
  private final Map<Page.Command, JMenuItem> commands = new EnumMap<>(Page.Command.class);

  MainMenu(PageTabs tabs, Runnable quit) {
    this.tabs = tabs;
    this.quit = quit;
    context = tabs.context();
  }

  JMenuBar bar() {
    JMenu recent = new JMenu("Open recent");
    whenOpened(
        recent,
        () -> {
          recent.removeAll();
          context.preferences.recent().stream()
              .limit(MAX_RECENT)
              .forEach(
                  file ->
                      recent.add(
                          Controls.item(
                              "menu.recent", FileChecks.name(file), () -> tabs.open(file))));
          if (recent.getItemCount() == 0) {
            recent.add("Nothing yet").setEnabled(false);
          }
        });
    JMenu file =
        menu(
            "File",
            keyed(
                Controls.item("menu.new", "New experiment", tabs::newExperiment), KeyEvent.VK_N, 0),
            keyed(Controls.item("menu.open", "Open…", tabs::chooseAndOpen), KeyEvent.VK_O, 0),
            recent,
            Controls.item(
                "menu.merge",
                "Merge parts from a cluster…",
                () -> new FileOpener(context).mergeParts()),
            new JPopupMenu.Separator(),
            commandItem(Page.Command.SAVE, "Save as…", KeyEvent.VK_S, 0),
            commandItem(Page.Command.EXPORT, "Export…", KeyEvent.VK_E, 0),
            commandItem(Page.Command.REPORT, "Report…", KeyEvent.VK_R, 0),
            new JPopupMenu.Separator(),
            Controls.item("menu.plugin", "Add a plug-in…", () -> PluginInstaller.ask(context)),
            new JPopupMenu.Separator(),
            keyed(
                Controls.item("menu.close", "Close tab", () -> tabs.close(tabs.current())),
                KeyEvent.VK_W,
                0));
    if (!SystemInfo.isMacOS) {
      file.add(
          keyed(
              Controls.item("menu.quit", SystemInfo.isWindows ? "Exit" : "Quit", quit),
              KeyEvent.VK_Q,
              0));
    }
    JMenu help =
        menu(
            "Help",
            Controls.item(
                "menu.help", "Help on this screen", () -> tabs.help(tabs.current().helpTopic())),
            Controls.item("menu.guide", "A first study", () -> tabs.help("guide.md")),
            Controls.item("menu.game", "How the model works", () -> tabs.help("how-it-works.md")));
    help.getItem(0).setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0));
    if (!SystemInfo.isMacOS) {
      help.add(Controls.item("menu.about", "About Dovecote", () -> AboutDialog.show(context)));
    }
    JMenuBar bar = new JMenuBar();
    bar.add(file);
    bar.add(
        menu(
            "Edit",
            commandItem(Page.Command.UNDO, "Undo", KeyEvent.VK_Z, 0),
            SystemInfo.isWindows
                ? commandItem(Page.Command.REDO, "Redo", KeyEvent.VK_Y, 0)
                : commandItem(Page.Command.REDO, "Redo", KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK),
            commandItem(Page.Command.COPY, "Copy chart or cells", KeyEvent.VK_C, 0)));
    bar.add(menu("View", themes()));
    bar.add(help);
    tabs.onSwitch(
        () ->
            commands.forEach(
                (command, item) ->
                    item.setEnabled(tabs.current().commands().containsKey(command))));
    return bar;
  }

  private JComponent[] themes() {
    ButtonGroup group = new ButtonGroup();
    return Arrays.stream(AppTheme.values())
        .map(
            theme -> {
              JMenuItem item =
                  Controls.named(
                      new JRadioButtonMenuItem(
                          theme.label, theme == AppTheme.saved(context.preferences)),
                      "menu." + Names.of(theme),
                      theme.label);
              item.addActionListener(
                  event -> {
                    context.preferences.set("theme", Names.of(theme));
                    context.newTask().start(theme::isDark, AppTheme::install);
                  });
              group.add(item);
              return item;
            })
        .toArray(JComponent[]::new);
  }

  private JMenuItem commandItem(Page.Command command, String text, int key, int more) {
    JMenuItem item =
        keyed(
            Controls.item(
                "menu." + Names.of(command),
                text,
                () -> tabs.current().commands().getOrDefault(command, () -> {}).run()),
            key,
            more);
    commands.put(command, item);
    return item;
  }

  private static JMenuItem keyed(JMenuItem item, int key, int more) {
    item.setAccelerator(Controls.menuKey(key, more));
    return item;
  }

  private static JMenu menu(String name, JComponent... items) {
    JMenu menu = new JMenu(name);
    if (!SystemInfo.isMacOS) {
      menu.setMnemonic(name.charAt(0));
    }
    Arrays.stream(items).forEach(menu::add);
    return menu;
  }

  private static void whenOpened(JMenu menu, Runnable action) {
    menu.addItemListener(
        event -> {
          if (event.getStateChange() == ItemEvent.SELECTED) {
            action.run();
          }
        });
  }
}
