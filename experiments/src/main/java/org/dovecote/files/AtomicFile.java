package org.dovecote.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes beside the target and then renames, so that a failure leaves the old file whole. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes to something, and may fail. */
  public interface Content<T> {
    void writeTo(T target) throws IOException;
  }

  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  public static void write(Path file, Content<OutputStream> content) {
    build(
        file,
        draft -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
            content.writeTo(out);
          }
        });
  }

  /** For content that needs a path: it gets an empty file, which then takes the target's place. */
  public static void build(Path file, Content<Path> content) {
    FileChecks.requireWritable(file);
    Path draft = FileChecks.folder(file).resolve(".dovecote-" + UUID.randomUUID() + ".part");
    try {
      try {
        Files.createFile(draft);
        draft.toFile().deleteOnExit();
        content.writeTo(draft);
        FileRetry.whileInUse(draft, AtomicFile::flush);
        FileRetry.whileInUse(
            draft, whole -> Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE));
      } finally {
        FileRetry.whileInUse(draft, Files::deleteIfExists);
      }
    } catch (IOException e) {
      throw FileChecks.unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw FileChecks.unwritable(file, requireNonNull(e.getCause()));
    }
  }

  private static void flush(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }
}
