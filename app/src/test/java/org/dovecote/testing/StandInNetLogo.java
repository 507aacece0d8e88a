package org.dovecote.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.dovecote.files.CodeLocation;

/** Lays out the tests' model, and an installation whose jar leads to the stand-in for NetLogo. */
public final class StandInNetLogo {
  private static final Path MODELS =
      Path.of("../experiments/src/test/resources/org/dovecote/netlogo");

  private static final String BREAK = "@#$#@#$#@";

  private StandInNetLogo() {}

  /** Returns toy.nlogo in that folder. */
  public static Path copyModel(Path folder) throws IOException {
    Files.copy(MODELS.resolve("helpers.nls"), folder.resolve("helpers.nls"));
    return Files.copy(MODELS.resolve("toy.nlogo"), folder.resolve("toy.nlogo"));
  }

  /** Returns its folder, which is named for the version alone. */
  public static Path install(Path parent, String version) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            CodeLocation.of(StandInNetLogo.class).toUri().toASCIIString());
    Path jars = Files.createDirectories(parent.resolve(version).resolve("app"));
    new JarOutputStream(
            Files.newOutputStream(jars.resolve("netlogo-" + version + ".jar")), manifest)
        .close();
    return jars.getParent();
  }

  /** The processes that have opened the model in this folder. */
  public static List<Long> workers(Path folder) {
    try {
      return Files.exists(folder.resolve("opened.txt"))
          ? Files.readAllLines(folder.resolve("opened.txt")).stream().map(Long::valueOf).toList()
          : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One that has ended, but that nobody has yet collected, has no command. */
  public static void awaitNoWorker(Path folder) {
    Await.until(
        "every worker has ended",
        () ->
            workers(folder).stream()
                .flatMap(id -> ProcessHandle.of(id).stream())
                .allMatch(process -> process.info().command().isEmpty()));
  }

  /**
   * Gives the model in that folder more code, and one experiment, called e, in place of its own.
   */
  public static Path rewrite(Path folder, String code, String attributes, String elements)
      throws IOException {
    String[] sections =
        Files.readString(MODELS.resolve("toy.nlogo")).split(Pattern.quote(BREAK), -1);
    sections[0] += code + "\n";
    sections[7] =
        "\n<experiments><experiment name=\"e\" "
            + attributes
            + ">"
            + elements
            + "</experiment></experiments>\n";
    return Files.writeString(folder.resolve("toy.nlogo"), String.join(BREAK, sections));
  }

  /** A variable of an experiment, with its values as NetLogo writes them. */
  public static String variable(String name, String... literals) {
    return Stream.of(literals)
        .map(literal -> "<value value=\"" + StringEscapeUtils.escapeXml10(literal) + "\"/>")
        .collect(
            joining("", "<enumeratedValueSet variable=\"" + name + "\">", "</enumeratedValueSet>"));
  }
}
