package org.dovecote.netlogo;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;

/** The extensions in a model's own folder, which NetLogo prefers to those that it has installed. */
final class LocalExtensions {
  private LocalExtensions() {}

  /** A hash of the jars of each extension that the code declares and the model's folder holds. */
  static String hash(String code, Path modelFolder) {
    Set<String> declared =
        NetLogoCode.extensions(code).stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    if (declared.isEmpty()) {
      return "";
    }
    return Sha256.hex(
        Stream.of(modelFolder, modelFolder.resolve("extensions"))
            .flatMap(LocalExtensions::contents)
            .filter(folder -> declared.contains(FileChecks.name(folder).toLowerCase(Locale.ROOT)))
            .flatMap(LocalExtensions::contents)
            .filter(file -> FileChecks.ending(file).equals("jar") && Files.isRegularFile(file))
            .map(jar -> modelFolder.relativize(jar) + " " + Sha256.of(jar))
            .collect(joining("\n")));
  }

  private static Stream<Path> contents(Path folder) {
    return Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
        .map(File::toPath)
        .sorted();
  }
}
