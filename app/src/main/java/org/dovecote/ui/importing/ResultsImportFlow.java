package org.dovecote.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.formats.results.ColumnRole;
import org.dovecote.formats.results.ResultsFile;
import org.dovecote.formats.results.ResultsImporter;
import org.dovecote.formats.results.TableProfile;
import org.dovecote.library.StudyLibrary;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Imports a results file, asking which columns are settings if the file does not say. */
public final class ResultsImportFlow {
  private final AppContext context;

  private ResultsImportFlow(AppContext context) {
    this.context = context;
  }

  /** A file that was imported before opens as the study that it became. */
  public static void start(AppContext context, ResultsFile file) {
    StudyLibrary library = context.library();
    context
        .newTask()
        .start(
            () -> library.importedFrom(Sha256.of(file.path())),
            earlier ->
                earlier.ifPresentOrElse(
                    study -> {
                      context.navigator.open(study);
                      context.navigator.announce(
                          FileChecks.name(file.path())
                              + " was imported before; this is its study.");
                    },
                    () -> new ResultsImportFlow(context).read(file)));
  }

  private void read(ResultsFile file) {
    ProgressPage.run(
        context,
        "Reading " + FileChecks.name(file.path()),
        progress -> new TableProfile(file, progress),
        profile ->
            (file.needsConfirming() ? confirm(profile) : Optional.of(profile.roles()))
                .ifPresent(roles -> write(profile, roles)));
  }

  private Optional<List<ColumnRole>> confirm(TableProfile profile) {
    List<String> columns = profile.file().columns();
    List<ColumnRole> roles = new ArrayList<>(profile.roles());
    ScrollableColumn table =
        new ScrollableColumn("insets 0 0 0 10, wrap 3", "[180!][170!, fill][grow, fill]");
    Stream.of("Column", "It is a…", "Its first values")
        .forEach(heading -> table.add(new PlainLabel(heading, TextStyle.HEADING)));
    for (int index = 0; index < columns.size(); index++) {
      int column = index;
      DropDown<ColumnRole> role =
          new DropDown<>(
              "role." + columns.get(column),
              "What " + columns.get(column) + " is",
              List.of(ColumnRole.values()),
              roles.get(column),
              ColumnRole::label,
              picked -> roles.set(column, picked));
      table.add(new PlainLabel(columns.get(column)).naming(role), "wmin 0");
      table.add(role);
      table.add(
          new PlainLabel(String.join(";  ", profile.examples(column)), TextStyle.MUTED),
          "width 0:0:");
    }
    JPanel form = Controls.panel("insets 0, wrap 1", "[700!, fill]");
    form.add(
        new WrappedText(
                "Settings are what you chose before each run; results are what came out. Rows with"
                    + " the same settings are averaged as repetitions. Please check this guess.",
                TextStyle.TEXT)
            .at(700));
    form.add(table.scrolling(), "hmax 340, gaptop 6");
    return context.dialogs.form(
        "Which columns are settings?",
        form,
        "Import",
        () -> ResultsImporter.checked(profile, roles));
  }

  private void write(TableProfile profile, List<ColumnRole> roles) {
    ProgressPage.run(
        context,
        "Importing " + FileChecks.name(profile.file().path()),
        progress ->
            ResultsImporter.write(
                profile, roles, context.folders.newStudy(profile.file().name()), progress),
        study -> context.navigator.open(study.file()));
  }
}
