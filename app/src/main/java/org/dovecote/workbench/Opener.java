package org.dovecote.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.behaviorspace.SetupReader;
import org.dovecote.cluster.StudyMerge;
import org.dovecote.design.DesignReader;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Dialogs;
import org.dovecote.files.FileChecks;
import org.dovecote.importing.ResultsFile;
import org.dovecote.intake.MatchingForm;
import org.dovecote.intake.NetworkPreview;
import org.dovecote.intake.ResultsIntake;
import org.dovecote.network.NetworkFile;
import org.dovecote.results.Session;
import org.dovecote.results.StudyOverview;
import org.dovecote.results.StudyPage;
import org.dovecote.study.Study;
import org.dovecote.wizard.Wizard;

/** Opens a file as whatever it turns out to be. */
record Opener(Desk desk) {
  static final List<String> ENDINGS =
      Stream.of(
              List.of(Study.ENDING, "yaml", "yml", "csv", "tsv", "txt", "xlsx"),
              SetupReader.ENDINGS,
              NetworkFile.ENDINGS)
          .flatMap(List::stream)
          .toList();

  void open(Path file) {
    String ending = FileChecks.ending(file);
    if (ending.equals(Study.ENDING)) {
      study(file);
    } else if (ending.equals("yaml") || ending.equals("yml")) {
      design(file);
    } else if (SetupReader.reads(file)) {
      desk.job()
          .start(
              () -> SetupReader.read(file),
              experiments ->
                  MatchingForm.ask(desk, experiments, desk.models().defaultModel())
                      .ifPresent(desk.navigator::edit));
    } else if (NetworkFile.ENDINGS.contains(ending)) {
      network(file);
    } else if (ENDINGS.contains(ending)) {
      table(file);
    } else {
      desk.job().start(() -> Study.open(file), isOne -> study(file), notAStudy -> table(file));
    }
  }

  private void study(Path file) {
    desk.job()
        .start(
            () -> StudyOverview.read(file),
            facts -> {
              desk.memory.remember(file);
              desk.navigator.show(new StudyPage(desk, new Session(desk, facts)));
            });
  }

  /** Its networks are left for the wizard to read, where one that has moved can be found again. */
  private void design(Path file) {
    desk.job()
        .start(
            () -> DesignReader.read(file, desk.models()),
            design -> {
              desk.memory.remember(file);
              desk.navigator.edit(design);
            });
  }

  private void network(Path file) {
    NetworkPreview.show(
        desk,
        file,
        chosen ->
            desk.navigator.edit(
                Wizard.firstDesign(desk.models().defaultModel())
                    .edit()
                    .name(FileChecks.stem(chosen))
                    .set("network", "file")
                    .set("network_file", chosen.toString())
                    .build()));
  }

  /** Results and edge lists are both tables; only a results file has numbers to chart. */
  private void table(Path file) {
    desk.job()
        .start(
            () -> ResultsFile.open(file),
            results -> {
              boolean unsure = results.needsConfirming() && results.columns().size() <= 3;
              int answer =
                  results.needsConfirming() && NetworkFile.isEdgeTable(results.columns())
                      ? 1
                      : !unsure
                          ? 0
                          : desk.dialogs.ask(
                              "What is in this file?",
                              Dialogs.prose(
                                  FileChecks.name(file)
                                      + " has the columns "
                                      + String.join(", ", results.columns())
                                      + ". Is each row a run's results, or a link of a network?"),
                              "Results",
                              "A network");
              if (answer == 0) {
                ResultsIntake.start(desk, results);
              } else if (answer == 1) {
                network(file);
              }
            },
            notResults ->
                desk.job()
                    .start(
                        () -> NetworkFile.read(file),
                        isOne -> network(file),
                        neither -> desk.complain(notResults)));
  }

  void mergeParts() {
    desk.dialogs
        .folder("Choose the folder that came back from the cluster")
        .ifPresent(
            folder ->
                desk.job()
                    .start(
                        () -> {
                          List<Study> parts = StudyMerge.partsIn(folder);
                          return StudyMerge.into(
                              desk.folders.newStudy(parts.get(0).info().name()), parts, false);
                        },
                        merged -> {
                          desk.navigator.announce(
                              merged.describe()
                                  + (merged.missing() > 0 ? " Resume computes them here." : ""));
                          study(merged.study().file());
                        }));
  }
}
