package org.dovecote.cli;

import java.io.Console;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.StorageException;
import org.dovecote.model.Model;
import org.dovecote.model.Value;
import org.dovecote.platform.UserFolders;
import org.dovecote.plugins.Consent;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.table.Table;
import org.dovecote.table.TableFormat;
import org.jspecify.annotations.Nullable;

/** What a command has around it. Data goes to {@code out}; everything else to {@code err}. */
public final class Terminal {
  final PrintStream out;
  final PrintStream err;
  final UserFolders folders;
  final boolean interactive;
  private final List<Model> used = new ArrayList<>();
  private @Nullable ModelRegistry models;

  public Terminal(PrintStream out, PrintStream err, UserFolders folders, boolean interactive) {
    this.out = out;
    this.err = err;
    this.folders = folders;
    this.interactive = interactive;
  }

  static Terminal system() {
    return new Terminal(
        System.out,
        System.err,
        UserFolders.standard(),
        Optional.ofNullable(System.console()).filter(Terminal::isTerminal).isPresent());
  }

  /** Before Java 22 a Console exists only on a terminal; later versions have isTerminal(). */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Plug-ins are loaded only by commands that need a model. */
  ModelRegistry models() {
    if (models == null) {
      models =
          ModelRegistry.load(folders.plugins()).changing(files -> files.withConsent(Consent.GIVEN));
      models.problems().forEach(this::notice);
    }
    return models;
  }

  /** Has a model released when the command ends, however it does. */
  Model releasingLater(Model model) {
    used.add(model);
    return model;
  }

  void releaseModels() {
    used.forEach(Model::release);
  }

  /** One line, with no control characters from users' text. */
  void notice(String sentence) {
    err.println(Value.word(sentence));
  }

  /** Standard output as a stream that fails when its reader is gone or its disk is full. */
  void print(AtomicFile.Content<OutputStream> content) {
    try {
      content.writeTo(
          new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
              Terminal.this.out.write(bytes, from, length);
              if (Terminal.this.out.checkError()) {
                throw new IOException("closed");
              }
            }
          });
    } catch (IOException | UncheckedIOException e) {
      throw new StorageException(
          "The output was closed or is full, so not all of it was written.", e);
    }
  }

  <R> void printCsv(List<Table.Column<R>> columns, List<R> rows) {
    print(stream -> TableFormat.CSV.write(Table.of(columns, rows::forEach), stream));
  }
}
