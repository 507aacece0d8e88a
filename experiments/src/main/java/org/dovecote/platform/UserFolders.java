package org.dovecote.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dovecote.files.FileChecks;

/**
 * Where settings, logs, plug-ins and not yet named studies live. Nothing is created until needed.
 */
public record UserFolders(Path settings, Path data, Path logs) {

  /** Each platform's usual places, or everything under DOVECOTE_HOME if that is set. */
  public static UserFolders standard() {
    return of(
        System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
  }

  public static UserFolders under(Path folder) {
    return new UserFolders(folder, folder, folder);
  }

  static UserFolders of(String system, Path accountHome, Map<String, String> environment) {
    BiFunction<String, Path, Path> folder =
        (name, fallback) ->
            environment.getOrDefault(name, "").isBlank()
                ? fallback
                : Path.of(environment.get(name));
    if (!environment.getOrDefault("DOVECOTE_HOME", "").isBlank()) {
      return under(folder.apply("DOVECOTE_HOME", accountHome));
    }
    if (system.startsWith("Windows")) {
      // Not LOCALAPPDATA: a per-user installer owns the Dovecote folder there, and removes it.
      return under(
          folder.apply("APPDATA", accountHome.resolve("AppData/Roaming")).resolve("Dovecote"));
    }
    Path home = folder.apply("HOME", accountHome);
    if (system.startsWith("Mac")) {
      Path support = home.resolve("Library/Application Support/Dovecote");
      return new UserFolders(support, support, home.resolve("Library/Logs/Dovecote"));
    }
    return new UserFolders(
        folder.apply("XDG_CONFIG_HOME", home.resolve(".config")).resolve("dovecote"),
        folder.apply("XDG_DATA_HOME", home.resolve(".local/share")).resolve("dovecote"),
        folder.apply("XDG_STATE_HOME", home.resolve(".local/state")).resolve("dovecote"));
  }

  public Path plugins() {
    return data.resolve("plugins");
  }

  public Path studies() {
    return data.resolve("studies");
  }

  /** A free name for a study that the user has not yet given a place. */
  public Path newStudy(String name) {
    return newFile(name, "dovecote");
  }

  /** The same for any kind of file that stands among the studies. */
  public Path newFile(String name, String ending) {
    Path folder = create(studies());
    return IntStream.iterate(1, count -> count + 1)
        .mapToObj(
            count ->
                folder.resolve(
                    FileChecks.safeName(name) + (count == 1 ? "" : "-" + count) + "." + ending))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  public static Path create(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileChecks.unwritable(folder, e);
    }
  }
}
