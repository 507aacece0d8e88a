package org.dovecote.results;

import java.util.List;
import java.util.Optional;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.model.structure.Degrees;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave. The bulky parts are empty unless they were recorded and asked for.
 *
 * @param failure why the run failed, or null if it did not
 * @param measures in the order of {@link StudyInfo#measures}; NaN where undefined
 * @param shockStep the step after which the shock fell, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and there may be millions.
public record RunResult(
    @Nullable String failure,
    double[] measures,
    StopReason stopReason,
    int shockStep,
    List<Degrees.Bin> degrees,
    TimeSeries series,
    @Nullable Snapshot network,
    List<Observation> observations) {

  public static RunResult of(double[] measures) {
    return new RunResult(
        null, measures, StopReason.UNKNOWN, -1, List.of(), new TimeSeries(0), null, List.of());
  }

  public static RunResult failed(String reason) {
    return new RunResult(
        reason,
        new double[0],
        StopReason.UNKNOWN,
        -1,
        List.of(),
        new TimeSeries(0),
        null,
        List.of());
  }

  public double measure(int index) {
    return failure == null ? measures[index] : Double.NaN;
  }

  public Optional<Observation> atTheEnd(String measure) {
    return observations.stream()
        .filter(each -> each.step() == Observation.AT_THE_END && each.measure().equals(measure))
        .findFirst();
  }

  /** About the room that it takes in a study file. */
  public long bytes() {
    return 80
        + 8L * measures.length
        + 16L * degrees.size()
        + series.bytes()
        + (observations.isEmpty() ? 0 : observations.stream().mapToLong(Observation::bytes).sum())
        + (network == null ? 0 : 8L * network.network().links());
  }
}
