package org.dovecote.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelRegistryTest {
  @TempDir Path folder;

  @Test
  void withNoPlugInFolderThereIsTheBuiltInModel() {
    ModelRegistry models = ModelRegistry.load(folder.resolve("absent"));
    assertThat(models.all()).extracting(Model::id).containsExactly("trust", "games");
    assertThat(models.problems()).isEmpty();
    assertThatThrownBy(() -> models.find("weather"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("weather", "plug-in");
  }

  @Test
  void eachBrokenJarIsNamedAndOtherFilesAreIgnored() throws IOException {
    Files.writeString(folder.resolve("a.JAR"), "not a jar");
    Files.writeString(folder.resolve("notes.txt"), "not a jar");
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("b.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Model.class.getName()));
      jar.write("org.example.Absent".getBytes(UTF_8));
    }
    ModelRegistry models = ModelRegistry.load(folder);
    assertThat(models.all()).hasSize(2);
    assertThat(models.problems())
        .satisfiesExactly(
            first -> assertThat(first).contains("a.JAR"),
            second -> assertThat(second).contains("b.jar", "org.example.Absent"));
  }
}
