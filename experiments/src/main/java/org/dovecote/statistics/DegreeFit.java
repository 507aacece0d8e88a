package org.dovecote.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * A distribution of degrees, fitted by maximum likelihood.
 *
 * @param parameter Poisson's mean, the geometric distribution's p, or the power law's exponent
 * @param from the least degree of a geometric distribution, or from which a power law holds
 * @param belowFrom the share of agents with no neighbour, which a power law takes as it is
 * @param aic Akaike's criterion; the least is the best
 * @param distance the widest gap between its cumulative share and the measured one (Kolmogorov's)
 */
public record DegreeFit(
    Family family, double parameter, int from, double belowFrom, double aic, double distance) {
  public enum Family {
    POISSON,
    GEOMETRIC,
    POWER_LAW
  }

  private static final double MAX_EXPONENT = 100;

  /**
   * One of each family that can be fitted; none if all agents have one degree.
   *
   * @param agents how many have each degree
   */
  public static List<DegreeFit> of(NavigableMap<Integer, Long> agents) {
    if (agents.size() < 2) {
      return List.of();
    }
    double all = sum(agents, degree -> 1);
    double mean = sum(agents, degree -> degree) / all;
    int least = agents.firstKey();
    List<DegreeFit> fits = new ArrayList<>();
    fits.add(new DegreeFit(Family.POISSON, mean, 0, 0, 0, 0).judged(agents, 1));
    // A least degree that is taken from the data counts as a parameter.
    fits.add(
        new DegreeFit(Family.GEOMETRIC, 1 / (1 + mean - least), least, 0, 0, 0)
            .judged(agents, least > 0 ? 2 : 1));
    NavigableMap<Integer, Long> linked = agents.tailMap(1, true);
    if (linked.size() > 1) {
      fits.add(
          new DegreeFit(
                  Family.POWER_LAW,
                  exponent(linked),
                  linked.firstKey(),
                  agents.getOrDefault(0, 0L) / all,
                  0,
                  0)
              .judged(agents, 2));
    }
    return fits;
  }

  /** The exact discrete estimate (Clauset, Shalizi and Newman 2009). */
  private static double exponent(NavigableMap<Integer, Long> agents) {
    int from = agents.firstKey();
    double meanLog =
        sum(agents, degree -> StrictMath.log((double) degree / from)) / sum(agents, degree -> 1);
    return new BrentOptimizer(1e-10, 1e-12)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(
                exponent -> exponent * meanLog + StrictMath.log(tailOverFirst(exponent, from))),
            GoalType.MINIMIZE,
            new SearchInterval(1 + 1e-6, MAX_EXPONENT))
        .getPoint();
  }

  /** The sum of (k / from) to the power -s over every k from there on, by Euler and Maclaurin. */
  private static double tailOverFirst(double s, int from) {
    double last = from + 20.0;
    double head =
        IntStream.range(from, from + 20)
            .mapToDouble(degree -> StrictMath.pow((double) degree / from, -s))
            .sum();
    return head
        + StrictMath.pow(last / from, -s)
            * (last / (s - 1)
                + 0.5
                + s / (12 * last)
                - s * (s + 1) * (s + 2) / (720 * last * last * last));
  }

  private static double sum(NavigableMap<Integer, Long> agents, IntToDoubleFunction ofDegree) {
    return agents.entrySet().stream()
        .mapToDouble(bin -> bin.getValue() * ofDegree.applyAsDouble(bin.getKey()))
        .sum();
  }

  private DegreeFit judged(NavigableMap<Integer, Long> agents, int parameters) {
    double all = sum(agents, degree -> 1);
    double left = all;
    double widest = 0;
    for (Map.Entry<Integer, Long> bin : agents.entrySet()) {
      widest = Math.max(widest, Math.abs(left / all - shareFrom(bin.getKey())));
      left -= bin.getValue();
      widest = Math.max(widest, Math.abs(left / all - shareFrom(bin.getKey() + 1)));
    }
    return new DegreeFit(
        family,
        parameter,
        from,
        belowFrom,
        2 * parameters - 2 * sum(agents, this::logShare),
        widest);
  }

  /** The share of agents that it gives this degree. */
  public double share(int degree) {
    return StrictMath.exp(logShare(degree));
  }

  private double logShare(int degree) {
    if (degree < from) {
      return StrictMath.log(degree == 0 ? belowFrom : 0);
    }
    return switch (family) {
      case POISSON -> PoissonDistribution.of(parameter).logProbability(degree);
      case GEOMETRIC -> GeometricDistribution.of(parameter).logProbability(degree - from);
      case POWER_LAW ->
          StrictMath.log((1 - belowFrom) / tailOverFirst(parameter, from))
              - parameter * StrictMath.log((double) degree / from);
    };
  }

  /** The share that it gives this degree or more. */
  public double shareFrom(int degree) {
    if (degree <= from) {
      return degree == 0 ? 1 : 1 - belowFrom;
    }
    return switch (family) {
      case POISSON -> PoissonDistribution.of(parameter).survivalProbability(degree - 1);
      case GEOMETRIC -> GeometricDistribution.of(parameter).survivalProbability(degree - from - 1);
      case POWER_LAW -> share(degree) * tailOverFirst(parameter, degree);
    };
  }
}
