package org.dovecote.formats.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowReaderTest {
  @TempDir Path folder;

  private RowReader open(String text) throws IOException {
    return RowReader.of(Files.writeString(folder.resolve("a.csv"), text)).open();
  }

  private static List<List<String>> rows(RowReader reader) {
    return Stream.generate(reader::next).takeWhile(row -> row != null).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x;y\n1,5;2\n",
        "x\ty\r\n1,5\t2\r\n",
        "x|y\n1,5|2",
        "x,y\n\"1,5\",2\n",
        "sep=;\nx;y\n1,5;2\n",
        " x ; y ;;\n\n１,５;2;;\n"
      })
  void everyDialectGivesTheSameCells(String text) throws IOException {
    try (RowReader reader = open(text)) {
      assertThat(rows(reader)).containsExactly(List.of("x", "y"), List.of("1,5", "2"));
      assertThat(reader.cutOff()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "3,\"4"})
  void aLastRowThatWasCutOffIsLeftOut(String last) throws IOException {
    try (RowReader reader = open("x,y\n1,2\n" + last)) {
      assertThat(rows(reader)).containsExactly(List.of("x", "y"), List.of("1", "2"));
      assertThat(reader.cutOff()).isTrue();
    }
  }

  @Test
  void linesAreCountedAsAnEditorCountsThem() throws IOException {
    try (RowReader reader = open("x,y\n\n1,\"two\nlines\"\n3,4\n")) {
      assertThat(Stream.generate(reader::next).limit(3).map(row -> reader.line()))
          .containsExactly(1L, 3L, 5L);
    }
  }
}
