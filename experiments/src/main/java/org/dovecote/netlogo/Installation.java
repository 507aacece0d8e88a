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
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.rows.RowReader;

/** A NetLogo on this computer. */
record Installation(Path folder, Path jar, String version, int major, int minor) {
  private static final Pattern JAR =
      Pattern.compile("netlogo-((\\d{1,2})\\.(\\d{1,2})[\\w.-]*)\\.jar");

  private static final int MAX_FOLDERS = 200;

  /** Where the jars are: on Linux, on Windows and macOS, and on macOS before 6.3. */
  private static final List<String> JAR_FOLDERS = List.of("lib/app", "app", "Java");

  /** Finds the installation from its folder, its jar folder, or a file or application inside it. */
  static Optional<Installation> in(Path chosen) {
    return Stream.iterate(chosen.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .limit(3)
        .flatMap(folder -> at(folder).stream())
        .filter(found -> Files.exists(chosen))
        .findFirst();
  }

  private static Optional<Installation> at(Path folder) {
    return JAR_FOLDERS.stream()
        .flatMap(jars -> list(folder.resolve(jars)))
        .flatMap(
            jar -> of(folder.endsWith("lib") ? FileChecks.folder(folder) : folder, jar).stream())
        .findFirst();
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

  /**
   * The places to look, in order: around the model, the usual ones, and last those for which a Mac
   * asks the user's leave. Each gives its installations, the newest first.
   */
  static List<Supplier<List<Installation>>> places(
      Path model, Path home, Map<String, String> environment) {
    Supplier<Stream<Path>> programs =
        () ->
            Stream.of(
                    Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
                        .flatMap(name -> Stream.ofNullable(environment.get(name)))
                        .map(home.getFileSystem()::getPath),
                    Stream.of("Applications", "opt", "usr/local")
                        .map(requireNonNull(home.toAbsolutePath().getRoot())::resolve),
                    Stream.of("", "Applications", "opt").map(home::resolve))
                .flatMap(folders -> folders);
    Path downloads = home.resolve("Downloads");
    return List.of(
        () ->
            newestFirst(
                Stream.iterate(model.getParent(), Objects::nonNull, Path::getParent)
                    .flatMap(folder -> at(folder).stream())
                    .limit(1)),
        () -> within(programs.get()),
        () ->
            within(
                Stream.concat(
                    Stream.of(downloads, home.resolve("Desktop")),
                    list(downloads).filter(Files::isDirectory).limit(MAX_FOLDERS))));
  }

  private static List<Installation> within(Stream<Path> folders) {
    return newestFirst(
        folders
            .flatMap(Installation::list)
            .filter(
                folder -> FileChecks.name(folder).toLowerCase(Locale.ROOT).startsWith("netlogo"))
            .flatMap(folder -> at(folder).stream()));
  }

  /** A release comes before its own previews, such as 7.0.0-beta2. */
  private static List<Installation> newestFirst(Stream<Installation> found) {
    return found
        .distinct()
        .sorted(
            Comparator.comparingInt(Installation::major)
                .thenComparingInt(Installation::minor)
                .thenComparingInt(Installation::patch)
                .thenComparing(each -> !each.version.contains("-"))
                .thenComparing(Installation::version)
                .reversed())
        .toList();
  }

  private int patch() {
    return NumberUtils.toInt(RowReader.cell(List.of(version.split("[.-]", -1)), 2));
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
