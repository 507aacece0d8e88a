package org.dovecote.results;

import java.util.Map;
import java.util.Optional;
import org.dovecote.model.games.Game;

/**
 * What a study's runs were made from, known by content rather than by name.
 *
 * @param modelHash the hash of the model's text, if the model is from a file; otherwise empty
 * @param addedMeasures by id, the code of the measures that the user typed
 * @param networkHashes by the name that the network has in tables
 * @param recordEvery the steps between records over time, or 0 if there are none
 * @param game the game that was typed in, if any
 */
public record Inputs(
    String modelHash,
    Map<String, String> addedMeasures,
    Map<String, String> networkHashes,
    int recordEvery,
    Optional<Game> game) {
  public static final Inputs UNKNOWN = new Inputs("", Map.of(), Map.of(), 0, Optional.empty());
}
