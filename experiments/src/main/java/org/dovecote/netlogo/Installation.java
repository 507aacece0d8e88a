package org.dovecote.netlogo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;

/** A NetLogo on this computer. */
record Installation(Path folder, Path jar, String version, int major, int minor) {
  private static final Pattern JAR =
      Pattern.compile("netlogo-((\\d{1,2})\\.(\\d{1,2})[\\w.-]*)\\.jar");

  /** Where the jars are: on Linux, on Windows and macOS, and on macOS before 6.3. */
  private static final List<String> JAR_FOLDERS = List.of("lib/app", "app", "Java");

  /** Finds the installation from its folder, its jar folder, or a file or application inside it. */
  static Optional<Installation> in(Path chosen) {
    return Stream.iterate(chosen.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .limit(3)
        .flatMap(
            folder ->
                JAR_FOLDERS.stream()
                    .flatMap(jars -> list(folder.resolve(jars)))
                    .flatMap(jar -> of(folder, jar).stream()))
        .filter(found -> Files.exists(chosen))
        .findFirst()
        .map(
            found ->
                found.folder.endsWith("lib")
                    ? of(FileChecks.folder(found.folder), found.jar).orElseThrow()
                    : found);
  }

  private static Optional<Installation> of(Path folder, Path jar) {
    Matcher name = JAR.matcher(FileChecks.name(jar));
    return name.matches()
        ? Optional.of(
            new Installation(
                folder,
                jar,
                name.group(1),
                Integer.parseInt(name.group(2)),
                Integer.parseInt(name.group(3))))
        : Optional.empty();
  }

  /** Those in the usual places, the newest first. */
  static List<Installation> discover(Path home, Map<String, String> environment) {
    Stream<Path> programs =
        Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
            .flatMap(name -> Stream.ofNullable(environment.get(name)))
            .map(home.getFileSystem()::getPath);
    Stream<Path> others =
        Stream.concat(
            Stream.of("Applications", "opt", "usr/local")
                .map(requireNonNull(home.toAbsolutePath().getRoot())::resolve),
            Stream.of("", "Applications", "Downloads", "Desktop", "opt").map(home::resolve));
    return Stream.concat(programs, others)
        .flatMap(Installation::list)
        .filter(folder -> FileChecks.name(folder).toLowerCase(Locale.ROOT).startsWith("netlogo"))
        .flatMap(folder -> in(folder).stream())
        .sorted(
            Comparator.comparingInt(Installation::major)
                .thenComparingInt(Installation::minor)
                .thenComparing(Installation::version)
                .reversed())
        .toList();
  }

  private static Stream<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList().stream();
    } catch (IOException | UncheckedIOException noSuchFolder) {
      return Stream.empty();
    }
  }

  String name() {
    return "NetLogo " + version;
  }

  Path extensions() {
    return Files.isDirectory(folder.resolve("extensions"))
        ? folder.resolve("extensions")
        : folder.resolve("app").resolve("extensions");
  }
}
