package org.dovecote.formats.network;

import java.util.List;
import java.util.Optional;
import org.dovecote.input.InputException;

/**
 * What the user says of a file; the rest is worked out.
 *
 * @param ends the two columns of each link, by heading or by number from 1; or none
 * @param keepsNegative whether ties of negative weight are links too
 */
public record ReadingChoice(
    Optional<NetworkShape> shape, List<String> ends, boolean keepsNegative) {
  public static final ReadingChoice AUTOMATIC =
      new ReadingChoice(Optional.empty(), List.of(), false);

  public ReadingChoice {
    if (!ends.isEmpty()
        && (ends.size() != 2 || shape.filter(given -> !given.hasEnds()).isPresent())) {
      throw new InputException(
          "Only a list of links or contacts has columns to choose, and it needs two; name both, or"
              + " neither.");
    }
  }
}
