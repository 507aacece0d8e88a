package org.dovecote.netlogo;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.Routine;
import org.dovecote.design.ValueSet;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.Value;
import org.dovecote.plugins.ModelHabits;

/** Reads a NetLogo model's code for what would make its runs other than they seem. */
final class CodeHabits implements ModelHabits {
  static final String SEEDS_ITSELF =
      "The model calls random-seed itself. Where it does, the stored seed does not decide the run,"
          + " and repetitions may be copies of each other.";

  private static final String RUN_NUMBER = "behaviorspace-run-number";
  private static final Pattern WRITES =
      Pattern.compile(
          "file-(print|write|type|show|delete)|export-.*|csv:to-file|nw:save.*|gis:store-dataset");
  private static final Pattern OPERATOR = Pattern.compile("[-+*/^]|mod");

  private final NetLogoFile file;
  private final ModelSettings settings;
  private final ModelMeasures measures;
  private final List<String> words;
  private final Set<String> vocabulary;
  private final Set<String> seedSources;

  CodeHabits(NetLogoFile file, ModelSettings settings, ModelMeasures measures) {
    this.file = file;
    this.settings = settings;
    this.measures = measures;
    words = NetLogoCode.words(file.code());
    vocabulary = new HashSet<>(words);
    seedSources = seedSources(words);
  }

  /** What follows each random-seed; empty text for a sum or the like. */
  private static Set<String> seedSources(List<String> words) {
    return IntStream.range(1, words.size())
        .filter(index -> words.get(index - 1).equals("random-seed"))
        .mapToObj(
            index ->
                OPERATOR.matcher(RowReader.cell(words, index + 1)).matches()
                    ? ""
                    : words.get(index))
        .collect(Collectors.toSet());
  }

  @Override
  public boolean seedsFromRunNumber(Settings given) {
    return seedSources.contains(RUN_NUMBER)
        || seedSources(NetLogoCode.words(given.choice(ModelSettings.SETUP))).contains(RUN_NUMBER);
  }

  /** Whether the model's code, or any of these pieces, holds a word. */
  boolean mentions(String word, Collection<String> code) {
    return vocabulary.contains(word)
        || code.stream().anyMatch(piece -> piece.toLowerCase(Locale.ROOT).contains(word));
  }

  boolean usesRunNumber(Collection<String> code) {
    return mentions(RUN_NUMBER, code);
  }

  boolean seedsItself() {
    return seedSources.stream()
        .anyMatch(
            source -> !source.equals(RUN_NUMBER) && sliderIds(Set.of(source)).findAny().isEmpty());
  }

  @Override
  public List<String> seedSliders() {
    return sliderIds(seedSources).toList();
  }

  private Stream<String> sliderIds(Set<String> names) {
    return settings.parameters.stream()
        .filter(Parameter::numeric)
        .map(Parameter::id)
        .filter(
            id ->
                settings.variables.containsKey(id)
                    && names.contains(settings.variables.get(id).toLowerCase(Locale.ROOT)));
  }

  @Override
  public boolean writesFiles() {
    return vocabulary.stream().anyMatch(WRITES.asMatchPredicate());
  }

  @Override
  public Set<String> staleSettings() {
    return settings.stale;
  }

  @Override
  public Set<String> clocks() {
    return measures.clocks();
  }

  private static Stream<String> texts(Design design, String id) {
    return design.blocks().stream()
        .flatMap(
            block ->
                block
                    .getOrDefault(id, ValueSet.of(design.parameter(id).defaultValue()))
                    .list()
                    .stream())
        .map(Value::toString)
        .distinct();
  }

  private static List<String> typedWords(Design design) {
    return Stream.of(ModelSettings.SETUP, ModelSettings.GO)
        .flatMap(id -> texts(design, id))
        .flatMap(code -> NetLogoCode.words(code).stream())
        .toList();
  }

  @Override
  public Map<String, String> dataFiles(Design design) {
    List<String> all =
        Stream.of(
                words,
                typedWords(design),
                NetLogoCode.words(String.join("\n", design.routine().code().values())))
            .flatMap(List::stream)
            .toList();
    Set<String> written =
        IntStream.range(1, all.size())
            .filter(index -> isWritten(all, index))
            .mapToObj(all::get)
            .collect(Collectors.toSet());
    Stream<String> inCode =
        all.stream()
            .filter(word -> NetLogoCode.isString(word) && !written.contains(word))
            .map(BehaviorSpaceVariable::unquoted);
    Stream<String> inWidgets =
        settings.variables.entrySet().stream()
            .filter(
                entry ->
                    !design.parameter(entry.getKey()).numeric()
                        && !written.contains(entry.getValue().toLowerCase(Locale.ROOT)))
            .flatMap(entry -> texts(design, entry.getKey()));
    Map<String, String> hashes = new TreeMap<>();
    Stream.concat(inCode, inWidgets)
        .distinct()
        .filter(name -> !file.texts().containsKey(name))
        .forEach(
            name -> {
              File data =
                  new File(name).isAbsolute()
                      ? new File(name)
                      : new File(FileChecks.folder(file.path()).toFile(), name);
              if (data.isFile() && data.canRead()) {
                hashes.put(
                    new File(name).isAbsolute() ? data.getName() : name, Sha256.of(data.toPath()));
              }
            });
    return hashes;
  }

  /** Whether the word here names a file that is exported to, or opened and then first written. */
  private static boolean isWritten(List<String> words, int index) {
    return words.get(index - 1).equals("file-open")
        ? words.subList(index, words.size()).stream()
                .filter(word -> word.startsWith("file-") || word.equals("end"))
                .findFirst()
                .filter(next -> !next.startsWith("file-read") && !next.equals("file-at-end?"))
                .isPresent()
            && words.stream().anyMatch(WRITES.asMatchPredicate())
        : WRITES.matcher(words.get(index - 1)).matches()
            || (index > 1 && words.get(index - 2).equals("export-plot"));
  }

  @Override
  public List<String> cautions(Design design) {
    List<String> cautions = new ArrayList<>();
    Routine routine = design.routine();
    Set<String> typedSources = seedSources(typedWords(design));
    List<String> sliders =
        Stream.concat(seedSliders().stream(), sliderIds(typedSources)).distinct().toList();
    sliders.stream()
        .filter(id -> !id.equals(routine.seedSlider()))
        .forEach(
            id ->
                cautions.add(
                    "The model takes a seed from "
                        + InputException.quote(id)
                        + ". Where it does, the stored seed does not decide the run, and"
                        + " repetitions may be copies; let that slider take each run's seed (in"
                        + " Measure, or with --seed-slider)."));
    if (typedSources.stream()
        .anyMatch(
            source ->
                !source.equals(RUN_NUMBER) && sliderIds(Set.of(source)).findAny().isEmpty())) {
      cautions.add(
          "The setup or go commands call random-seed, so the stored seed does not decide the run,"
              + " and repetitions may be copies of each other.");
    }
    if (Collections.indexOfSubList(words, List.of("to", "startup")) >= 0
        && !typedWords(design).contains("startup")) {
      cautions.add(
          "The model has a startup procedure, which only NetLogo's window runs; if the runs need"
              + " it, begin the setup commands with startup.");
    }
    if (plotsSetVariables() && !typedWords(design).contains("update-plots")) {
      cautions.add(
          "Code in the model's plots sets variables, but plots are not updated here; if the runs"
              + " need that, end the go commands with update-plots.");
    }
    if (NetLogoCode.words(routine.code(Routine.Place.BEFORE_ALL)).contains("set")) {
      cautions.add(
          "What the commands before the first run set does not reach the runs, which each start"
              + " clean; move it to the setup commands.");
    }
    if (file.isOld()) {
      cautions.add(
          "The model was saved by NetLogo 5 and is converted by the NetLogo that runs it, which may"
              + " give other numbers for a seed than its author had.");
    }
    return cautions;
  }

  /** A plot's own let variables do not count. */
  private boolean plotsSetVariables() {
    return file.widgets().plots().stream()
        .flatMap(
            plot ->
                Stream.concat(
                    Stream.of(plot.update()), plot.pens().stream().map(Widgets.Pen::update)))
        .map(NetLogoCode::words)
        .anyMatch(
            code ->
                IntStream.range(1, code.size())
                    .anyMatch(
                        index ->
                            code.get(index - 1).equals("set")
                                && Collections.indexOfSubList(code, List.of("let", code.get(index)))
                                    < 0));
  }
}
