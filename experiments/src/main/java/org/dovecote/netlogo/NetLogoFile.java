package org.dovecote.netlogo;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.SetupReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/**
 * A model's file, read without NetLogo.
 *
 * @param texts its own text and those of its includes, by name
 * @param code that of all of them
 * @param major the version of NetLogo that saved it, or 0 if it does not say
 */
record NetLogoFile(
    Path path,
    Map<String, String> texts,
    String code,
    String extensionsHash,
    Widgets widgets,
    int major,
    List<BehaviorSpaceExperiment> experiments,
    List<String> cautions,
    String introduction) {
  private static final int MAX_INCLUDES = 200;
  private static final int MAX_WIDGETS = 1000;

  /** What each of the two formats gives. */
  record Parts(String code, Widgets widgets, String version, String info) {}

  static NetLogoFile read(Path path) {
    String text = text(path);
    try {
      Parts parts =
          text.stripLeading().startsWith("<") ? NlogoxReader.read(text) : NlogoReader.read(text);
      Widgets widgets = parts.widgets();
      if (widgets.count() > MAX_WIDGETS) {
        throw new InputException(
            "It has more than the limit of "
                + Numbers.count(MAX_WIDGETS, "widget")
                + "; remove some from a copy.");
      }
      Map<String, String> texts = new LinkedHashMap<>(Map.of(FileChecks.name(path), text));
      include(parts.code(), FileChecks.folder(path), FileChecks.folder(path), texts);
      String code =
          Stream.concat(Stream.of(parts.code()), texts.values().stream().skip(1))
              .collect(joining("\n"));
      List<String> cautions = new ArrayList<>();

      return new NetLogoFile(
          path,
          Collections.unmodifiableMap(texts),
          code,
          LocalExtensions.hash(code, FileChecks.folder(path)),
          widgets,
          Pattern.compile("(\\d{1,2})\\.\\d")
              .matcher(parts.version())
              .results()
              .findFirst()
              .map(found -> Integer.parseInt(found.group(1)))
              .orElse(0),
          experiments(text, cautions),
          cautions,
          InfoTab.introduction(parts.info()));
    } catch (InputException e) {
      throw e.in(FileChecks.name(path));
    }
  }

  private static String text(Path path) {
    return TextFile.read(path, SetupReader.MAX_MEGABYTES, "a NetLogo file");
  }

  /** Unreadable experiments give only a caution, as the model runs without them. */
  private static List<BehaviorSpaceExperiment> experiments(String text, List<String> cautions) {
    try {
      return SetupReader.experimentsIn(text);
    } catch (InputException e) {
      cautions.add("The model's BehaviorSpace experiments are not offered: " + e.getMessage());
      return List.of();
    }
  }

  private static void include(String code, Path from, Path root, Map<String, String> texts) {
    for (String name : NetLogoCode.includes(code)) {
      Path file = located(name, from, root);
      String key =
          (Objects.equals(file.getRoot(), root.getRoot()) ? root.relativize(file) : file)
              .toString()
              .replace(File.separatorChar, '/');
      if (texts.size() > MAX_INCLUDES) {
        throw new InputException(
            "It includes more than the limit of " + MAX_INCLUDES + " files; join some of them.");
      }
      if (!texts.containsKey(key)) {
        String text = text(file);
        texts.put(key, text);
        include(text, FileChecks.folder(file), root, texts);
      }
    }
  }

  private static Path located(String name, Path from, Path root) {
    try {
      return Stream.of(from, root)
          .map(folder -> folder.resolve(name).normalize())
          .filter(Files::isRegularFile)
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "It includes "
                          + InputException.quote(name)
                          + ", which is not there; put that file beside the model."));
    } catch (InvalidPathException e) {
      throw new InputException(
          "It includes "
              + InputException.quote(name)
              + ", which cannot be a file's name here; correct it in NetLogo.",
          e);
    }
  }

  /** A sentence, if the files are no longer as they were read. */
  Optional<String> change() {
    return isUnchanged()
        ? Optional.empty()
        : Optional.of(
            FileChecks.name(path)
                + " has changed or gone since it was opened; undo the change, or open it again for"
                + " a new experiment.");
  }

  private boolean isUnchanged() {
    try {
      NetLogoFile now = read(path);
      return now.texts.equals(texts) && now.extensionsHash.equals(extensionsHash);
    } catch (InputException goneOrBroken) {
      return false;
    }
  }

  /** Whether NetLogo must convert it first. */
  boolean isOld() {
    return major == 5;
  }
}
