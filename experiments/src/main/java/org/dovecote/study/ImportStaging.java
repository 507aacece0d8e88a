package org.dovecote.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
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
   * Which run a piece belongs to.
   *
   * @param label what tells it from the other runs of its combination
   */
  public record RunKey(int combination, String label) {}

  /**
   * Some of a run's records.
   *
   * @param file the file that it is from; with {@code number}, this decides the order of the runs
   * @param step the step of its result, which is its last
   * @param series in the order of their steps, with none twice
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Piece(
      int file,
      long number,
      @Nullable BigDecimal seed,
      double step,
      double[] result,
      TimeSeries series) {}

  /**
   * What the runs came to.
   *
   * @param order the combinations' numbers in plan order, which is that of their first runs
   * @param records how many records over time each run has
   * @param sharingSeeds how many runs have the seed and the settings of an earlier one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and up to a million long.
  public record ImportedRuns(
      int[] order, int repetitions, LongSummaryStatistics records, long sharingSeeds) {}

  ImportStaging(Database database) throws SQLException {
    this.database = database;
    database.execute(
        "CREATE TEMP TABLE staged (id INTEGER PRIMARY KEY, combination INTEGER, label TEXT, file"
            + " INTEGER, number INTEGER, seed, step REAL, measures BLOB, records INTEGER, overlaps"
            + " INTEGER, UNIQUE (combination, label))");
    database.execute("CREATE TEMP TABLE pieces (combination INTEGER, label TEXT, data BLOB)");
    database.execute(
        "CREATE TEMP TABLE placed (combination INTEGER PRIMARY KEY, position INTEGER)");
  }

  /** The result with the highest step is the one that stays. */
  public void add(RunKey run, Piece piece) {
    TimeSeries series = piece.series();
    database.attempt(
        db -> {
          if (series.size() > 0) {
            db.update(
                "INSERT INTO pieces VALUES (?, ?, ?)",
                run.combination(),
                run.label(),
                BlobCodec.doubles(series.toArray()));
          }
          return db.update(
              """
              INSERT INTO staged VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, 0) ON CONFLICT DO UPDATE SET
                records = records + excluded.records,
                overlaps = overlaps OR ? <= step,
                step = max(step, excluded.step),
                measures = iif(excluded.step >= step, excluded.measures, measures)
              """,
              run.combination(),
              run.label(),
              piece.file(),
              piece.number(),
              stored(piece.seed()),
              piece.step(),
              BlobCodec.doubles(piece.result()),
              series.size(),
              series.size() == 0 ? piece.step() : series.step(0));
        });
  }

  private static @Nullable Object stored(@Nullable BigDecimal seed) {
    if (seed == null) {
      return null;
    }
    try {
      return seed.longValueExact();
    } catch (ArithmeticException noLongHoldsIt) {
      return seed.toPlainString().getBytes(UTF_8);
    }
  }

  /**
   * With {@code keepNumbers} the runs keep the numbers that they came with, if no two are equal.
   *
   * @param columns how many measures a record has
   */
  public ImportedRuns finish(
      int combinations, int columns, IntFunction<String> keyOf, boolean keepNumbers) {
    return database.attempt(
        db -> {
          recountOverlaps(columns);
          int[] order =
              db
                  .query(
                      "SELECT combination FROM staged GROUP BY combination ORDER BY min(file * 1e15"
                          + " + number), combination",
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
              INSERT INTO runs SELECT id, position,
                row_number() OVER (PARTITION BY combination ORDER BY file, number, id),
                iif(?, number, NULL), seed, NULL, -1, measures, NULL, NULL
              FROM staged JOIN placed USING (combination)
              """,
              keepNumbers
                  && db.number("SELECT count(*) - count(DISTINCT number) FROM staged") == 0);
          LongSummaryStatistics records =
              db.query(
                      "SELECT count(*), min(records), max(records), sum(records) FROM staged",
                      row ->
                          new LongSummaryStatistics(
                              row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
                  .get(0);
          if (records.getMax() > 1) {
            db.execute(
                "INSERT INTO series SELECT id, data FROM pieces CROSS JOIN staged USING"
                    + " (combination, label) ORDER BY pieces.rowid");
          }
          return new ImportedRuns(
              order,
              (int) db.number("SELECT max(repetition) FROM runs"),
              records,
              db.number(
                  "SELECT sum(runs - 1) FROM (SELECT count(*) AS runs FROM staged WHERE seed IS NOT"
                      + " NULL GROUP BY combination, seed)"));
        });
  }

  /** Where a run's pieces are not in order, two of them may hold the same step. */
  private void recountOverlaps(int columns) throws SQLException {
    List<RunKey> runs =
        database.query(
            "SELECT combination, label FROM staged WHERE overlaps",
            row -> new RunKey(row.getInt(1), row.getString(2)));
    if (!runs.isEmpty()) {
      database.execute("CREATE INDEX temp.pieces_of_run ON pieces (combination, label)");
    }
    for (RunKey run : runs) {
      double[] rows =
          database
              .query(
                  "SELECT data FROM pieces WHERE combination = ? AND label = ?",
                  row -> BlobCodec.doubles(row.getBytes(1)),
                  run.combination(),
                  run.label())
              .stream()
              .flatMapToDouble(Arrays::stream)
              .toArray();
      database.update(
          "UPDATE staged SET records = ? WHERE combination = ? AND label = ?",
          TimeSeries.of(columns, rows).size(),
          run.combination(),
          run.label());
    }
  }
}
