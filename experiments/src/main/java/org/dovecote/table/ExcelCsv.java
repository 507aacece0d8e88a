package org.dovecote.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;

/**
 * Writes files for people who open them with a double click. Excel takes a CSV file for UTF-8 only
 * if it begins with a byte-order mark. One in plain ASCII gets none, since R would trip over it.
 */
public final class ExcelCsv {
  private static final byte[] MARK = "\ufeff".getBytes(UTF_8);

  private ExcelCsv() {}

  /** A file of any other kind is written as it is. */
  public static void write(Path file, AtomicFile.Content<OutputStream> content) {
    if (!FileChecks.ending(file).equals("csv")) {
      AtomicFile.write(file, content);
      return;
    }
    AtomicFile.build(
        file,
        draft -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
            content.writeTo(out);
          }
          if (needsMark(draft)) {
            AtomicFile.write(
                draft,
                out -> {
                  out.write(MARK);
                  Files.copy(draft, out);
                });
          }
        });
  }

  private static boolean needsMark(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MARK.length);
      if (Arrays.equals(bytes, MARK)) {
        return false;
      }
      for (; bytes.length > 0; bytes = in.readNBytes(1 << 16)) {
        for (byte next : bytes) {
          if (next < 0) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
