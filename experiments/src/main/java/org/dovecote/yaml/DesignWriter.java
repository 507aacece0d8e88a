package org.dovecote.yaml;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.design.Precision;
import org.dovecote.design.Recording;
import org.dovecote.design.Routine;
import org.dovecote.design.Sharpening;
import org.dovecote.design.ValueSet;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.model.Value;
import org.dovecote.model.games.GamesModel;

/** Writes a design as YAML. */
public final class DesignWriter {
  /** Raise it with any change that an older Dovecote could not read, and keep a fixture of each. */
  static final int FORMAT = 4;

  private DesignWriter() {}

  /**
   * Networks and models within the file's folder get relative paths, so the folder can be moved.
   */
  public static void save(Design design, Path file) {
    Path folder = FileChecks.folder(file).normalize();
    UnaryOperator<String> relative =
        path ->
            Path.of(path).startsWith(folder)
                ? folder.relativize(Path.of(path)).toString().replace(File.separatorChar, '/')
                : path;
    AtomicFile.writeText(file, yaml(design.edit().mapFiles(relative).build(), relative));
  }

  public static String yaml(Design design) {
    return yaml(design, path -> path);
  }

  /** {@code modelPath} rewrites the path of the model's file, if the model has one. */
  public static String yaml(Design design, UnaryOperator<String> modelPath) {
    Map<String, Object> tree = new LinkedHashMap<>();
    int format = oldestFormat(design);
    tree.put("format", format);
    tree.put("name", design.name());
    tree.put("title", design.title());
    tree.put("description", design.description());
    tree.put("model", design.model().id());
    if (design.model() instanceof GamesModel games) {
      tree.put("game", GameYaml.tree(games.game()));
    }
    design
        .model()
        .source()
        .ifPresent(
            source -> {
              tree.put("model_file", modelPath.apply(source.file()));
              if (!source.addedMeasures().isEmpty()) {
                tree.put("reporters", source.addedMeasures());
              }
            });
    if (format > 3) {
      tree.put("netlogo", RoutineYaml.tree(design.routine()));
    }
    if (design.timeLimit() > 0) {
      tree.put("time_limit", design.timeLimit());
    }
    if (!design.defaults().isEmpty()) {
      Map<String, Object> defaults = new LinkedHashMap<>();
      design.defaults().forEach((id, value) -> defaults.put(id, plain(value)));
      tree.put("defaults", defaults);
    }
    tree.put("settings", settings(design.settings()));
    tree.put(
        "sub_experiments", design.subExperiments().stream().map(DesignWriter::settings).toList());
    tree.put("where", design.condition());
    design
        .search()
        .ifPresentOrElse(
            search -> tree.put("search", SearchYaml.tree(search)),
            () -> tree.put("repetitions", design.repetitions()));
    tree.put("seed", design.seed());
    if (design.sampling() != null) {
      tree.put("sample", design.sampling().text());
    }
    Precision precision = design.precision();
    if (precision != null) {
      tree.put(
          "until_precise",
          inOrder(
              "measure",
              precision.measure(),
              "within",
              precision.within(),
              "least",
              precision.minimum()));
    }
    if (design.roundRule() instanceof Sharpening sharpening) {
      Map<Object, Object> entry =
          inOrder(
              "measure",
              sharpening.measure(),
              "halvings",
              sharpening.halvings(),
              "axes",
              sharpening.axes());
      entry.remove("axes", List.of());
      tree.put("sharpen", entry);
    }
    Recording recording = design.recording();
    tree.put("measures", recording.measures());
    if (recording.every() > 0) {
      tree.put("over_time", inOrder("every", recording.every(), "measures", recording.overTime()));
    }
    tree.put("keep_networks", recording.networks());
    tree.put("charts", ChartsYaml.tree(design.charts()));
    tree.remove("netlogo", Map.of());
    tree.values().removeIf(List.of("", List.of(), false)::contains);
    return YamlNode.write(tree);
  }

  /** The oldest that can hold it, so that colleagues who have not updated can open it. */
  private static int oldestFormat(Design design) {
    boolean fromFile = design.model().source().isPresent();
    if (design.model() instanceof GamesModel
        || design.timeLimit() > 0
        || design.search().isPresent()
        || (fromFile && !design.routine().equals(Routine.OF_FORMAT_3))
        // Only phases are sharpened with no measure of their name.
        || (design.roundRule() instanceof Sharpening own
            && (own.axes().size() == 1
                || !design.recording().measures().contains(own.measure())))) {
      return 4;
    }
    return Math.max(
        fromFile ? 3 : design.defaults().isEmpty() && design.roundRule() == null ? 1 : 2,
        design.charts().stream().mapToInt(ChartSpec::designFormat).max().orElse(1));
  }

  private static Map<String, Object> settings(Map<String, ValueSet> settings) {
    Map<String, Object> tree = new LinkedHashMap<>();
    settings.forEach((id, values) -> tree.put(id, values(values)));
    return tree;
  }

  private static Object values(ValueSet values) {
    if (values instanceof ValueSet.Range range) {
      return inOrder(
          "first", plain(range.first()), "step", plain(range.step()), "last", plain(range.last()));
    }
    if (values instanceof ValueSet.Span span) {
      return inOrder("low", plain(span.low()), "high", plain(span.high()));
    }
    return values.varies()
        ? values.list().stream().map(DesignWriter::plain).toList()
        : plain(values.list().get(0));
  }

  private static Object plain(Value value) {
    return value.isNumber() ? value.decimal() : value.toString();
  }

  private static Map<Object, Object> inOrder(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      map.put(keysAndValues[index], keysAndValues[index + 1]);
    }
    return map;
  }
}
