package org.dovecote.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.files.StorageException;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.model.ModelProvider;
import org.dovecote.model.ModelSource;

/**
 * Opens models from files. A study holds no folder's name, so where each model and its program were
 * last found is noted on this computer.
 *
 * @param notes the folder of those notes; empty if none are kept
 * @param program the folder that the user has just named for the program, or empty
 * @param named the file that the user has just named for a study's model
 * @param exact false if a study is only a pattern for a new one, whose model may have changed
 */
public record ModelFiles(
    List<ModelProvider> providers,
    Optional<Path> notes,
    String program,
    Optional<Path> named,
    boolean exact,
    Consent consent) {
  private static final String PROGRAMS = "programs.txt";
  private static final int MAX_DEPTH = 20;

  static ModelFiles bundled() {
    return new ModelFiles(
        ServiceLoader.load(ModelProvider.class, ModelFiles.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList(),
        Optional.empty(),
        "",
        Optional.empty(),
        true,
        Consent.NONE);
  }

  ModelFiles with(List<ModelProvider> more) {
    return new ModelFiles(
        Stream.concat(providers.stream(), more.stream()).toList(),
        notes,
        program,
        named,
        exact,
        consent);
  }

  ModelFiles notingIn(Path folder) {
    return new ModelFiles(providers, Optional.of(folder), program, named, exact, consent);
  }

  public ModelFiles withProgram(Path folder) {
    return new ModelFiles(
        providers, notes, folder.toAbsolutePath().toString(), named, exact, consent);
  }

  public ModelFiles withModel(Path file) {
    return new ModelFiles(providers, notes, program, Optional.of(file), exact, consent);
  }

  public ModelFiles withConsent(Consent given) {
    return new ModelFiles(providers, notes, program, named, exact, given);
  }

  public ModelFiles forNewStudy() {
    return new ModelFiles(providers, notes, program, named, false, consent);
  }

  public Optional<ModelProvider> providerOf(Path file) {
    return providers.stream()
        .filter(provider -> provider.endings().contains(FileChecks.ending(file)))
        .findFirst();
  }

  /** This runs none of the model's code. */
  public Model open(Path file, Map<String, String> addedMeasures) {
    return open(file, addedMeasures, 0);
  }

  private Model open(Path file, Map<String, String> addedMeasures, int revision) {
    ModelProvider provider =
        providerOf(file)
            .orElseThrow(
                () ->
                    new InputException(
                        FileChecks.name(file)
                            + " is no model that Dovecote can run; choose a NetLogo model, or add"
                            + " the plug-in for it."));
    FileChecks.requireReadable(file);
    Path whole = file.toAbsolutePath().normalize();
    List<String> programs = read(PROGRAMS);
    Model model =
        refusing(
            () ->
                provider.open(
                    new ModelProvider.Request(
                        whole.toString(), addedMeasures, program, programs, revision)));
    note(texts(model), whole);
    if (!program.isEmpty() && problem(model).isEmpty()) {
      write(PROGRAMS, Stream.concat(Stream.of(program), programs.stream()).distinct().toList());
    }
    return GuardedModel.of(model, consent);
  }

  /**
   * Opens a study's model from the original file, since the model may read other files beside it.
   */
  public Model reopen(
      Map<String, String> texts,
      Map<String, String> addedMeasures,
      int revision,
      Path studyFolder) {
    String name = FileChecks.withoutFolder(texts.keySet().iterator().next());
    named.ifPresent(FileChecks::requireReadable);
    List<Model> found =
        named
            .map(Stream::of)
            .orElseGet(
                () ->
                    Stream.concat(
                        read(hash(texts)).stream().map(Path::of),
                        Stream.of(studyFolder.resolve(name))))
            .filter(Files::isRegularFile)
            .map(file -> open(file, addedMeasures, exact ? revision : 0))
            .toList();
    return found.stream()
        .filter(model -> hash(texts(model)).equals(hash(texts)))
        .findFirst()
        .or(() -> found.stream().filter(model -> !exact).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    (found.isEmpty()
                            ? "The study's model, "
                                + name
                                + ", was not found; put it beside the study"
                            : name
                                + " or a file that it includes has changed since the study began;"
                                + " make a new experiment from the study")
                        + ", or bring back the study's own copy with Study > Save its model"
                        + " (dovecote save-model)."));
  }

  /**
   * Writes a model's files into a folder, and returns the main one, which {@link #reopen} will then
   * find.
   */
  public Path save(Map<String, String> texts, Path folder) {
    Path main = write(texts, folder);
    note(texts, main);
    return main;
  }

  /** Returns the main file. No other file is replaced. */
  public static Path write(Map<String, String> texts, Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    Map<Path, String> files = new LinkedHashMap<>();
    Path own = modelFolder(texts.keySet(), root);
    texts.forEach((name, text) -> files.put(own.resolve(name).normalize(), text));
    files.forEach(
        (file, text) -> {
          if (!file.startsWith(root)) {
            throw new InputException(
                "The model includes "
                    + FileChecks.name(file)
                    + " from another drive or from too far above its own folder; move that file"
                    + " nearer to the model.");
          }
          if (Files.exists(file)) {
            throw new InputException(file + " already exists; choose a new or empty folder.");
          }
        });
    files.forEach(
        (file, text) -> {
          try {
            Files.createDirectories(FileChecks.folder(file));
          } catch (IOException e) {
            throw FileChecks.unwritable(file, e);
          }
          AtomicFile.writeText(file, text);
        });
    return files.keySet().stream()
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "This study's model did not come from a file, so there is none to save."));
  }

  /**
   * A folder deep enough below the root that an include such as "../lib/a.nls" stays inside the
   * root.
   */
  private static Path modelFolder(Set<String> names, Path root) {
    List<List<String>> paths = names.stream().map(name -> List.of(name.split("/", -1))).toList();
    long depth =
        paths.stream()
            .mapToLong(path -> path.stream().takeWhile(".."::equals).count())
            .max()
            .orElse(0);
    String free =
        Stream.iterate("model", name -> name + "_")
            .filter(name -> paths.stream().noneMatch(path -> path.contains(name)))
            .findFirst()
            .orElseThrow();
    return root.resolve(
        String.join("/", Collections.nCopies((int) Math.min(depth, MAX_DEPTH), free)));
  }

  public static Map<String, String> texts(Model model) {
    return model.source().map(ModelSource::texts).orElse(Map.of());
  }

  /** Why a model cannot run on this computer, or empty. */
  public static String problem(Model model) {
    return model.source().map(ModelSource::problem).orElse("");
  }

  /** Hashes only the files' contents, so a renamed file is the same model. Empty for no files. */
  public static String hash(Map<String, String> texts) {
    return texts.isEmpty() ? "" : Sha256.hex(String.join("\0", texts.values()));
  }

  /** Turns a provider's refusal into one for the user. */
  public static <T> T refusing(Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  private void note(Map<String, String> texts, Path file) {
    write(
        hash(texts),
        Stream.concat(Stream.of(file.toString()), read(hash(texts)).stream())
            .distinct()
            .limit(10)
            .toList());
  }

  private List<String> read(String name) {
    try {
      return notes.isPresent() ? Files.readAllLines(notes.get().resolve(name)) : List.of();
    } catch (IOException noneYet) {
      return List.of();
    }
  }

  private void write(String name, List<String> lines) {
    try {
      if (notes.isPresent() && !lines.equals(read(name))) {
        AtomicFile.writeText(
            Files.createDirectories(notes.get()).resolve(name), String.join("\n", lines));
      }
    } catch (IOException | InputException | StorageException e) {
      Logger.getLogger(ModelFiles.class.getName())
          .log(Level.FINE, "The user will be asked again", e);
    }
  }
}
