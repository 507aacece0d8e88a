package org.dovecote.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.ValueSetParser;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Inputs;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.yaml.DesignReader;
import org.dovecote.yaml.DesignWriter;
import org.dovecote.yaml.GameYaml;

/**
 * A design as a study holds it: its YAML, and its networks by file name, with no folder. It can be
 * read and compared without its model.
 *
 * @param modelTexts by name, the files of a model that came from a file, the main one first
 */
public record StoredDesign(
    String yaml, Map<String, Network> networks, Map<String, String> modelTexts) {
  private static final YAMLMapper MAPPER =
      YAMLMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
          .build();

  /** The charts are stored apart, and the defaults are in the study's description. */
  static StoredDesign of(Design design) {
    Design bare =
        design
            .edit()
            .charts(List.of())
            .defaults(Map.of())
            .mapFiles(FileChecks::withoutFolder)
            .build();
    return new StoredDesign(
        DesignWriter.yaml(bare, FileChecks::withoutFolder),
        bare.networks(),
        ModelFiles.texts(design.model()));
  }

  static StoredDesign read(Database database, StudyInfo info) throws SQLException, IOException {
    Map<String, Network> networks = new HashMap<>();
    try {
      database.query(
          "SELECT name, data FROM networks",
          row ->
              networks.put(
                  FileChecks.withoutFolder(row.getString(1)),
                  BlobCodec.snapshot(row.getBytes(2), 0, List.of()).network()));
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw new IOException(e);
    }
    String yaml = database.property("design");
    // Format 1 named a network by its whole path.
    return new StoredDesign(
        database.format() == 1 && !networks.isEmpty()
            ? MAPPER.writeValueAsString(mapFiles(yaml, info, FileChecks::withoutFolder))
            : yaml,
        networks,
        modelTexts(database));
  }

  static Map<String, String> modelTexts(Database database) throws SQLException {
    Map<String, String> texts = new LinkedHashMap<>();
    if (database.format() > 1) {
      database.query(
          "SELECT name, data FROM model_files ORDER BY rowid",
          row -> texts.put(row.getString(1), Objects.toString(row.getString(2), "")));
    }
    return texts;
  }

  /**
   * Maps each key of {@code others} to this design's name for the same network, if it holds that.
   */
  public Map<String, String> namesFor(Map<String, Network> others) {
    return NetworkIdentity.match(others, networks);
  }

  boolean hasRoutineOf(Design other) {
    try {
      return routine(yaml).equals(routine(of(other).yaml));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whichever format it is written in. */
  private static JsonNode routine(String yaml) throws IOException {
    JsonNode tree = MAPPER.readTree(yaml);
    return tree.has("model_file") && tree.path("format").asInt() == 3
        ? MAPPER.createObjectNode().put("run_numbers", "seeds")
        : tree.path("netlogo");
  }

  Inputs inputs() throws IOException {
    Map<String, String> addedMeasures = new LinkedHashMap<>();
    JsonNode tree = MAPPER.readTree(yaml);
    tree.path("reporters")
        .properties()
        .forEach(reporter -> addedMeasures.put(reporter.getKey(), reporter.getValue().asText()));
    return new Inputs(
        ModelFiles.hash(modelTexts),
        addedMeasures,
        networks.entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, network -> NetworkIdentity.digest(network.getValue()))),
        tree.path("over_time").path("every").asInt(),
        tree.has("game") ? GameYaml.in(yaml) : Optional.empty());
  }

  void write(Database database) throws SQLException {
    database.update("DELETE FROM networks");
    for (Map.Entry<String, Network> network : networks.entrySet()) {
      database.update(
          "INSERT INTO networks VALUES (?, ?)",
          network.getKey(),
          BlobCodec.network(network.getValue()));
    }
    for (Map.Entry<String, String> text : modelTexts.entrySet()) {
      byte[] bytes = text.getValue().getBytes(UTF_8);
      database.update(
          "INSERT OR IGNORE INTO model_files VALUES (?, ?, ?)",
          text.getKey(),
          Sha256.hex(bytes),
          bytes);
    }
    database.setProperty("design", yaml);
  }

  /** The design with the defaults that its runs were made with, whatever the model's are now. */
  Design restore(StudyInfo info, ModelRegistry models, Path studyFolder) {
    Source.Simulated source = info.model().orElseThrow();
    if (!modelTexts.isEmpty()) {
      DesignBuilder design =
          DesignReader.parse(
                  yaml,
                  info.name(),
                  models,
                  (name, added) ->
                      models.files().reopen(modelTexts, added, source.revision(), studyFolder))
              .edit();
      networks.forEach(design::network);
      return design.build();
    }
    Model model = models.find(source.id());
    DesignBuilder design;
    try {
      design = DesignReader.parse(yaml, info.name(), models).edit();
    } catch (InputException e) {
      throw new InputException(
          "The model "
              + InputException.quote(model.name())
              + " has changed so that the study's design no longer fits it"
              + misfit(info, model).map(cause -> " (it " + cause + ")").orElse("")
              + "; go back to the plug-in that made the study.",
          e);
    }
    networks.forEach(design::network);
    return design.defaults(info.defaults()).build();
  }

  /** The first thing that a study used and its model has lost. */
  private static Optional<String> misfit(StudyInfo info, Model model) {
    for (StudySetting setting : info.settings()) {
      Optional<Parameter> parameter = Names.lookUp(setting.id(), model.parameters(), Parameter::id);
      if (parameter.isEmpty()) {
        return Optional.of("no longer has the setting " + setting.id());
      }
      for (Value value : setting.values()) {
        try {
          var unused = new ValueSetParser(parameter.get()).one(value.toString());
        } catch (InputException refused) {
          return Optional.of("no longer allows " + setting.describe(value));
        }
      }
    }
    return Stream.concat(info.measures().stream(), info.overTime().stream())
        .map(Measure::id)
        .filter(id -> Names.lookUp(id, model.measures(), Measure::id).isEmpty())
        .findFirst()
        .map(id -> "no longer has the measure " + id);
  }

  /** A design's YAML as a tree, with the name of each network changed. */
  static ObjectNode mapFiles(String yaml, StudyInfo info, UnaryOperator<String> change)
      throws IOException {
    ObjectNode tree = MAPPER.readValue(yaml, ObjectNode.class);
    List<JsonNode> blocks = new ArrayList<>(List.of(tree.path("settings")));
    tree.path("sub_experiments").forEach(blocks::add);
    for (StudySetting setting : info.networkSettings()) {
      for (JsonNode block : blocks) {
        if (block.path(setting.id()) instanceof ArrayNode list) {
          IntStream.range(0, list.size())
              .forEach(index -> list.set(index, change.apply(list.get(index).asText())));
        } else if (block instanceof ObjectNode settings && settings.has(setting.id())) {
          settings.put(setting.id(), change.apply(settings.get(setting.id()).asText()));
        }
      }
    }
    return tree;
  }
}
