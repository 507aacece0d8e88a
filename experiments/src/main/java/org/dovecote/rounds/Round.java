package org.dovecote.rounds;

import java.util.List;
import java.util.Map;
import org.dovecote.model.Value;
import org.dovecote.results.Allotment;

/**
 * Combinations to add to a study.
 *
 * @param number from 1; the design's own combinations are round 0
 * @param allotments of a search, how often these and earlier combinations are to be run
 */
public record Round(int number, List<Map<String, Value>> combinations, List<Allotment> allotments) {
  Round(int number, List<Map<String, Value>> combinations) {
    this(number, combinations, List.of());
  }
}
