package org.dovecote.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.formats.behaviorspace.SetupReader;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.formats.results.ResultsFile;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.Names;
import org.dovecote.library.ComparisonFile;
import org.dovecote.merge.StudyMerge;
import org.dovecote.model.ModelProvider;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.context.ModelGate;
import org.dovecote.ui.importing.MatchingForm;
import org.dovecote.ui.importing.ModelOpening;
import org.dovecote.ui.importing.NetworkPreview;
import org.dovecote.ui.importing.ResultsImportFlow;
import org.dovecote.ui.study.ComparisonOpening;
import org.dovecote.ui.study.StudyOverview;
import org.dovecote.ui.study.StudyPage;
import org.dovecote.ui.study.StudySession;
import org.dovecote.ui.wizard.Wizard;
import org.dovecote.yaml.DesignReader;

/** Opens a file as whatever it turns out to be. */
record FileOpener(AppContext context) {
  static final List<String> ENDINGS =
      Stream.of(
              List.of(Study.ENDING, "yaml", "yml"),
              RowReader.ENDINGS,
              SetupReader.ENDINGS,
              NetworkFile.ENDINGS)
          .flatMap(List::stream)
          .toList();

  void open(Path file) {
    String ending = FileChecks.ending(file);
    Optional<ModelProvider> provider = context.models().files().providerOf(file);
    if (ending.equals(Study.ENDING)) {
      study(file);
    } else if (ComparisonFile.is(file)) {
      new ComparisonOpening(context).open(file);
    } else if (provider.isPresent()) {
      new ModelOpening(context, file, provider.get(), Wizard::firstDesign).start();
    } else if (ending.equals("yaml") || ending.equals("yml")) {
      design(file);
    } else if (SetupReader.reads(file)) {
      context
          .newTask()
          .start(
              () -> SetupReader.read(file),
              experiments ->
                  MatchingForm.ask(context, experiments, context.models().defaultModel())
                      .ifPresent(context.navigator::edit));
    } else if (NetworkFile.hasNetworkEnding(file)) {
      network(file);
    } else if (ENDINGS.contains(ending)) {
      table(file);
    } else {
      context
          .newTask()
          .start(() -> Study.open(file), isOne -> study(file), notAStudy -> table(file));
    }
  }

  private void study(Path file) {
    context
        .newTask()
        .start(
            () -> StudyOverview.read(file),
            summary -> {
              context.preferences.addRecent(file);
              context.navigator.show(new StudyPage(context, new StudySession(context, summary)));
            });
  }

  /** Opens a design. The wizard reads its networks later, so the user can locate a moved file. */
  private void design(Path file) {
    new ModelGate(context)
        .pass(
            models -> DesignReader.read(file, models),
            design -> {
              context.preferences.addRecent(file);
              context.navigator.edit(design);
              context
                  .newTask()
                  .start(
                      () -> TextFile.of(file).notices(),
                      notices -> notices.forEach(context.navigator::announce));
            });
  }

  private void network(Path file) {
    NetworkPreview.show(
        context,
        file,
        chosen ->
            context.navigator.edit(
                Wizard.firstDesign(context.models().defaultModel())
                    .edit()
                    .name(FileChecks.stem(chosen))
                    .startingFrom(chosen.toString())
                    .build()));
  }

  /** Results and edge lists are both tables; only a results file has numbers to chart. */
  private void table(Path file) {
    context
        .newTask()
        .start(
            () -> {
              ResultsFile results = ResultsFile.open(file);
              return Optional.of(results)
                  .filter(
                      open -> !open.needsConfirming() || !NetworkFile.isClearlyNetworkTable(file));
            },
            results ->
                results.ifPresentOrElse(open -> resultsOrNetwork(file, open), () -> network(file)),
            notResults ->
                context
                    .newTask()
                    .start(
                        () -> NetworkFile.read(file),
                        isOne -> network(file),
                        neither -> context.showError(notResults)));
  }

  private void resultsOrNetwork(Path file, ResultsFile results) {
    int answer =
        !results.needsConfirming() || results.columns().size() > 3
            ? 0
            : context.dialogs.ask(
                "What is in this file?",
                Dialogs.wrappedText(
                    FileChecks.name(file)
                        + " has the columns "
                        + Names.listed(
                            results.columns().stream().filter(name -> !name.isEmpty()).toList())
                        + ". Is each row a run's results, or a link of a network?"),
                "Results",
                "A network");
    if (answer == 0) {
      new ResultsImportFlow(context).start(results);
    } else if (answer == 1) {
      network(file);
    }
  }

  static boolean isTable(Path file) {
    return RowReader.ENDINGS.contains(FileChecks.ending(file));
  }

  /** Several tables with the same columns may be one experiment. */
  void tables(List<Path> files) {
    context
        .newTask()
        .start(
            () -> ResultsFile.open(files),
            together -> {
              int answer =
                  context.dialogs.ask(
                      "One experiment?",
                      Dialogs.wrappedText(
                          "These "
                              + files.size()
                              + " files fit together. Are they the results of one experiment?"),
                      "Import as one study",
                      "Open each");
              if (answer == 0) {
                new ResultsImportFlow(context).start(together);
              } else if (answer == 1) {
                files.forEach(this::open);
              }
            },
            unrelated -> files.forEach(this::open));
  }

  void mergeParts() {
    context
        .dialogs
        .folder("Choose the folder that came back from the cluster")
        .ifPresent(
            folder ->
                context
                    .newTask()
                    .start(
                        () -> {
                          List<Study> parts = StudyMerge.partsIn(folder);
                          return StudyMerge.into(
                              context.folders.newStudy(parts.get(0).info().name()), parts, false);
                        },
                        merged -> {
                          context.navigator.announce(
                              merged.describe()
                                  + merged
                                      .leftToDo()
                                      .map(rest -> " Resume does " + rest + " here.")
                                      .orElse(""));
                          study(merged.study().file());
                        }));
  }
}
