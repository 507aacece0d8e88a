package org.dovecote.sweep;

import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.results.StudyInfo;
import org.dovecote.study.Study;

/** Part {@code index} of {@code count}, from 1. Together the parts hold every run exactly once. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);
  public static final int MAX_COUNT = 10_000;

  /** Reads "2/8". */
  public static Shard parse(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2) {
      throw new InputException(
          "A part (--shard) is written I/N, such as 2/8, not " + InputException.quote(text) + ".");
    }
    int count = (int) Numbers.whole("The number of parts", parts[1], 1, MAX_COUNT);
    return new Shard((int) Numbers.whole("The part's number", parts[0], 1, count), count);
  }

  /** The part that a study is for. */
  public static Shard of(Study study) {
    return study.metadata().shard().isEmpty() ? WHOLE : parse(study.metadata().shard());
  }

  public String text() {
    return index + "/" + count;
  }

  /** Where a combination's runs decide how many more it gets, they all stay in one part. */
  boolean holds(StudyInfo info, int position, int repetition) {
    long place =
        info.method().search().isPresent()
            ? position + repetition
            : info.method().precision() == null
                ? (long) position * info.repetitions() + repetition - 1
                : position;
    return place % count == index - 1;
  }
}
