package org.dovecote.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * All that tables and charts read: a study file, some rows in memory, or several sources joined.
 */
public interface Results {
  StudyInfo info();

  /** Whether every planned run is there. */
  boolean isFinished();

  /** Whether any run has a degree histogram, or might have one because no run has finished yet. */
  boolean hasDegrees();

  boolean hasShock();

  /** Whether any kept network is a grid, or might be one because none has been kept yet. */
  boolean hasLattice();

  /** The names under which some run has an {@link Observation}. */
  default Set<String> observed() {
    return Set.of();
  }

  /** The PNG file of a run's end, if one has been made and kept. */
  default Optional<byte[]> picture(StoredCombination combination, int repetition) {
    return Optional.empty();
  }

  /** Of a search, every run that it has asked for so far, round by round. */
  default List<Allotment> allotments() {
    return List.of();
  }

  default History history() {
    return History.UNKNOWN;
  }

  default KnownOutcomes outcomes() {
    return KnownOutcomes.survey(this);
  }

  default Inputs inputs() {
    return Inputs.UNKNOWN;
  }

  /** Sentences that every caption of these results needs, beyond what their runs show. */
  default List<String> captionNotes() {
    return List.of();
  }

  /** False if the combinations come from several designs, each with steps of its own. */
  default boolean sharesOneGrid() {
    return true;
  }

  /** The combinations that have a run, in plan order. Mind that there may be millions. */
  List<StoredCombination> combinations();

  /** Goes through the runs of the wanted combinations in plan order. */
  void forEachRun(
      Set<RunDetail> details, Predicate<StoredCombination> wanted, Consumer<Run> action);

  default void forEachRun(Consumer<Run> action) {
    forEachRun(Set.of(), combination -> true, action);
  }
}
