package org.dovecote.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dovecote.workbench.Workbench;
import org.junit.jupiter.api.Test;

/** Holds what plug-ins and host programs compile against to the last release. */
class PublicApiTest {
  private static final String MODEL = "org.dovecote.model";
  private static final Path MODEL_SOURCES = Path.of("../model/src/main/java/org/dovecote/model");
  private static final Path RELEASED = Path.of("src/test/resources/org/dovecote/api/released.txt");
  private static final Path PRESENT = Path.of("target/signatures.txt");

  @Test
  void nothingThatWasReleasedIsBroken() throws IOException, ClassNotFoundException {
    List<Signature> present = Signatures.of(Stream.concat(model(), Stream.of(Workbench.class)));
    // A release copies this over the checked-in list.
    Files.write(PRESENT, present.stream().map(Signature::toString).toList());

    List<Signature> released = Files.readAllLines(RELEASED).stream().map(Signature::parse).toList();
    assertThat(released)
        .extracting(Signature::type)
        .contains(MODEL + ".Model", "org.dovecote.workbench.Workbench");
    assertThat(Breaks.between(released, present))
        .as("breaks of the released API; see \"What must not break\" in docs/development.md")
        .isEmpty();
  }

  /** Found by their source files, so that a new type is in the next release's list. */
  private static Stream<Class<?>> model() throws IOException, ClassNotFoundException {
    Stream.Builder<Class<?>> types = Stream.builder();
    try (DirectoryStream<Path> sources = Files.newDirectoryStream(MODEL_SOURCES, "[A-Z]*.java")) {
      for (Path source : sources) {
        types.add(
            Class.forName(MODEL + "." + source.getFileName().toString().replace(".java", "")));
      }
    }
    return types.build();
  }
}
