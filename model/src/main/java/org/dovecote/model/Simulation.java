package org.dovecote.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One run, used by one thread at a time. Looking at a run never changes its course. */
public interface Simulation {
  /** Advances by one step, or returns false because the run has ended. */
  boolean step();

  /**
   * Advances by at least one step and at most so many, and returns how many; or 0 because the run
   * has ended. Override it where steps are cheaper in bulk, but return within a moment.
   */
  default int advance(int steps) {
    return step() ? 1 : 0;
  }

  /** Called once when the run is no longer needed, whether or not it has ended. */
  default void close() {}

  /** The value of a measure, or NaN where it is undefined. At the end, it is the run's result. */
  double measure(String id);

  /**
   * The value at this very step, for records over time. Override it if {@link #measure} gives a
   * summary at the end, such as a mean over the last steps.
   */
  default double measureAtStep(String id) {
    return measure(id);
  }

  /**
   * What a measure holds now if that is a list of numbers, such as one for each agent. Asked only
   * where the measure's own value is NaN.
   */
  default Optional<double[]> numbers(String id) {
    return Optional.empty();
  }

  /** The same for a text, or a list of texts. Each is counted as a category. */
  default List<String> texts(String id) {
    return List.of();
  }

  /** What the model has told its user so far. It is kept with the run. */
  default List<String> messages() {
    return List.of();
  }

  /** The model's own drawing of this moment, as a PNG file. It takes the place of a snapshot. */
  default Optional<byte[]> picture() {
    return Optional.empty();
  }

  /** Asked once {@link #step} has returned false. */
  default StopReason stopReason() {
    return StopReason.UNKNOWN;
  }

  /** The present shares of a measure described with {@link Measure#withLevels}. */
  default double[] levels(String id) {
    throw new IllegalArgumentException("No levels are measured for " + id);
  }

  /** The present network. Degree tables, network charts and the run viewer are made from it. */
  default Optional<Snapshot> snapshot() {
    return Optional.empty();
  }

  /** The step after which the planned shock falls, known once the run has reached it. */
  default OptionalInt shockStep() {
    return OptionalInt.empty();
  }

  /** Whether the run viewer should offer {@link #shock}. */
  default boolean canShock() {
    return false;
  }

  /** Switches the strategy of this share of the agents now; a run that had ended goes on. */
  default void shock(double share) {
    throw new UnsupportedOperationException("This model has no shock");
  }
}
