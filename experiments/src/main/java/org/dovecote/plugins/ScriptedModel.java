package org.dovecote.plugins;

import java.util.Optional;
import java.util.Set;
import org.dovecote.design.Routine;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;

/** A model from a file whose language Dovecote knows a little of. */
public interface ScriptedModel {
  /** A hash of the compiled code that it loads from its own folder. */
  String extensionsHash();

  /** The first mistake in these settings' code or in an added measure. It runs none of them. */
  Optional<String> proofread(Settings settings);

  /** The first mistake in an added measure. It runs none of them. */
  Optional<String> proofreadMeasures();

  /** The same for a routine's code. */
  Optional<String> proofread(Routine routine);

  /** Rewrites a setting's text so that its meaning survives when line breaks become spaces. */
  String joinable(String id, String text);

  ModelHabits habits();

  /** As {@link Model#start}, under a routine, and with the number that the run is to be told. */
  Simulation start(
      Settings settings, long seed, Set<String> measures, Routine routine, long number);

  /**
   * Runs the commands that precede or follow all runs, and returns why they failed, if they did.
   */
  Optional<String> runOnce(Routine routine, Routine.Place place);
}
