package org.dovecote.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dovecote.input.Names;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.results.Observation;
import org.dovecote.results.RunResult;
import org.dovecote.results.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A run on its way into a study. The thread that made the run encodes it, which spares the one that
 * writes, and leaves the garbage collector few objects to carry while it waits.
 */
public final class NewRun {
  /** How much memory the runs that wait for one commit may take. */
  public static final long BATCH_BYTES = 8_000_000;

  private static final int OVERHEAD_BYTES = 400;

  /** As they are stored; an unknown reason is not. */
  private static final Map<StopReason, String> STOP_REASONS =
      EnumSet.complementOf(EnumSet.of(StopReason.UNKNOWN)).stream()
          .collect(Collectors.toMap(reason -> reason, Names::of));

  final int position;
  final String key;
  final int repetition;
  final Stage stage;
  final @Nullable String failure;
  final byte @Nullable [] series;
  final List<Observation> observations;

  private final long seed;
  private final int shockStep;
  private final StopReason stopReason;
  private final byte[] measures;
  private final byte[] degrees;
  private final byte @Nullable [] network;
  private final int gridWidth;
  private final long bytes;

  /** {@code key} is its settings, from {@link org.dovecote.results.StoredCombination#key}. */
  public NewRun(
      int position, String key, int repetition, long seed, Stage stage, RunResult result) {
    this.position = position;
    this.key = key;
    this.repetition = repetition;
    this.seed = seed;
    this.stage = stage;
    failure = result.failure();
    shockStep = result.shockStep();
    stopReason = result.stopReason();
    measures = BlobCodec.doubles(result.measures());
    degrees = BlobCodec.degrees(result.degrees());
    series = result.series().size() == 0 ? null : BlobCodec.doubles(result.series().toArray());
    observations = result.observations();
    Snapshot state = result.network();
    network = state == null ? null : BlobCodec.snapshot(state);
    gridWidth = state == null ? 0 : state.gridWidth();
    bytes = result.bytes() + OVERHEAD_BYTES;
  }

  /** About the memory that it takes. */
  public long bytes() {
    return bytes;
  }

  /** The cells of its row in the table of runs, under this id. */
  @Nullable Object[] row(long id) {
    return new @Nullable Object[] {
      id, position, repetition, null, seed, failure, shockStep, measures, degrees, network
    };
  }

  @Nullable Object[] details(long id, long stageEntry) {
    return new @Nullable Object[] {id, STOP_REASONS.get(stopReason), null, gridWidth, stageEntry};
  }
}
