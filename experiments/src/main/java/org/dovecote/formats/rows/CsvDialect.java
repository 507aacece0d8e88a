package org.dovecote.formats.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;

/**
 * How a text file parts its cells, found by trying each way on its first lines.
 *
 * @param separator {@link #NONE} if each line is one cell
 * @param wrapper the separator around rows that were saved whole into a first cell, or NONE
 */
record CsvDialect(TextFile file, char separator, char wrapper) implements RowReader.Source {
  static final char NONE = '\0';

  /** In order of preference where two fit equally: a comma may be a decimal mark. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private static final int SAMPLE_LINES = 200;
  private static final Pattern NETLOGO_LABEL = Pattern.compile("\\[[\\w ]+]");

  static CsvDialect detect(TextFile file) {
    List<String> lines =
        file.start()
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("(?i)[#%].*|\"?sep=.\"?"))
            .limit(SAMPLE_LINES)
            .toList();
    char separator = best(lines);
    if (separator == NONE) {
      for (char wrapper : SEPARATORS) {
        List<List<String>> rows = parse(lines, wrapper);
        char inner =
            rows.stream().allMatch(row -> row.size() == 1)
                ? best(rows.stream().map(row -> row.get(0)).toList())
                : NONE;
        if (inner != NONE) {
          return new CsvDialect(file, inner, wrapper);
        }
      }
    }
    return new CsvDialect(file, separator, NONE);
  }

  static char best(List<String> lines) {
    char best = NONE;
    long bestScore = 0;
    for (char separator : SEPARATORS) {
      List<List<String>> rows = parse(lines, separator);
      List<List<String>> parted = rows.stream().filter(row -> row.size() > 1).toList();
      long commonest =
          parted.stream()
              .collect(Collectors.groupingBy(List::size, Collectors.counting()))
              .values()
              .stream()
              .max(Long::compare)
              .orElse(0L);
      long score =
          parted.stream().anyMatch(row -> NETLOGO_LABEL.matcher(row.get(0)).matches())
              ? SAMPLE_LINES + commonest
              : 3 * parted.size() >= lines.size() ? commonest : 0;
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  /** Line by line, leaving out those that this separator cannot read. */
  static List<List<String>> parse(List<String> lines, char separator) {
    return lines.stream()
        .flatMap(line -> split(line, separator).stream())
        .filter(row -> !row.isEmpty())
        .toList();
  }

  static Optional<List<String>> split(String line, char separator) {
    try (CsvReader<CsvRecord> reader =
        reader(separator).maxBufferSize(Math.max(1024, 2 * line.length())).build(cells(), line)) {
      return reader.stream().findFirst().map(record -> RowReader.normalized(record.getFields()));
    } catch (CsvParseException | IOException e) {
      return Optional.empty();
    }
  }

  static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  static CsvRecordHandler cells() {
    return CsvRecordHandler.builder().maxFields(RowReader.MAX_COLUMNS).build();
  }

  @Override
  public RowReader open() {
    try {
      return new CsvRowReader(this);
    } catch (IOException e) {
      throw FileChecks.unreadable(file.path(), e);
    }
  }

  @Override
  public boolean semicolons() {
    return separator == ';';
  }

  @Override
  public boolean commas() {
    return separator == ',';
  }

  @Override
  public List<String> notices() {
    return file.notices();
  }

  @Override
  public boolean hasSeparator() {
    return separator != NONE;
  }
}
