package org.dovecote.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.CodeLocation;
import org.dovecote.files.FileChecks;
import org.dovecote.model.Model;
import org.dovecote.plugins.GuardedModel;

/** Copies the running program into a folder, where "java -jar dovecote.jar" then starts it. */
final class ProgramCopy {
  /** Given as text, because the module that holds this class depends on this module. */
  private static final String MAIN_CLASS = "org.dovecote.cli.Dovecote";

  private ProgramCopy() {}

  static void write(Model model, Path folder) {
    Path home = CodeLocation.of(ProgramCopy.class);
    if (home.equals(CodeLocation.of(Model.class))) {
      copy(home, folder.resolve("dovecote.jar"));
    } else {
      writeSeparateJars(folder);
    }
    Class<?> type = GuardedModel.classOf(model);
    if (!type.getClassLoader().equals(Model.class.getClassLoader())) {
      copy(
          CodeLocation.of(type),
          folder.resolve("plugins").resolve(FileChecks.name(CodeLocation.of(type))));
    }
  }

  /**
   * As installed, the program is many jars; one more, holding only a manifest, ties them together.
   */
  private static void writeSeparateJars(Path folder) {
    List<String> names = new ArrayList<>();
    Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(Path::of)
        .filter(Files::exists)
        .forEach(
            entry -> {
              String name =
                  "lib/" + names.size() + "-" + FileChecks.name(entry).replaceAll("[^\\w.-]", "_");
              copy(entry, folder.resolve(name));
              names.add(Files.isDirectory(entry) ? name + "/" : name);
            });
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, MAIN_CLASS);
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", names));
    manifest.getMainAttributes().putValue("Enable-Native-Access", "ALL-UNNAMED");
    AtomicFile.write(
        folder.resolve("dovecote.jar"), out -> new JarOutputStream(out, manifest).close());
  }

  private static void copy(Path source, Path target) {
    try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = target.resolve(source.relativize(file).toString());
        Files.createDirectories(FileChecks.folder(copy));
        Files.copy(file, copy);
      }
    } catch (IOException e) {
      throw FileChecks.unwritable(target, e);
    }
  }
}
