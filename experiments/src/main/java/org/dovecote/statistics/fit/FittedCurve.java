package org.dovecote.statistics.fit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.statistics.Outcomes;

/** A {@link SmoothFit} along one setting, with a value everywhere between its observations. */
public final class FittedCurve {
  private final List<FitPoint> data;
  private final SmoothFit fit;
  private final double[] values;

  /** How far the fit was drawn towards each mean, so as to erase nothing. */
  private final double[] corrections;

  /** No two observations may share an x. */
  public FittedCurve(List<FitPoint> observations, Outcomes outcomes) {
    data = observations.stream().sorted(Comparator.comparingDouble(FitPoint::x)).toList();
    fit = new SmoothFit(data, Link.of(data, outcomes));
    values = data.stream().mapToDouble(fit::valueAt).toArray();
    corrections =
        IntStream.range(0, values.length)
            .mapToDouble(index -> values[index] - smooth(data.get(index).x()))
            .toArray();
  }

  /** In order of x. */
  public List<FitPoint> data() {
    return data;
  }

  public Link link() {
    return fit.link();
  }

  public double valueAt(int observation) {
    return values[observation];
  }

  /** An exact fit is all correction, which joins the means by straight lines. */
  private double smooth(double x) {
    if (fit.isExact()) {
      return 0;
    }
    return fit.link().value(fit.linearAt(x, 0).value());
  }

  /**
   * Between an observation and the one before, and never beyond their two fitted values.
   *
   * @param part of the way from the one before, from 0 to 1
   */
  public double valueBefore(int observation, double part) {
    double value =
        smooth(placeBefore(observation, part))
            + (1 - part) * corrections[observation - 1]
            + part * corrections[observation];
    return Math.max(
        Math.min(values[observation - 1], values[observation]),
        Math.min(Math.max(values[observation - 1], values[observation]), value));
  }

  public double placeBefore(int observation, double part) {
    return (1 - part) * data.get(observation - 1).x() + part * data.get(observation).x();
  }

  /**
   * Where it reaches a level that lies between an observation's fitted value and the one before.
   */
  double placeOf(double level, int observation) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-6) {
      double middle = (low + high) / 2;
      if ((valueBefore(observation, middle) >= level) == (values[observation] >= level)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return placeBefore(observation, (low + high) / 2);
  }
}
