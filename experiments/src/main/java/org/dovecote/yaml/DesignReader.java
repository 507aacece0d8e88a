package org.dovecote.yaml;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Precision;
import org.dovecote.design.Recording;
import org.dovecote.design.Routine;
import org.dovecote.design.Sampling;
import org.dovecote.design.Sharpening;
import org.dovecote.design.ValueSet;
import org.dovecote.design.ValueSetParser;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.games.GamesModel;
import org.dovecote.plugins.GuardedModel;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.plugins.ScriptedModel;

/** Reads a design from YAML; docs/designs.md describes the format. */
public final class DesignReader {
  public static final int MAX_MEGABYTES = 2;

  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "title",
          "description",
          "model",
          "game",
          "model_file",
          "reporters",
          "netlogo",
          "time_limit",
          "defaults",
          "settings",
          "sub_experiments",
          "where",
          "repetitions",
          "seed",
          "sample",
          "until_precise",
          "sharpen",
          "search",
          "measures",
          "over_time",
          "keep_networks",
          "charts");

  private final Design blank;
  private Recording recording;

  private DesignReader(Model model) {
    blank = Design.of(model);
    recording = blank.recording();
  }

  /** Network files that the design names are found from its folder, but not read here. */
  public static Design read(Path file, ModelRegistry models) {
    String text = TextFile.read(file, MAX_MEGABYTES, "a design");
    try {
      return parse(
              text,
              FileChecks.stem(file),
              models,
              (path, added) -> models.files().open(FileChecks.folder(file).resolve(path), added))
          .edit()
          .mapFiles(
              path ->
                  path.isEmpty()
                      ? path
                      : FileChecks.folder(file).resolve(path).normalize().toString())
          .build();
    } catch (InputException e) {
      throw e.in(FileChecks.name(file));
    }
  }

  public static Design parse(String yaml, String defaultName, ModelRegistry models) {
    return parse(
        yaml, defaultName, models, (path, added) -> models.files().open(Path.of(path), added));
  }

  /**
   * The opener is given the model's file, if the design names one, and the measures that it adds.
   */
  public static Design parse(
      String yaml,
      String defaultName,
      ModelRegistry models,
      BiFunction<String, Map<String, String>, Model> opener) {
    YamlNode root = YamlNode.parse(yaml);
    // First, so that a newer file is not blamed for its newer entries.
    Names.lookUp("format", root.map().entrySet(), Map.Entry::getKey)
        .ifPresent(
            format -> {
              if (Numbers.whole("The format", format.getValue().text(), 1, Integer.MAX_VALUE)
                  > DesignWriter.FORMAT) {
                throw new InputException(
                    "It was saved by a newer Dovecote (format "
                        + format.getValue().text()
                        + "); update Dovecote to open it.");
              }
            });
    Map<String, YamlNode> entries = root.map(KEYS);
    if (entries.isEmpty()) {
      throw new InputException("It is empty; choose a design that Dovecote saved.");
    }
    YamlNode file = entries.get("model_file");
    YamlNode reporters = entries.get("reporters");
    if (file != null) {
      Map<String, String> added = new LinkedHashMap<>();
      Optional.ofNullable(reporters)
          .ifPresent(node -> node.map().forEach((name, code) -> added.put(name, code.text())));
      return new DesignReader(opener.apply(file.text(), added)).design(entries, defaultName);
    }
    if (reporters != null) {
      throw new InputException(
          "Only a model from a file can have reporters; add model_file, or remove them.");
    }
    if (entries.containsKey("netlogo")) {
      throw new InputException(
          "The entry netlogo is for a NetLogo model; add model_file, or remove it.");
    }
    YamlNode model = entries.get("model");
    YamlNode game = entries.get("game");
    if (game != null) {
      if (model != null && !(models.find(model.text()) instanceof GamesModel)) {
        throw new InputException(
            "Only the model games has a game; write model: games, or remove the game.");
      }
      return new DesignReader(GameYaml.model(game)).design(entries, defaultName);
    }
    return new DesignReader(model == null ? models.defaultModel() : models.find(model.text()))
        .design(entries, defaultName);
  }

  private Design design(Map<String, YamlNode> entries, String defaultName) {
    DesignBuilder design = blank.edit().name(defaultName);
    YamlNode format = entries.get("format");
    if (entries.containsKey("model_file")
        && format != null
        && Numbers.whole("The format", format.text()).intValue() <= 3) {
      design.routine(Routine.OF_FORMAT_3);
    }
    if (entries.containsKey("search")) {
      Stream.of("repetitions", "sample", "until_precise", "sharpen")
          .filter(entries::containsKey)
          .findFirst()
          .ifPresent(
              key -> {
                throw new InputException(
                    "A search chooses its own points and repetitions; remove the entry "
                        + key
                        + ".");
              });
    }
    for (String key : KEYS) {
      YamlNode node = entries.get(key);
      if (node != null) {
        apply(key, node, design);
      }
    }
    return design.recording(recording).build();
  }

  private void apply(String key, YamlNode node, DesignBuilder design) {
    switch (key) {
      case "name" -> design.name(node.text());
      case "title" -> design.title(node.text());
      case "description" -> design.description(node.text());
      case "netlogo" -> RoutineYaml.read(node, design);
      case "time_limit" -> design.timeLimit(node.text());
      case "defaults" -> design.defaults(defaults(node));
      case "settings" -> design.settings(settings(node));
      case "sub_experiments" ->
          design.subExperiments(node.list().stream().map(this::settings).toList());
      case "where" -> design.condition(node.text());
      case "repetitions" -> design.repetitions(node.text());
      case "seed" -> design.seed(node.text());
      case "sample" -> design.sampling(Sampling.parse(node.text()));
      case "until_precise" -> design.precision(precision(node));
      case "sharpen" -> design.roundRule(sharpening(node));
      case "search" -> design.roundRule(SearchYaml.read(node, blank.model()));
      case "measures" -> recording = recording.measuring(blank.model(), node.texts());
      case "over_time" -> recording = overTime(node);
      case "keep_networks" ->
          recording =
              recording.keepingNetworks(
                  List.of("true", "yes")
                      .contains(
                          Names.find(
                              "answer",
                              node.text(),
                              List.of("true", "false", "yes", "no"),
                              word -> word)));
      case "charts" -> design.charts(ChartsYaml.read(node));
      default -> {}
    }
  }

  private Precision precision(YamlNode node) {
    YamlNode minimum = node.map(List.of("measure", "within", "least")).get("least");
    return Precision.parse(
        blank.model(),
        node.required("measure"),
        node.required("within"),
        minimum == null ? "" + Precision.DEFAULT_MINIMUM : minimum.text());
  }

  private Sharpening sharpening(YamlNode node) {
    YamlNode axes = node.map(List.of("measure", "halvings", "axes")).get("axes");
    return Sharpening.parse(
        blank.model(),
        node.required("measure"),
        node.required("halvings"),
        axes == null ? List.of() : axes.texts());
  }

  private Recording overTime(YamlNode node) {
    YamlNode measures = node.map(List.of("every", "measures")).get("measures");
    int every =
        (int)
            Numbers.whole(
                "The steps between records", node.required("every"), 0, Recording.MAX_EVERY);
    return recording.overTime(
        blank.model(), every, measures == null ? List.of() : measures.texts());
  }

  private Map<String, Value> defaults(YamlNode node) {
    Map<String, Value> defaults = new HashMap<>();
    node.map()
        .forEach(
            (name, value) -> {
              Parameter parameter = blank.parameter(name);
              defaults.put(parameter.id(), new ValueSetParser(parameter).one(value.text()));
            });
    return defaults;
  }

  private Map<String, ValueSet> settings(YamlNode node) {
    Map<String, ValueSet> settings = new LinkedHashMap<>();
    node.map()
        .forEach(
            (name, values) -> {
              Parameter parameter = blank.parameter(name);
              if (settings.put(parameter.id(), values(new ValueSetParser(parameter), values))
                  != null) {
                throw YamlNode.twice(name);
              }
            });
    return settings;
  }

  private ValueSet values(ValueSetParser parser, YamlNode node) {
    UnaryOperator<String> joinable =
        text ->
            GuardedModel.as(ScriptedModel.class, blank.model())
                .map(model -> model.joinable(parser.parameter().id(), text))
                .orElse(text);
    if (node.items() != null) {
      return parser.list(node.texts().stream().map(joinable).toList());
    }
    if (node.entries() == null) {
      // Lists have brackets here, so a lone comma is a decimal mark.
      return parser.ambiguous(node.text())
          ? ValueSet.of(parser.one(node.text()))
          : parser.any(joinable.apply(node.text()));
    }
    if (node.map(List.of("first", "step", "last", "low", "high")).containsKey("low")) {
      return parser.span(node.required("low"), node.required("high"));
    }
    return parser.range(node.required("first"), node.required("step"), node.required("last"));
  }
}
