package org.dovecote.rounds;

import java.util.List;
import java.util.Map;
import org.dovecote.model.Value;

/**
 * Combinations to add to a study.
 *
 * @param number from 1; the design's own combinations are round 0
 */
public record Round(int number, List<Map<String, Value>> combinations) {}
