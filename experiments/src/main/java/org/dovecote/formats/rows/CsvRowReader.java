package org.dovecote.formats.rows;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a text file, streamed. */
final class CsvRowReader implements RowReader {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)sep=.?");

  private final CsvDialect dialect;
  private final FileChannel channel;
  private final Ending ending;
  private final Iterator<CsvRecord> records;
  private long line;
  private int lastWidth;
  private boolean cutOff;

  /** Watches the text go by, to tell afterwards whether it stopped in mid-row. */
  private static final class Ending extends FilterReader {
    private long quotes;
    private char last;
    private char lastOfALine;

    Ending(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
      int count = in.read(buffer, from, length);
      for (int index = from; index < from + count; index++) {
        char next = buffer[index];
        quotes += next == '"' ? 1 : 0;
        lastOfALine = isBreak(next) && !isBreak(last) ? last : lastOfALine;
        last = next;
      }
      return count;
    }

    private static boolean isBreak(char letter) {
      return letter == '\n' || letter == '\r';
    }

    boolean abrupt(boolean rowIsShort) {
      return !isBreak(last)
          && (rowIsShort || quotes % 2 == 1 || (lastOfALine == '"' && ",;\t".indexOf(last) >= 0));
    }
  }

  CsvRowReader(CsvDialect dialect) throws IOException {
    this.dialect = dialect;
    channel = FileChannel.open(dialect.file().path());
    ending = new Ending(dialect.file().reader(Channels.newInputStream(channel)));
    char outer = dialect.wrapper() != CsvDialect.NONE ? dialect.wrapper() : dialect.separator();
    CsvReader.CsvReaderBuilder reader =
        CsvDialect.reader(outer).allowExtraCharsAfterClosingQuote(true);
    records =
        (outer == CsvDialect.NONE ? reader.quoteCharacter('\1') : reader)
            .build(CsvDialect.cells(), ending)
            .iterator();
  }

  @Override
  public @Nullable List<String> next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        List<String> row = RowReader.normalized(record.getFields());
        int width = record.getFieldCount();
        if (dialect.wrapper() != CsvDialect.NONE && !row.isEmpty()) {
          // The real row was saved inside one cell, and split wherever it held the outer separator.
          // Rejoin it, then split it by its own separator.
          String whole = String.join(String.valueOf(dialect.wrapper()), row);
          row = CsvDialect.split(whole, dialect.separator()).orElse(List.of(whole));
        }
        cutOff = !records.hasNext() && ending.abrupt(width < lastWidth);
        lastWidth = width;
        if (!cutOff
            && !row.isEmpty()
            && !(line == 1 && SEPARATOR_LINE.matcher(row.get(0)).matches())) {
          return row;
        }
      }
      return null;
    } catch (CsvParseException e) {
      throw new InputException(
          "After line "
              + line
              + " a row is longer than the limit of 16 million characters or a million cells; check"
              + " for a quote that is never closed.",
          e);
    } catch (UncheckedIOException e) {
      throw FileChecks.unreadable(dialect.file().path(), requireNonNull(e.getCause()));
    }
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public double fraction() {
    try {
      return (double) channel.position() / Math.max(1, channel.size());
    } catch (IOException e) {
      throw FileChecks.unreadable(dialect.file().path(), e);
    }
  }

  @Override
  public boolean cutOff() {
    return cutOff;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw FileChecks.unreadable(dialect.file().path(), e);
    }
  }
}
