package org.dovecote.prose;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.design.Precision;
import org.dovecote.design.Sampling;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** The wording of the parts of a design. */
public final class DesignText {
  /** A setting with more values than this is described by their number and ends. */
  public static final int MAX_LISTED = 8;

  private DesignText() {}

  /** What follows "we varied it", such as "from 1 to 2 in steps of 0.1" or "over 0.2 and 0.5". */
  public static String variation(StudyInfo info, StudySetting setting) {
    boolean listed =
        !info.sampled(setting) && !stepped(setting) && setting.values().size() <= MAX_LISTED;
    return (listed ? "over " : "") + values(info, setting);
  }

  /** Such as "from 1 to 2 in steps of 0.1", or "0.2, 0.5 and 0.8". */
  public static String values(StudyInfo info, StudySetting setting) {
    if (!setting.added().isEmpty()) {
      return values(info, setting.onGrid())
          + ", and "
          + Numbers.count(setting.added().size(), "value")
          + " in between";
    }
    List<Value> values = setting.values();
    Value last = values.get(values.size() - 1);
    if (info.sampled(setting) && setting.varies()) {
      return "anywhere from " + values.get(0) + " to " + last;
    }
    if (stepped(setting)) {
      return "from " + values.get(0) + " to " + last + " in steps of " + Value.of(step(values, 1));
    }
    if (values.size() > MAX_LISTED) {
      return "over "
          + Numbers.count(values.size(), "value")
          + " from "
          + values.get(0)
          + " to "
          + last;
    }
    return Names.listed(values.stream().map(setting.parameter()::display).toList());
  }

  private static boolean stepped(StudySetting setting) {
    List<Value> values = setting.values();
    return setting.parameter().numeric()
        && values.size() > 3
        && IntStream.range(2, values.size())
            .allMatch(index -> step(values, index).compareTo(step(values, 1)) == 0);
  }

  private static BigDecimal step(List<Value> values, int index) {
    return values.get(index).decimal().subtract(values.get(index - 1).decimal());
  }

  public static String sample(Sampling sampling) {
    return switch (sampling.method()) {
      case LATIN -> "a Latin hypercube of " + Numbers.count(sampling.size(), "point");
      case SOBOL -> "a Sobol sequence of " + Numbers.count(sampling.size(), "point");
      case SENSITIVITY ->
          "Saltelli's scheme for Sobol indices, with "
              + Numbers.count(sampling.size(), "base point");
    };
  }

  /** How often each combination of a design is to be run. */
  public static String repetitions(StudyInfo info) {
    if (info.method().search().isPresent()) {
      return "as often as the search needs";
    }
    Precision precision = info.method().precision();
    return precision == null
        ? times(info.repetitions())
        : "from "
            + precision.minimum()
            + " to "
            + times(info.repetitions())
            + ", until "
            + interval(info, precision)
            + " is within ±"
            + Numbers.exact(precision.within());
  }

  public static String interval(StudyInfo info, Precision precision) {
    return "the 95% interval of " + info.measureName(precision.measure());
  }

  public static String times(int count) {
    return count == 1 ? "once" : count == 2 ? "twice" : Numbers.count(count) + " times";
  }

  /** Enough of a hash to tell two files apart. */
  public static String shortHash(String hash) {
    return StringUtils.left(hash, 12);
  }
}
