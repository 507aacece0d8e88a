package org.dovecote.ui.library;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.dovecote.input.InputException;
import org.dovecote.library.StudyBin;
import org.dovecote.library.StudyLibrary;
import org.dovecote.study.Metadata;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.context.SystemFiles;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;

/**
 * What can be done to a study or a comparison as a document, from the library or from its own tab.
 */
public record StudyActions(AppContext context, Path file, String title) {
  private static final int MAX_TITLE_LENGTH = 200;

  public List<JMenuItem> menu() {
    return List.of(
        Controls.item("rename", "Rename…", this::rename),
        Controls.item(
            "notes",
            "Notes…",
            () ->
                context
                    .newTask()
                    .start(() -> StudyLibrary.metadata(file).notes(), this::editNotes)),
        Controls.item("duplicate", "Duplicate", this::duplicate),
        showInFolder(),
        delete());
  }

  JMenuItem showInFolder() {
    return Controls.item(
        "show-in-folder",
        "Show in folder",
        () ->
            context
                .newTask()
                .start(
                    () -> {
                      SystemFiles.reveal(file);
                      return true;
                    },
                    shown -> context.navigator.announce("It is " + file)));
  }

  JMenuItem delete() {
    return Controls.item("delete", "Delete", this::moveToBin);
  }

  private void rename() {
    JTextField field = Controls.field("study.name", "Name", title, typed -> {});
    field.selectAll();
    JPanel form = Controls.panel("insets 0, wrap 1", "[440!, fill]");
    form.add(field);
    form.add(new PlainLabel("Its file keeps the name that it has.", TextStyle.MUTED));
    context
        .dialogs
        .form("Rename", Dialogs.focusing(field, form), "Rename", () -> checked(field.getText()))
        .ifPresent(name -> change(metadata -> metadata.rename(name)));
  }

  private static String checked(String name) {
    if (name.isBlank() || name.length() > MAX_TITLE_LENGTH) {
      throw new InputException("A name needs 1 to  " + MAX_TITLE_LENGTH + " characters; type one.");
    }
    return name;
  }

  private void editNotes(String notes) {
    JTextArea area = Controls.paragraph("study.notes", "Notes", notes, typed -> {});
    JPanel form = Controls.panel("insets 0, wrap 1", "[480!, fill]");
    form.add(new JScrollPane(area), "height 180!");
    form.add(
        new PlainLabel("Notes are kept in its file, and go wherever it goes.", TextStyle.MUTED));
    if (context.dialogs.ask("Notes", Dialogs.focusing(area, form), "Save") == 0
        || (!area.getText().equals(notes)
            && context.dialogs.ask(
                    "Notes", Dialogs.wrappedText("Keep what you typed?"), "Save", "Discard")
                != 1)) {
      String typed = area.getText();
      context
          .newTask()
          .start(
              context.trackedWrite(() -> StudyLibrary.metadata(file).saveNotes(typed)),
              saved -> context.navigator.changed(file),
              failure -> {
                context.showError(failure);
                editNotes(typed);
              });
    }
  }

  private void change(Consumer<Metadata> change) {
    context
        .newTask()
        .start(
            context.trackedWrite(() -> change.accept(StudyLibrary.metadata(file))),
            done -> context.navigator.changed(file));
  }

  private void duplicate() {
    context.navigator.announce("Copying “" + title + "”…");
    context
        .newTask()
        .start(
            context.trackedWrite(() -> context.library().duplicate(file)),
            done -> {
              context.navigator.announce("The copy is on the home screen, among your studies.");
              context.navigator.changed(file);
            },
            failure -> {
              context.navigator.announce("");
              context.showError(failure);
            });
  }

  private void moveToBin() {
    StudyBin bin = new StudyBin(context.folders);
    CompletableFuture<Boolean> ended = context.beginWrite();
    BackgroundTask.after(
        context.navigator.release(file),
        () ->
            context
                .newTask()
                .start(
                    () -> bin.put(file, title),
                    item -> {
                      ended.complete(true);
                      context.preferences.forgetRecent(file);
                      context.navigator.changed(file);
                      context.navigator.announceUndoable(
                          "Deleted “"
                              + title
                              + "”. Dovecote's bin keeps it for "
                              + StudyBin.DAYS
                              + " days.",
                          () -> restore(context, item));
                    },
                    failure -> {
                      ended.complete(false);
                      context.showError(failure);
                    }));
  }

  static void restore(AppContext context, StudyBin.Item item) {
    context
        .newTask()
        .start(
            context.trackedWrite(
                () -> context.preferences.addRecent(new StudyBin(context.folders).restore(item))),
            done -> {
              context.navigator.announce("“" + item.title() + "” is back.");
              context.navigator.changed(item.original());
            });
  }
}
