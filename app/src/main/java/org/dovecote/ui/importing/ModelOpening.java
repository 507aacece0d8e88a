package org.dovecote.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.dovecote.design.Design;
import org.dovecote.design.Vocabulary;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.RunsInNetLogo;
import org.dovecote.formats.behaviorspace.SetupReader;
import org.dovecote.formats.behaviorspace.VariableMatching;
import org.dovecote.input.Names;
import org.dovecote.model.Model;
import org.dovecote.model.ModelProvider;
import org.dovecote.model.ModelSource;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.context.ModelGate;
import org.dovecote.ui.context.ProgressPage;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;

/**
 * From a model's file to the wizard: run it in its own program, or match its experiments to ours.
 */
public record ModelOpening(
    AppContext context, Path file, ModelProvider provider, Function<Model, Design> firstDesign) {
  private static final int SAVED_VALUES = -1;

  public void start() {
    ModelRegistry models = context.models();
    context
        .newTask()
        .start(
            () -> models.files().open(file, Map.of()),
            this::ask,
            // A model that is too old to run may still have experiments to match.
            failure ->
                context
                    .newTask()
                    .start(
                        () -> SetupReader.read(file),
                        experiments -> {
                          if (context.dialogs.confirm(
                              FileChecks.name(file),
                              context.describeError(failure),
                              "Match its experiments…")) {
                            match(experiments);
                          }
                        },
                        none -> context.showError(failure)));
  }

  private void ask(Model model) {
    List<BehaviorSpaceExperiment> experiments =
        RunsInNetLogo.of(model).map(RunsInNetLogo::experiments).orElse(List.of());
    DropDown<Integer> start =
        new DropDown<>(
            "model.start",
            "Start from",
            IntStream.range(SAVED_VALUES, experiments.size()).boxed().toList(),
            SAVED_VALUES,
            index ->
                index == SAVED_VALUES
                    ? "The model's saved values"
                    : "Its experiment “"
                        + BehaviorSpaceExperiment.labels(experiments).get(index)
                        + "”",
            picked -> {});
    JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
    content.add(
        Dialogs.wrappedText(
            "Dovecote can sweep this model, with the "
                + provider.name()
                + " on this computer doing the runs.\n\n"
                + ModelGate.warning(FileChecks.name(file))));
    if (!experiments.isEmpty()) {
      content.add(new PlainLabel("Start from").naming(start), "split 2, growx 0, gaptop 8");
      content.add(start, "width 0:0:");
    }
    String run = "Run this model in " + provider.name();
    int answer =
        context.dialogs.ask(
            FileChecks.name(file),
            content,
            experiments.isEmpty()
                ? new String[] {run}
                : new String[] {run, "Match to the built-in model…"});
    if (answer == 0) {
      context.consent.agreeToModel(model);
      run(
          model,
          Optional.of(start.picked()).filter(index -> index != SAVED_VALUES).map(experiments::get));
    } else if (answer == 1) {
      match(experiments);
    }
  }

  private void match(List<BehaviorSpaceExperiment> experiments) {
    MatchingForm.ask(context, experiments, context.models().defaultModel())
        .ifPresent(context.navigator::edit);
  }

  private void run(Model model, Optional<BehaviorSpaceExperiment> experiment) {
    ModelSource source = model.source().orElseThrow();

    if (!source.problem().isEmpty()) {
      new ModelGate(context)
          .askForProgram(
              source,
              () ->
                  context
                      .newTask()
                      .start(
                          () -> context.models().files().open(file, Map.of()),
                          again -> run(again, experiment)));
      return;
    }
    ProgressPage.runWithoutEnd(
        context,
        "Opening " + model.name() + " in " + source.program(),
        () -> {
          Model probed = ModelFiles.refusing(model::probed);
          return experiment
              .map(own -> VariableMatching.guess(own, probed))
              .map(matching -> Map.entry(matching.design(Vocabulary.LABELS), matching.leftOut()))
              .orElseGet(() -> Map.entry(firstDesign.apply(probed), List.of()));
        },
        made -> {
          if (!made.getValue().isEmpty()
              && !context.dialogs.confirm(
                  "Not carried over",
                  "The experiment can be taken only without "
                      + Names.listed(made.getValue())
                      + ". The study and its report will say so.",
                  "Go on without")) {
            return;
          }
          context.preferences.addRecent(file);
          // The design's commands all come from the model's own file.
          context.consent.agreeToTyped(made.getKey());
          context.navigator.edit(made.getKey());
        });
  }
}
