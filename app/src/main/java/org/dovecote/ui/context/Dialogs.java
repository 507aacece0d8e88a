package org.dovecote.ui.context;

import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Questions and messages, centred on the workbench. */
public final class Dialogs {
  private static final int TEXT_WIDTH = 440;

  private final Component parent;
  private final UserPreferences preferences;

  public Dialogs(Component parent, UserPreferences preferences) {
    this.parent = parent;
    this.preferences = preferences;
  }

  public void showError(String sentence) {
    JOptionPane.showMessageDialog(
        parent, wrappedText(sentence), "Dovecote", JOptionPane.WARNING_MESSAGE);
  }

  public void showMessage(String title, JComponent content) {
    JOptionPane.showOptionDialog(
        parent,
        content,
        title,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.PLAIN_MESSAGE,
        null,
        new String[] {"Close"},
        "Close");
  }

  public boolean confirm(String title, String question, String yes) {
    return ask(title, wrappedText(question), yes) == 0;
  }

  /** The index of the answer, or -1 for Cancel. */
  public int ask(String title, JComponent content, String... answers) {
    String[] options =
        Stream.concat(Arrays.stream(answers), Stream.of("Cancel")).toArray(String[]::new);
    int answer =
        JOptionPane.showOptionDialog(
            parent,
            content,
            title,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            options,
            options[0]);
    return answer < answers.length ? answer : -1;
  }

  /** Asks until the form can be read or the user gives up, so that nothing typed is lost. */
  public <T> Optional<T> form(String title, JComponent content, String yes, Supplier<T> read) {
    while (ask(title, content, yes) == 0) {
      try {
        return Optional.of(read.get());
      } catch (InputException e) {
        showError(e.getMessage());
      }
    }
    return Optional.empty();
  }

  /** The content of a dialog, with the cursor in this field rather than on a button. */
  public static JComponent focusing(JComponent field, JComponent content) {
    field.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && field.isShowing()) {
            SwingUtilities.getWindowAncestor(field)
                .addWindowFocusListener(
                    new WindowAdapter() {
                      @Override
                      public void windowGainedFocus(WindowEvent gained) {
                        SwingUtilities.invokeLater(field::requestFocusInWindow);
                      }
                    });
          }
        });
    return content;
  }

  public static JComponent wrappedText(String text) {
    return Controls.named(new WrappedText(text, TextStyle.TEXT).at(TEXT_WIDTH), "message", text);
  }

  public Optional<Path> open(String title, String kind, String... endings) {
    JFileChooser chooser = chooser(title, "folder.open");
    chooser.setFileFilter(new FileNameExtensionFilter(kind, endings));
    return chosen(chooser, chooser.showOpenDialog(parent), "folder.open");
  }

  /** Empty if the user gives up. */
  public List<Path> openSeveral(String title, String kind, String... endings) {
    JFileChooser chooser = chooser(title, "folder.open");
    chooser.setFileFilter(new FileNameExtensionFilter(kind, endings));
    chooser.setMultiSelectionEnabled(true);
    return chosen(chooser, chooser.showOpenDialog(parent), "folder.open").stream()
        .flatMap(
            first ->
                Stream.concat(
                    Stream.of(first), Arrays.stream(chooser.getSelectedFiles()).map(File::toPath)))
        .distinct()
        .toList();
  }

  /** Adds the ending if it was left out, and asks before replacing. */
  public Optional<Path> save(String title, String name, String kind, String ending) {
    return save(title, name, kind, ending, List.of());
  }

  /** Also keeps any of the other endings if it was typed; the caller must write that format. */
  public Optional<Path> save(
      String title, String name, String kind, String ending, List<String> others) {
    JFileChooser chooser = chooser(title, "folder.save");
    chooser.setFileFilter(new FileNameExtensionFilter(kind + " (." + ending + ")", ending));
    chooser.setSelectedFile(
        new File(chooser.getCurrentDirectory(), FileChecks.safeName(name) + "." + ending));
    while (true) {
      Optional<Path> file =
          chosen(chooser, chooser.showSaveDialog(parent), "folder.save")
              .map(
                  path ->
                      FileChecks.ending(path).equals(ending)
                              || others.contains(FileChecks.ending(path))
                          ? path
                          : path.resolveSibling(FileChecks.name(path) + "." + ending));
      if (file.isEmpty() || mayReplace(List.of(file.get()))) {
        return file;
      }
    }
  }

  public Optional<Path> folder(String title) {
    return chooseFolder(title, "folder.save");
  }

  /** Asks for a program's folder, which is remembered apart from the folders for saving files. */
  Optional<Path> programFolder(String title) {
    return chooseFolder(title, "folder.program");
  }

  private Optional<Path> chooseFolder(String title, String folderKey) {
    JFileChooser chooser = chooser(title, folderKey);
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    return chosen(chooser, chooser.showDialog(parent, "Choose"), folderKey);
  }

  public boolean mayReplace(List<Path> files) {
    List<String> existing = files.stream().filter(Files::exists).map(FileChecks::name).toList();
    return existing.isEmpty()
        || confirm(
            "Replace?",
            String.join(", ", existing)
                + (existing.size() == 1
                    ? " already exists. Replace it?"
                    : " already exist. Replace them?"),
            "Replace");
  }

  private JFileChooser chooser(String title, String folderKey) {
    JFileChooser chooser =
        new JFileChooser(
            preferences.get(
                folderKey, preferences.get("folder.save", System.getProperty("user.home"))));
    chooser.setDialogTitle(title);
    return chooser;
  }

  private Optional<Path> chosen(JFileChooser chooser, int answer, String folderKey) {
    if (answer != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    Path file = chooser.getSelectedFile().toPath();
    preferences.set(folderKey, FileChecks.folder(file));
    return Optional.of(file);
  }
}
