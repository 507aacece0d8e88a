package org.dovecote.search;

import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.results.StoredCombination;

/**
 * A combination that a search has run.
 *
 * @param place where it lies along each searched setting, or NaN where one does not apply
 * @param tallies one for each target
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Trial(StoredCombination combination, double[] place, List<Tally> tallies) {
  public int position() {
    return combination.position();
  }

  /** Whether it gave a number for every target. */
  public boolean isDefined() {
    return tallies.stream().allMatch(tally -> tally.count() > 0);
  }

  Trial plus(Trial later) {
    return new Trial(
        combination,
        place,
        IntStream.range(0, tallies.size())
            .mapToObj(target -> tallies.get(target).plus(later.tallies.get(target)))
            .toList());
  }
}
