package org.dovecote.plugins;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.Routine;
import org.dovecote.design.ValueSet;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;

/** Stands for one piece of code that a user may agree to: a model, or a text that is run in it. */
public record CodeMark(String hash) {
  /**
   * The mark of a model from a file. It includes the folder and the extensions loaded from there,
   * because the same text can run different code beside different files.
   */
  public static CodeMark ofModel(Model model) {
    ModelSource source = model.source().orElseThrow();
    return new CodeMark(
        Sha256.hex(
            String.join(
                "\0",
                ModelFiles.hash(source.texts()),
                FileChecks.folder(Path.of(source.file())).toString(),
                GuardedModel.as(ScriptedModel.class, model)
                    .map(ScriptedModel::extensionsHash)
                    .orElse(""))));
  }

  /** The marks of a design's model and typed code; empty if the model is not from a file. */
  public static Set<CodeMark> ofDesign(Design design) {
    Set<CodeMark> marks = new HashSet<>(ofTyped(design));
    design.model().source().ifPresent(source -> marks.add(ofModel(design.model())));
    return marks;
  }

  /** The marks of a design's own commands, reporters and other texts, but not of its model. */
  public static Set<CodeMark> ofTyped(Design design) {
    Model model = design.model();
    if (model.source().isEmpty()) {
      return Set.of();
    }
    CodeMark own = ofModel(model);
    Function<String, Stream<Value>> values =
        id ->
            design.blocks().stream()
                .flatMap(
                    block ->
                        block
                            .getOrDefault(id, ValueSet.of(design.parameter(id).defaultValue()))
                            .list()
                            .stream());
    return Stream.of(own.measures(model), own.texts(model, values), own.code(design.routine()))
        .flatMap(marks -> marks)
        .collect(Collectors.toSet());
  }

  /** The marks of the measures added to a model. Call it on that model's mark. */
  Stream<CodeMark> measures(Model model) {
    return model.source().orElseThrow().addedMeasures().values().stream()
        .map(code -> within("", code));
  }

  /**
   * The marks of a model's text settings. A default is part of the model's file, and needs none.
   */
  Stream<CodeMark> texts(Model model, Function<String, Stream<Value>> values) {
    return model.parameters().stream()
        .filter(parameter -> parameter.type() == Parameter.Type.TEXT)
        .flatMap(
            parameter ->
                values
                    .apply(parameter.id())
                    .filter(text -> !text.equals(parameter.defaultValue()))
                    .map(text -> within(parameter.id(), text.toString())));
  }

  Stream<CodeMark> code(Routine routine) {
    return routine.code().entrySet().stream()
        .map(code -> within(code.getKey().label(), code.getValue()));
  }

  private CodeMark within(String place, String code) {
    return new CodeMark(Sha256.hex(String.join("\0", hash, place, code)));
  }
}
