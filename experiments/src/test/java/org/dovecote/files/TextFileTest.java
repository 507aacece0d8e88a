package org.dovecote.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void theEncodingIsFoundAndLineEndsAreMadePlain(Charset charset, boolean marked)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.txt"), (marked ? "\ufeff" : "") + "Zürich\r\nGenève\rBern", charset);
    assertThat(TextFile.read(file, 1, "a table")).isEqualTo("Zürich\nGenève\nBern");
    assertThat(!TextFile.of(file).notices().isEmpty())
        .isEqualTo(charset.name().equals("windows-1252"));
  }

  @Test
  void binaryAndOversizedFilesAreRefused() throws IOException {
    Path binary = Files.write(folder.resolve("a.zip"), new byte[] {'P', 'K', 3, 4, 0, 0, 8, 0});
    assertThatThrownBy(() -> TextFile.of(binary))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.zip");
    Path large = Files.writeString(folder.resolve("b.txt"), "x".repeat(1_000_001));
    assertThatThrownBy(() -> TextFile.read(large, 1, "a table")).hasMessageContaining("1 MB");
  }
}
