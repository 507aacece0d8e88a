package org.dovecote.study;

import java.sql.SQLException;
import org.dovecote.input.Names;
import org.dovecote.model.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * A run on its way into a study.
 *
 * @param key its settings, from {@link Point#key}
 */
public record NewRun(
    int position,
    String key,
    int repetition,
    long seed,
    @Nullable Integer revision,
    Outcome outcome) {
  /** How much memory the runs that wait for one commit may take. */
  public static final long BATCH_BYTES = 8_000_000;

  private static final int OVERHEAD_BYTES = 400;

  /** About the memory that it takes. */
  public long bytes() {
    return outcome.bytes() + OVERHEAD_BYTES;
  }

  /**
   * Returns false, and changes nothing, if the study has this run already; but a success takes the
   * place of a failure.
   */
  boolean insert(Database database) throws SQLException {
    database.update("INSERT OR IGNORE INTO points VALUES (?, ?)", position, key);
    boolean added =
        database.update(
                "INSERT OR IGNORE INTO runs VALUES (NULL, ?, ?, NULL, ?, ?, ?, ?, ?, ?)",
                position,
                repetition,
                seed,
                outcome.failure(),
                outcome.shockStep(),
                Blobs.doubles(outcome.measures(), outcome.measures().length),
                Blobs.degrees(outcome.degrees()),
                outcome.network() == null ? null : Blobs.snapshot(outcome.network()))
            > 0;
    if (!added) {
      return outcome.failure() == null && dropFailure(database) && insert(database);
    }
    // This row takes the run's id, so last_insert_rowid() is still that id below.
    database.update(
        "INSERT INTO run_details VALUES (last_insert_rowid(), ?, ?)",
        outcome.stopReason() == StopReason.UNKNOWN ? null : Names.of(outcome.stopReason()),
        revision);
    if (outcome.series().size() > 0) {
      database.update(
          "INSERT INTO series VALUES (last_insert_rowid(), ?)", outcome.series().encode());
    }
    return true;
  }

  private boolean dropFailure(Database database) throws SQLException {
    String failed = "FROM runs WHERE position = ? AND repetition = ? AND failure IS NOT NULL";
    database.update(
        "DELETE FROM run_details WHERE run IN (SELECT id " + failed + ")", position, repetition);
    return database.update("DELETE " + failed, position, repetition) > 0;
  }
}
