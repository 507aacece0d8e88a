package org.dovecote.study;

import java.sql.SQLException;
import org.dovecote.input.Names;
import org.dovecote.model.StopReason;
import org.dovecote.results.RunResult;
import org.dovecote.results.Stage;

/**
 * A run on its way into a study.
 *
 * @param key its settings, from {@link org.dovecote.results.StoredCombination#key}
 */
public record NewRun(
    int position, String key, int repetition, long seed, Stage stage, RunResult result) {
  /** How much memory the runs that wait for one commit may take. */
  public static final long BATCH_BYTES = 8_000_000;

  private static final int OVERHEAD_BYTES = 400;

  /** About the memory that it takes. */
  public long bytes() {
    return result.bytes() + OVERHEAD_BYTES;
  }

  /**
   * Returns false, and changes nothing, if the study has this run already; but a success takes the
   * place of a failure.
   */
  boolean insert(Database database, long stageEntry) throws SQLException {
    database.update("INSERT OR IGNORE INTO points VALUES (?, ?)", position, key);
    boolean added =
        database.update(
                "INSERT OR IGNORE INTO runs VALUES (NULL, ?, ?, NULL, ?, ?, ?, ?, ?, ?)",
                position,
                repetition,
                seed,
                result.failure(),
                result.shockStep(),
                BlobCodec.doubles(result.measures()),
                BlobCodec.degrees(result.degrees()),
                result.network() == null ? null : BlobCodec.snapshot(result.network()))
            > 0;
    if (!added) {
      return result.failure() == null && dropFailure(database) && insert(database, stageEntry);
    }
    // This row takes the run's id, so last_insert_rowid() is still that id below.
    database.update(
        "INSERT INTO run_details VALUES (last_insert_rowid(), ?, NULL, ?, ?)",
        result.stopReason() == StopReason.UNKNOWN ? null : Names.of(result.stopReason()),
        result.network() == null ? 0 : result.network().gridWidth(),
        stageEntry);
    if (result.series().size() > 0) {
      database.update(
          "INSERT INTO series VALUES (last_insert_rowid(), ?)",
          BlobCodec.doubles(result.series().toArray()));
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
