package org.dovecote.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Recording;
import org.dovecote.examples.Example;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.SetupReader;
import org.dovecote.formats.behaviorspace.VariableMatching;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.yaml.DesignReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names a design and changes it. */
final class DesignOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "DESIGN",
      description =
          "A design file, a study, a NetLogo file, or the name of an example. Without one, the"
              + " model's defaults.")
  private @Nullable String source;

  @Mixin private ModelOptions modelOptions;

  @Option(
      names = "--experiment",
      paramLabel = "NAME",
      description = "Which experiment of a NetLogo file to take.")
  private @Nullable String experimentName;

  @Option(
      names = "--leave-out",
      paramLabel = "VARIABLE",
      description = "Take the experiment without this variable.")
  private List<String> leftOut = new ArrayList<>();

  @Option(
      names = "--seed-slider",
      paramLabel = "NAME",
      description = "Give each run's seed to this slider of a NetLogo model.")
  private @Nullable String seedSlider;

  @Mixin private DesignChanges changes;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed from which every run's own seed follows.")
  private @Nullable String seed;

  @Option(
      names = "--measures",
      split = ",",
      paramLabel = "NAME",
      description = "Take just these measures.")
  private List<String> measures = new ArrayList<>();

  @Option(
      names = "--record-every",
      paramLabel = "N",
      description = "Record over time, every N steps.")
  private @Nullable String every;

  /** The design's file, or nothing if the design does not come from a file. */
  List<Path> files() {
    return source != null && Files.isRegularFile(Path.of(source))
        ? List.of(Path.of(source))
        : List.of();
  }

  ModelRegistry models(Terminal terminal) {
    return modelOptions.models(terminal);
  }

  /** Checks the design, and says whatever is worth knowing about it. It runs no model's code. */
  Plan plan(Terminal terminal) {
    return plan(terminal, false);
  }

  /** The same, and makes sure that its runs can start. */
  Plan planToRun(Terminal terminal) {
    return plan(terminal, true).checked();
  }

  private Plan plan(Terminal terminal, boolean probe) {
    Design design =
        changes.apply(modelOptions.applyTo(base(terminal, probe), terminal), false, terminal);
    Model model = terminal.releasingLater(design.model());
    DesignBuilder changed = design.edit();
    Optional.ofNullable(seed).ifPresent(changed::seed);
    Optional.ofNullable(seedSlider).ifPresent(changed::seedSlider);

    Recording recording =
        measures.isEmpty() ? design.recording() : design.recording().measuring(model, measures);
    changed.recording(
        every == null
            ? recording
            : recording.overTime(
                model,
                (int) Numbers.whole("--record-every", every, 0, Recording.MAX_EVERY),
                List.of()));
    Plan plan = new Plan(changed.build());
    plan.notices().forEach(terminal::notice);
    return plan;
  }

  /**
   * The BehaviorSpace experiments in the source file; empty if it is another kind of source, or if
   * an option changes the design or its model.
   */
  List<BehaviorSpaceExperiment> untouchedExperiments() {
    return source != null
            && SetupReader.reads(Path.of(source))
            && !changes.any()
            && !modelOptions.given()
        ? experiments(Path.of(source))
        : List.of();
  }

  private List<BehaviorSpaceExperiment> experiments(Path file) {
    List<BehaviorSpaceExperiment> all = SetupReader.read(file);
    List<String> labels = BehaviorSpaceExperiment.labels(all);
    return experimentName == null
        ? all
        : List.of(
            all.get(
                labels.indexOf(Names.find("experiment", experimentName, labels, label -> label))));
  }

  private Design base(Terminal terminal, boolean probe) {
    Model model = modelOptions.model(terminal, probe && source == null);
    Design design =
        source == null
            ? ownStart(model, terminal)
            : SetupReader.reads(Path.of(source))
                ? fromNetLogo(Path.of(source), model, terminal)
                : read(source, terminal);
    if (modelOptions.given() && !design.model().id().equals(model.id())) {
      throw new InputException(
          "That design is for the model "
              + design.model().id()
              + "; leave out either the design or --model.");
    }
    return design;
  }

  /** The design to start from: the named experiment in the model's file, or else the defaults. */
  private Design ownStart(Model model, Terminal terminal) {
    return model
        .source()
        .map(
            file ->
                experimentName == null
                    ? Design.of(model).edit().name(model.name()).build()
                    : fromNetLogo(Path.of(file.file()), model, terminal))
        .orElseGet(() -> Design.of(model));
  }

  private Design read(String name, Terminal terminal) {
    Path file = Path.of(name);
    if (!Files.isRegularFile(file) && FileChecks.ending(file).isEmpty()) {
      return Example.named(name).design(terminal.models());
    }
    if (FileChecks.ending(file).equals(Study.ENDING)) {
      return Study.open(file).design(models(terminal));
    }
    Design design = DesignReader.read(file, models(terminal));
    TextFile.of(file).notices().forEach(terminal::notice);
    return design;
  }

  private Design fromNetLogo(Path file, Model model, Terminal terminal) {
    List<BehaviorSpaceExperiment> experiments = experiments(file);
    if (experiments.size() > 1) {
      throw new InputException(
          FileChecks.name(file)
              + " holds "
              + experiments.size()
              + " experiments; name one with --experiment, such as "
              + InputException.quote(experiments.get(0).name())
              + ".");
    }
    String name = experiments.get(0).name();
    if (name.equalsIgnoreCase(experimentName)
        && SetupReader.read(file).stream().filter(each -> each.name().equals(name)).count() > 1) {
      terminal.notice(
          "Several experiments are called "
              + InputException.quote(name)
              + ", and the first is taken; for the next, name it "
              + InputException.quote(name + " (2)")
              + ".");
    }
    VariableMatching matching =
        VariableMatching.guess(experiments.get(0), model).requireComplete(leftOut);
    Design design =
        model.source().isPresent()
            ? modelOptions.measuringAdded(matching.design())
            : matching.design();
    matching.variables().stream()
        .filter(
            variable ->
                !matching.setting(variable).isEmpty()
                    && !Names.normalize(variable.name())
                        .equals(Names.normalize(matching.setting(variable))))
        .forEach(
            variable ->
                terminal.notice(
                    "The variable "
                        + variable.name()
                        + " is taken for "
                        + matching.setting(variable)
                        + "."));
    // A NetLogo model's design keeps these itself, and its plan says them.
    if (!matching.leftOut().equals(design.routine().leftOut())) {
      terminal.notice("Not carried over: " + String.join("; ", matching.leftOut()) + ".");
    }
    return design;
  }
}
