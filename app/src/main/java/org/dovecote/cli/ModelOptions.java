package org.dovecote.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.plugins.AddedMeasures;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.yaml.DesignReader;
import org.dovecote.yaml.DesignWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Names the model to run: an installed one, or a file. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "The model to run, if not trust: games, a plug-in's id, or a NetLogo model's file.")
  private @Nullable String name;

  @Option(
      names = "--reporter",
      paramLabel = "NAME=CODE",
      description =
          "A further measure of a NetLogo model. For a list, a NAME such as [C D L] makes a measure"
              + " of each position.")
  private List<String> reporters = new ArrayList<>();

  @Mixin private ProgramOptions program;

  /**
   * The registry for a new study that copies an old one's design. The old study's model may have
   * changed since, and a model file named in the options replaces it.
   */
  ModelRegistry models(Terminal terminal) {
    return program
        .models(terminal)
        .changing(files -> file(terminal).map(files::withModel).orElse(files).forNewStudy());
  }

  boolean given() {
    return name != null;
  }

  Optional<Path> file(Terminal terminal) {
    return Optional.ofNullable(name)
        .filter(typed -> Names.lookUp(typed, terminal.models().all(), Model::id).isEmpty())
        .map(Path::of)
        .filter(path -> !FileChecks.ending(path).isEmpty());
  }

  /**
   * With {@code probe}, a model from a file is run once, to learn which of its measures are
   * numbers.
   */
  Model model(Terminal terminal, boolean probe) {
    ModelRegistry models = models(terminal);
    Optional<Path> file = file(terminal);
    if (file.isEmpty()) {
      return name == null ? models.defaultModel() : models.find(name);
    }
    Model model = terminal.releasingLater(models.files().open(file.get(), added(Map.of())));
    return probe ? ModelFiles.refusing(model::probed) : model;
  }

  /**
   * Adds the --reporter measures to a design, and swaps its model file for any named in --model.
   */
  Design applyTo(Design design, Terminal terminal) {
    Optional<ModelSource> source = design.model().source();
    if (source.isEmpty() && !reporters.isEmpty()) {
      throw new InputException("--reporter is for a NetLogo model; name one with --model.");
    }
    if (source.isEmpty()
        || (added(source.get().addedMeasures()).equals(source.get().addedMeasures())
            && file(terminal)
                .filter(path -> !FileChecks.same(path, Path.of(source.get().file())))
                .isEmpty())) {
      return design;
    }
    ModelRegistry models = models(terminal);
    Model model =
        models
            .files()
            .open(
                file(terminal).orElse(Path.of(source.get().file())),
                added(source.get().addedMeasures()));
    // Written to YAML and read back, so that the design is checked against the new model.
    return measuringAdded(
        DesignReader.parse(DesignWriter.yaml(design), design.name(), models, (path, own) -> model));
  }

  Design measuringAdded(Design design) {
    return design
        .edit()
        .recording(
            design
                .recording()
                .measuring(
                    design.model(),
                    Stream.concat(
                            design.recording().measures().stream(),
                            added(Map.of()).keySet().stream())
                        .toList()))
        .build();
  }

  private Map<String, String> added(Map<String, String> earlier) {
    Map<String, String> added = new LinkedHashMap<>(earlier);
    for (String reporter : reporters) {
      String[] sides = reporter.split("=", 2);
      if (sides.length < 2 || (sides[0].contains("[") && !AddedMeasures.namesPositions(sides[0]))) {
        throw new InputException(
            "--reporter needs NAME=CODE, such as 'red=count turtles with [color = red]', not "
                + InputException.quote(reporter)
                + ".");
      }
      added.putAll(AddedMeasures.of(sides[0], sides[1]));
    }
    return added;
  }
}
