package org.dovecote.installers;

import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.cli.Dovecote;
import org.dovecote.files.BundledResources;
import org.dovecote.files.FileChecks;

/** Builds the packages of the platform that it runs on, from the jars on its own class path. */
public final class Packager {
  /** All of java.se, as NetLogo's extensions run on this runtime too; gis needs java.rmi. */
  private static final String MODULES =
      "java.se,jdk.accessibility,jdk.charsets,jdk.localedata,jdk.unsupported";

  /** Lets each Windows version take the place of the one before. It must never change. */
  private static final String UPGRADE_CODE = "9ded0611-18d4-4e8e-8e7a-b96245bf2d1b";

  private final Path target;
  private final Path resources;
  private final Path work;
  private final Path input;

  private Packager(Path target) {
    this.target = target;
    resources = target.resolve("classes");
    work = target.resolve("work");
    input = work.resolve("input");
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Packager packager = new Packager(Path.of(arguments[0]));
    packager.gather();
    if (SystemInfo.isWindows) {
      packager.windows();
    } else if (SystemInfo.isMacOS) {
      packager.mac();
    } else {
      packager.linux();
    }
  }

  /** Every library stays a jar of its own, so that those under the LGPL can be replaced. */
  private void gather() throws IOException, InterruptedException {
    if (Files.exists(work)) {
      try (Stream<Path> old = Files.walk(work)) {
        for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    Files.createDirectories(input);
    for (Path jar : Licences.jars()) {
      Path copy = Files.copy(jar, input.resolve(FileChecks.name(jar)));
      if (FileChecks.name(jar).startsWith("sqlite-jdbc")) {
        dropForeignCode(copy);
      }
    }
    Files.writeString(input.resolve("THIRD-PARTY.txt"), Licences.text());
    run(
        tool("jlink"),
        "--add-modules",
        MODULES,
        "--strip-java-debug-attributes",
        // The java command stays, as the workers that run NetLogo are started with it.

        "--no-header-files",
        "--no-man-pages",
        "--output",
        work.resolve("runtime"));
  }

  /**
   * SQLite comes built for some twenty platforms. This one's stays, and those of Linux clusters.
   */
  private static void dropForeignCode(Path jar) throws IOException {
    Pattern kept =
        Pattern.compile(
            ".*/native/(Linux/(x86_64|aarch64)"
                + (SystemInfo.isWindows ? "|Windows" : SystemInfo.isMacOS ? "|Mac" : "")
                + ")/.*");
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> entries = Files.walk(zip.getPath("/org/sqlite/native"))) {
      for (Path entry :
          entries
              .filter(Files::isRegularFile)
              .filter(path -> !kept.matcher(path.toString()).matches())
              .toList()) {
        Files.delete(entry);
      }
    }
  }

  private void linux() throws IOException, InterruptedException {
    Path linux = resources.resolve("linux");
    application("app-image", "dovecote", Icons.png(work), "--dest", work);
    Path image = work.resolve("dovecote");
    for (String script : List.of("dovecote", "add-to-menu")) {
      // In lib, as a .deb takes nothing from the image's top; the links there are for the portable
      // copy.
      Path inImage = Path.of("lib", script + ".sh");
      Files.setPosixFilePermissions(
          Files.copy(linux.resolve(script + ".sh"), image.resolve(inImage)),
          PosixFilePermissions.fromString("rwxr-xr-x"));
      Files.createSymbolicLink(image.resolve(script), inImage);
    }
    for (String name : List.of("dovecote.desktop", "dovecote.xml")) {
      Files.copy(linux.resolve(name), image.resolve("lib").resolve(name));
    }
    run(
        "tar",
        "--owner=0",
        "--group=0",
        // With gzip it would be a quarter larger.
        "-cJf",
        target.resolve(packageName("linux", "tar.xz")),
        "-C",
        work,
        "dovecote");
    jpackage(
        "deb",
        "dovecote",
        "--app-image",
        image,
        "--dest",
        target,
        "--resource-dir",
        linux,
        "--license-file",
        input.resolve("THIRD-PARTY.txt"),
        "--linux-app-category",
        "science",
        "--linux-deb-maintainer",
        "dovecote@localhost",
        "--linux-package-deps",
        "fontconfig, fonts-liberation | fonts-dejavu-core, shared-mime-info");
  }

  private void windows() throws IOException, InterruptedException {
    application(
        "msi",
        "Dovecote",
        Icons.ico(work),
        "--dest",
        target,
        "--file-associations",
        resources.resolve("study.properties"),
        "--add-launcher",
        "dovecote-cli=" + resources.resolve("windows/console.properties"),
        "--win-per-user-install",
        "--win-menu",
        "--win-menu-group",
        "Dovecote",
        "--win-shortcut",
        "--win-upgrade-uuid",
        UPGRADE_CODE);
  }

  private void mac() throws IOException, InterruptedException {
    application(
        "dmg",
        "Dovecote",
        Icons.icns(work),
        "--dest",
        work,
        "--file-associations",
        resources.resolve("study.properties"),
        "--mac-package-identifier",
        "org.dovecote");
    Files.move(
        work.resolve("Dovecote-" + BundledResources.VERSION + ".dmg"),
        target.resolve(packageName("mac", "dmg")),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static String packageName(String system, String ending) {
    return "dovecote-"
        + BundledResources.VERSION
        + "-"
        + system
        + "-"
        + System.getProperty("os.arch")
        + "."
        + ending;
  }

  private void application(String type, String name, Path icon, Object... more)
      throws IOException, InterruptedException {
    jpackage(
        type,
        name,
        Stream.concat(
                Stream.of(
                    "--input",
                    input,
                    "--main-jar",
                    "dovecote-app.jar",
                    "--main-class",
                    Dovecote.class.getName(),
                    "--runtime-image",
                    work.resolve("runtime"),
                    "--icon",
                    icon,
                    "--java-options",
                    "-XX:MaxRAMPercentage=60",
                    "--java-options",
                    "-XX:FreqInlineSize=100",
                    "--java-options",
                    "--enable-native-access=ALL-UNNAMED"),
                Arrays.stream(more))
            .toArray());
  }

  private static void jpackage(String type, String name, Object... more)
      throws IOException, InterruptedException {
    run(
        Stream.concat(
                Stream.of(
                    tool("jpackage"),
                    "--type",
                    type,
                    "--name",
                    name,
                    "--app-version",
                    BundledResources.VERSION,
                    "--vendor",
                    "Dovecote",
                    "--description",
                    "A lab for evolutionary games on networks"),
                Arrays.stream(more))
            .toArray());
  }

  private static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  private static void run(Object... command) throws IOException, InterruptedException {
    if (new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IOException(command[0] + " failed; the lines above say why");
    }
  }
}
