package org.dovecote.ui.context;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSet;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Parameter;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;

/**
 * Stands before anything that would run a model from a file: the user must have agreed to its code,
 * and its program must have been found. Other models pass straight through.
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
              } else if (isAgreed(design)
                  || context.dialogs.confirm(
                      "Run this model?",
                      warning(FileChecks.withoutFolder(source.get().file()))
                          + " The same goes for the commands and reporters in its design.",
                      "Run it in " + source.get().program())) {
                agree(design);
                action.accept(design);
              }
            });
  }

  /** The same for a study. One whose model is no file is not even read. */
  public void pass(Study study, boolean modelIsFile, Runnable action) {
    if (modelIsFile) {
      pass(study::design, design -> action.run());
    } else {
      action.run();
    }
  }

  /** Goes on once a folder has been chosen, which need not be the right one. */
  public void askForProgram(ModelSource source, Runnable again) {
    if (context.dialogs.confirm(
        "Where is " + source.program() + "?",
        source.problem().replaceFirst(" \\(with --.*\\)", ""),
        "Choose its folder…")) {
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

  /** For a design that the user has made, or agreed to. */
  public void agree(Design design) {
    design
        .model()
        .source()
        .ifPresent(source -> context.preferences.set(key(design, source), "yes"));
  }

  private boolean isAgreed(Design design) {
    return design
        .model()
        .source()
        .filter(source -> context.preferences.get(key(design, source), "").isEmpty())
        .isEmpty();
  }

  /** A design's own texts are code too, so another design for the same model asks again. */
  private static String key(Design design, ModelSource source) {
    List<String> texts =
        design.parameters().stream()
            .filter(parameter -> parameter.type() == Parameter.Type.TEXT)
            .flatMap(
                parameter ->
                    design.blocks().stream()
                        .map(
                            block ->
                                block
                                    .getOrDefault(
                                        parameter.id(), ValueSet.of(parameter.defaultValue()))
                                    .text()))
            .distinct()
            .toList();
    return "agreed." + Sha256.hex(ModelFiles.hash(source.texts()) + source.addedMeasures() + texts);
  }
}
