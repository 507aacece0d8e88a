package org.dovecote.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.desk.Desk;
import org.dovecote.files.FileChecks;
import org.dovecote.importing.ColumnRole;
import org.dovecote.importing.ResultsFile;
import org.dovecote.importing.ResultsImporter;
import org.dovecote.importing.TableProfile;
import org.dovecote.widget.Choice;
import org.dovecote.widget.Column;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;

/** Imports a results file, asking which columns are settings if the file does not say. */
public final class ResultsIntake {
  private final Desk desk;

  private ResultsIntake(Desk desk) {
    this.desk = desk;
  }

  public static void start(Desk desk, ResultsFile file) {
    ResultsIntake intake = new ResultsIntake(desk);
    WaitingPage.run(
        desk,
        "Reading " + FileChecks.name(file.path()),
        progress -> new TableProfile(file, progress),
        profile ->
            (file.needsConfirming() ? intake.confirm(profile) : Optional.of(profile.roles()))
                .ifPresent(roles -> intake.write(profile, roles)));
  }

  private Optional<List<ColumnRole>> confirm(TableProfile profile) {
    List<String> columns = profile.file().columns();
    List<ColumnRole> roles = new ArrayList<>(profile.roles());
    Column table = new Column("insets 0 0 0 10, wrap 3", "[180!][170!, fill][grow, fill]");
    Stream.of("Column", "It is a…", "Its first values")
        .forEach(heading -> table.add(new Text(heading, Look.HEADING)));
    for (int index = 0; index < columns.size(); index++) {
      int column = index;
      Choice<ColumnRole> role =
          new Choice<>(
              "role." + columns.get(column),
              "What " + columns.get(column) + " is",
              List.of(ColumnRole.values()),
              roles.get(column),
              ColumnRole::label,
              picked -> roles.set(column, picked));
      table.add(new Text(columns.get(column)).naming(role), "wmin 0");
      table.add(role);
      table.add(new Text(String.join(";  ", profile.examples(column)), Look.MUTED), "width 0:0:");
    }
    JPanel form = Controls.panel("insets 0, wrap 1", "[700!, fill]");
    form.add(
        new Prose(
                "Settings are what you chose before each run; results are what came out. Rows with"
                    + " the same settings are averaged as repetitions. Please check this guess.",
                Look.TEXT)
            .at(700));
    form.add(table.scrolling(), "hmax 340, gaptop 6");
    return desk.dialogs.form(
        "Which columns are settings?",
        form,
        "Import",
        () -> ResultsImporter.checked(profile, roles));
  }

  private void write(TableProfile profile, List<ColumnRole> roles) {
    WaitingPage.run(
        desk,
        "Importing " + FileChecks.name(profile.file().path()),
        progress ->
            ResultsImporter.write(
                profile, roles, desk.folders.newStudy(profile.file().name()), progress),
        study -> desk.navigator.open(study.file()));
  }
}
