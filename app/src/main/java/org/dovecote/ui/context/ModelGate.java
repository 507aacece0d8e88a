package org.dovecote.ui.context;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.model.ModelSource;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;

/**
 * Asks for what a model from a file needs before it can run: its program's folder, and the user's
 * consent. Other models pass straight through. It only asks; the model itself does the refusing.
 */
public record ModelGate(AppContext context) {

  public static String warning(String fileName) {
    return fileName
        + " is a program. When it runs, it can read, change or send your files, so run it only if"
        + " you trust its author.";
  }

  /** Loads a design in the background, and acts if its model may and can run. */
  public void pass(Function<ModelRegistry, Design> load, Consumer<Design> action) {
    ModelRegistry models = context.models();
    context
        .newTask()
        .start(
            () -> load.apply(models),
            design -> {
              Optional<ModelSource> source = design.model().source();
              if (source.isEmpty()) {
                action.accept(design);
              } else if (!source.get().problem().isEmpty()) {
                askForProgram(source.get(), () -> pass(load, action));
              } else if (context.consent.covers(design)
                  || context.dialogs.confirm(
                      "Run this model?",
                      warning(FileChecks.withoutFolder(source.get().file()))
                          + " The same goes for the commands and reporters in its design. You are"
                          + " asked again whenever the model, its folder or those have changed.",
                      "Run it in " + source.get().program())) {
                context.consent.agreeToModel(design.model());
                context.consent.agreeToTyped(design);
                action.accept(design);
              }
            });
  }

  /** The same for a study. If its model is not from a file, the action runs at once. */
  public void pass(Study study, boolean modelIsFile, Runnable action) {
    if (modelIsFile) {
      pass(study::design, design -> action.run());
    } else {
      action.run();
    }
  }

  /** Asks for the program's folder, and runs {@code again} without checking the chosen folder. */
  public void askForProgram(ModelSource source, Runnable again) {
    if (context.dialogs.confirm(
        "Where is " + source.program() + "?", source.problem(), "Choose its folder…")) {
      context
          .dialogs
          .programFolder("Choose the folder of " + source.program())
          .ifPresent(
              folder -> {
                context.setModels(context.models().changing(files -> files.withProgram(folder)));
                again.run();
              });
    }
  }
}
