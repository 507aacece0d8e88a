package org.dovecote.study;

import java.sql.SQLException;
import java.util.function.IntFunction;
import org.dovecote.results.TimeSeries;
import org.jspecify.annotations.Nullable;

/**
 * Gathers imported runs on disk, in any order and in any number of pieces, and then files them as a
 * study's runs. Memory does not grow with the runs.
 */
public final class ImportStaging {
  private final Database database;

  /**
   * What the runs came to.
   *
   * @param order the combinations' numbers in plan order, which is that of their first runs
   * @param hasTimeSeries whether any run has more than one record over time
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and up to a million long.
  public record ImportedRuns(int[] order, int repetitions, boolean hasTimeSeries) {}

  ImportStaging(Database database) throws SQLException {
    this.database = database;
    database.execute(
        "CREATE TEMP TABLE staged (id INTEGER PRIMARY KEY, combination INTEGER, number INTEGER,"
            + " seed INTEGER, step REAL, measures BLOB, records INTEGER, UNIQUE (combination,"
            + " number))");
    database.execute("CREATE TEMP TABLE pieces (combination INTEGER, number INTEGER, data BLOB)");
    database.execute(
        "CREATE TEMP TABLE placed (combination INTEGER PRIMARY KEY, position INTEGER)");
  }

  /** Adds a piece of a run; the result with the highest step is the one that stays. */
  public void add(
      int combination,
      long number,
      @Nullable Long seed,
      double step,
      double[] result,
      TimeSeries piece) {
    database.attempt(
        db -> {
          if (piece.size() > 0) {
            db.update(
                "INSERT INTO pieces VALUES (?, ?, ?)",
                combination,
                number,
                BlobCodec.doubles(piece.toArray()));
          }
          return db.update(
              """
              INSERT INTO staged VALUES (NULL, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
                records = records + excluded.records, step = max(step, excluded.step),
                measures = iif(excluded.step >= step, excluded.measures, measures)
              """,
              combination,
              number,
              seed,
              step,
              BlobCodec.doubles(result),
              piece.size());
        });
  }

  /** With {@code keepNumbers} the runs keep the numbers that they came with. */
  public ImportedRuns finish(int combinations, IntFunction<String> keyOf, boolean keepNumbers) {
    return database.attempt(
        db -> {
          int[] order =
              db
                  .query(
                      "SELECT combination FROM staged GROUP BY combination ORDER BY min(number),"
                          + " combination",
                      row -> row.getInt(1))
                  .stream()
                  .mapToInt(number -> number)
                  .toArray();
          for (int position = 0; position < combinations; position++) {
            db.update("INSERT INTO placed VALUES (?, ?)", order[position], position);
            db.update("INSERT INTO points VALUES (?, ?)", position, keyOf.apply(order[position]));
          }
          db.update(
              """
              INSERT INTO runs SELECT id, position, row_number() OVER (PARTITION BY combination ORDER BY number),
                iif(?, number, NULL), seed, NULL, -1, measures, NULL, NULL FROM staged JOIN placed USING (combination)
              """,
              keepNumbers);
          boolean hasTimeSeries = db.number("SELECT max(records) FROM staged") > 1;
          if (hasTimeSeries) {
            db.execute(
                "INSERT INTO series SELECT id, data FROM pieces CROSS JOIN staged USING"
                    + " (combination, number) ORDER BY pieces.rowid");
          }
          return new ImportedRuns(
              order, (int) db.number("SELECT max(repetition) FROM runs"), hasTimeSeries);
        });
  }
}
