package org.dovecote.study;

import org.dovecote.input.Names;
import org.dovecote.model.StopReason;
import org.dovecote.results.RunResult;
import org.dovecote.results.Stage;
import org.jspecify.annotations.Nullable;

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

  /** The cells of its row in the table of runs, under this id. */
  @Nullable Object[] row(long id) {
    return new @Nullable Object[] {
      id,
      position,
      repetition,
      null,
      seed,
      result.failure(),
      result.shockStep(),
      BlobCodec.doubles(result.measures()),
      BlobCodec.degrees(result.degrees()),
      result.network() == null ? null : BlobCodec.snapshot(result.network())
    };
  }

  @Nullable Object[] details(long id, long stageEntry) {
    return new @Nullable Object[] {
      id,
      result.stopReason() == StopReason.UNKNOWN ? null : Names.of(result.stopReason()),
      null,
      result.network() == null ? 0 : result.network().gridWidth(),
      stageEntry
    };
  }
}
