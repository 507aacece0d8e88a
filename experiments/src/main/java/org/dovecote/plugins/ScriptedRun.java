package org.dovecote.plugins;

import java.util.List;
import org.dovecote.model.Simulation;

/** A run that follows a design's {@link Routine}. */
public interface ScriptedRun extends Simulation {
  /** Whether the condition for a record holds now, or there is none. */
  boolean isDueForARecord();

  /** The ids of the settings whose values setup has changed. */
  List<String> overwritten();

  /** Whether its course may depend on the number that it was given. */
  boolean usesItsNumber();

  /** Runs the final commands. A failure becomes one of its messages, as the results stand. */
  void finish();
}
