package org.dovecote.charts;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.dovecote.testing.Shell;

/** The table that a command prints. */
public record Csv(List<NamedCsvRecord> rows) {
  public static Csv of(Shell shell, String line) {
    Csv table =
        new Csv(
            CsvReader.builder().ofNamedCsvRecord(shell.ok(line + " --out -")).stream().toList());
    assertThat(table.rows()).as(line).isNotEmpty();
    return table;
  }

  public Csv where(String column, String text) {
    return whereText(column, text::equals);
  }

  public Csv whereText(String column, Predicate<String> wanted) {
    return new Csv(rows.stream().filter(row -> wanted.test(row.getField(column))).toList());
  }

  public Csv whereNumber(String column, DoublePredicate wanted) {
    return whereText(column, text -> wanted.test(Double.parseDouble(text)));
  }

  public List<String> texts(String column) {
    return rows.stream().map(row -> row.getField(column)).toList();
  }

  public double[] numbers(String column) {
    return texts(column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** The number in a table that has been narrowed to one row. */
  public double number(String column) {
    assertThat(rows).hasSize(1);
    return numbers(column)[0];
  }

  /** Each run's last record at or before a moment, found the slow way in a series table. */
  public double[] valuesAt(String clock, double moment, String column) {
    return texts("run").stream()
        .distinct()
        .map(run -> where("run", run).whereNumber(clock, time -> time <= moment).numbers(column))
        .mapToDouble(records -> records[records.length - 1])
        .toArray();
  }
}
