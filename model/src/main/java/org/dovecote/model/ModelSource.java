package org.dovecote.model;

import java.util.List;
import java.util.Map;

/**
 * Where a model that was opened from a file comes from.
 *
 * @param texts all that defines it, by each file's path from the model's folder; its own file first
 * @param addedMeasures as they were asked for
 * @param program what runs it, with its version, such as "NetLogo 6.4.0"
 * @param problem why it cannot run on this computer, with the remedy; or empty
 * @param cautions sentences that a user should read before running it
 */
public record ModelSource(
    String file,
    Map<String, String> texts,
    Map<String, String> addedMeasures,
    String program,
    String problem,
    List<String> cautions) {}
