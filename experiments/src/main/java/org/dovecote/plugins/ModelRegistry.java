package org.dovecote.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Model;

/**
 * The models on offer. Code is loaded from the class path and the plug-in folder only; a design or
 * a study can do no more than name a model, or the file of one.
 *
 * @param problems a sentence for each plug-in that was skipped
 */
public record ModelRegistry(List<Model> all, List<String> problems, ModelFiles files) {
  public ModelRegistry(List<Model> all, List<String> problems) {
    this(all, problems, ModelFiles.bundled());
  }

  public ModelRegistry {
    all = List.copyOf(all);
    problems = List.copyOf(problems);
  }

  /** The models on the program's own class path. */
  public static ModelRegistry bundled() {
    return new ModelRegistry(
        ServiceLoader.load(Model.class, ModelRegistry.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList(),
        List.of());
  }

  public static ModelRegistry load(Path pluginFolder) {
    ModelRegistry models =
        bundled().changing(files -> files.notingIn(pluginFolder.resolveSibling("models")));
    File[] jars =
        Objects.requireNonNullElse(
            pluginFolder
                .toFile()
                .listFiles(
                    file ->
                        FileChecks.ending(file.toPath()).equals("jar")
                            && !FileChecks.isHidden(file.toPath())),
            new File[0]);
    Arrays.sort(jars);
    for (File jar : jars) {
      try {
        models = models.with(jar.toPath());
      } catch (InputException e) {
        models =
            new ModelRegistry(
                models.all,
                Stream.concat(models.problems.stream(), Stream.of(e.getMessage())).toList(),
                models.files);
      }
    }
    return models;
  }

  /** These models and those in a jar, or a refusal that says what is wrong with it. */
  public ModelRegistry with(Path jar) {
    PluginJar plugin = PluginJar.load(jar, all);
    return new ModelRegistry(
        Stream.concat(all.stream(), plugin.models().stream()).toList(),
        problems,
        files.with(plugin.providers()));
  }

  public ModelRegistry changing(UnaryOperator<ModelFiles> change) {
    return new ModelRegistry(all, problems, change.apply(files));
  }

  /** The one that ships beside the plug-in interface; a design that names no model is for it. */
  public Model defaultModel() {
    return all.stream()
        .filter(model -> model.getClass().getName().startsWith(Model.class.getPackageName() + "."))
        .findFirst()
        .orElseThrow();
  }

  public Model find(String id) {
    List<String> ids = all.stream().map(Model::id).toList();
    return Names.lookUp(id, all, Model::id)
        .orElseThrow(
            () ->
                new InputException(
                    "The model "
                        + InputException.quote(id)
                        + " is not installed; "
                        + (Names.nearest(id, ids).isPresent() ? "" : "add its plug-in, or ")
                        + Names.suggestion(id, ids)));
  }
}
