package org.dovecote.results;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.input.Numbers;

/**
 * What a run gave that is no single number: a list of numbers, or one or more texts.
 *
 * @param measure a measure's id, or one of the names here
 * @param step the step at which it was recorded, or {@link #AT_THE_END}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a list may be long.
public record Observation(String measure, int step, double[] numbers, List<String> texts) {
  public static final int AT_THE_END = -1;

  /** What the model told its user. No measure can have this id, as none holds a tab. */
  public static final String MESSAGES = "\tmessages";

  /** The number that the run was told that it had. */
  public static final String RUN_NUMBER = "\tnumber";

  /** So that a cell stays readable; the table of lists has them all. */
  private static final int MAX_SHOWN = 50;

  /** Whether it is a measure's own. */
  public static boolean isMeasure(String id) {
    return !id.equals(MESSAGES) && !id.equals(RUN_NUMBER);
  }

  public int size() {
    return numbers.length + texts.size();
  }

  /** A number or a text. */
  public Object item(int index) {
    return texts.isEmpty() ? (Object) numbers[index] : texts.get(index);
  }

  /** A lone text as it is, and a list as NetLogo writes one. */
  public String brief() {
    return texts.size() == 1
        ? texts.get(0)
        : IntStream.range(0, Math.min(size(), MAX_SHOWN))
            .mapToObj(
                index ->
                    !texts.isEmpty()
                        ? texts.get(index)
                        : Double.isFinite(numbers[index]) ? Numbers.exact(numbers[index]) : "N/A")
            .collect(joining(" ", "[", size() > MAX_SHOWN ? " …]" : "]"));
  }

  public long bytes() {
    return 40 + 8L * numbers.length + texts.stream().mapToLong(text -> text.length() + 4).sum();
  }
}
