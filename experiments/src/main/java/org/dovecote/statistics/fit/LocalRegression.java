package org.dovecote.statistics.fit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Local linear regression with Gaussian weights, by quasi-likelihood (Fan, Heckman and Wand 1995).
 * Where observations are too sparse for the bandwidth, it widens to take in the nearest few.
 *
 * <p>Observations within half a bandwidth of each other are joined first, so a fit costs about the
 * same however many there are. No library offers a local logistic fit in two dimensions.
 */
final class LocalRegression {
  /** In bandwidths; a weight beyond this is negligible. */
  private static final double REACH = 3.3;

  /** Keeps a slope finite where runs switch from all 0 to all 1, or where all lie on one line. */
  private static final double SLOPE_PENALTY = 0.02;

  /** A logit beyond this is 0 or 1 to any reader. */
  private static final double MAX_LOGIT = 12;

  private static final int MAX_STEPS = 25;

  private final Link link;
  private final double bandwidth;
  private final Places all;
  private final int neighbours;
  private final Map<Cell, FitPoint> cells = new HashMap<>();
  private final Places joined;

  private record Cell(long column, long row) {}

  /**
   * A fit at one place.
   *
   * @param linear its value before the {@link Link}
   * @param variance that of {@code linear}, if runs vary as the link assumes
   * @param leverage how much the fitted value would follow one further run at this place
   */
  record Estimate(double linear, double variance, double leverage) {}

  /**
   * @param neighbours how many nearest observations a fit must reach
   */
  LocalRegression(List<FitPoint> data, Places all, int neighbours, Link link, double bandwidth) {
    this.link = link;
    this.bandwidth = bandwidth;
    this.all = all;
    this.neighbours = neighbours;
    data.forEach(each -> cells.merge(cellOf(each), each, FitPoint::joined));
    joined = new Places(cells.values());
  }

  private Cell cellOf(FitPoint each) {
    return new Cell(
        (long) Math.floor(2 * each.x() / bandwidth), (long) Math.floor(2 * each.y() / bandwidth));
  }

  double bandwidth() {
    return bandwidth;
  }

  Estimate at(double x, double y) {
    Neighbourhood near = new Neighbourhood(x, y, widthAt(x, y));
    joined.forEachWithin(x, y, REACH * near.width, near::add);
    return near.solve();
  }

  /** At an observation's place, as if it had not been made. */
  Estimate without(FitPoint left) {
    FitPoint own = requireNonNull(cells.get(cellOf(left)));
    FitPoint negative = new FitPoint(left.x(), left.y(), left.mean(), -left.runs(), Double.NaN);
    Neighbourhood near = new Neighbourhood(left.x(), left.y(), widthAt(left.x(), left.y()));
    joined.forEachWithin(
        left.x(),
        left.y(),
        REACH * near.width,
        each -> {
          if (!each.equals(own)) {
            near.add(each);
          } else if (own.runs() > left.runs()) {
            near.add(own.joined(negative));
          }
        });
    return near.solve();
  }

  private double widthAt(double x, double y) {
    return Math.max(bandwidth, 0.5 * all.distanceToNearest(x, y, neighbours));
  }

  /** The weighted observations around one place, with offsets in bandwidths. */
  private final class Neighbourhood {
    private static final int FIELDS = 5;

    private final double x;
    private final double y;
    private final double width;

    /** For each: the two offsets, the scaled mean, the weighted runs, and the weight itself. */
    private double[] rows = new double[FIELDS * 64];

    private int end;
    private double weight;
    private double sum;

    Neighbourhood(double x, double y, double width) {
      this.x = x;
      this.y = y;
      this.width = width;
    }

    void add(FitPoint each) {
      if (end == rows.length) {
        rows = Arrays.copyOf(rows, 2 * end);
      }
      double across = (each.x() - x) / width;
      double up = (each.y() - y) / width;
      double kernel = Math.exp(-(across * across + up * up) / 2);
      rows[end++] = across;
      rows[end++] = up;
      rows[end++] = link.scaled(each.mean());
      rows[end++] = kernel * each.runs();
      rows[end++] = kernel;
      weight += kernel * each.runs();
      sum += kernel * each.runs() * link.scaled(each.mean());
    }

    /** By Newton's method, from a level start. */
    Estimate solve() {
      double mean = weight > 0 ? sum / weight : 0.5;
      double[] line = {link.logistic() ? logit(mean) : mean, 0, 0};
      if (weight == 0 || (link.logistic() && Math.abs(line[0]) >= MAX_LOGIT)) {
        return new Estimate(line[0], 0, 0);
      }
      Symmetric information = new Symmetric();
      for (int step = 0; step < MAX_STEPS; step++) {
        information = new Symmetric();
        double[] change = information.solve(score(line, information));
        double size = Math.abs(change[0]) + Math.abs(change[1]) + Math.abs(change[2]);
        // A full step can overshoot where the logistic curve is flat.
        double shortened = link.logistic() ? Math.min(1, 3 / size) : 1;
        Arrays.setAll(line, term -> line[term] + shortened * change[term]);
        if (!link.logistic() || size < 0.01 || Math.abs(line[0]) > MAX_LOGIT) {
          break;
        }
      }
      return estimate(line, information.solve(new double[] {1, 0, 0}));
    }

    private double[] score(double[] line, Symmetric information) {
      double penalty = link.logistic() ? SLOPE_PENALTY : 1e-4 * weight;
      double[] score = {0, -penalty * line[1], -penalty * line[2]};
      information.addDiagonal(1e-9 * weight, penalty);
      for (int row = 0; row < end; row += FIELDS) {
        double fitted = link.inverse(line[0] + line[1] * rows[row] + line[2] * rows[row + 1]);
        double residual = rows[row + 3] * (rows[row + 2] - fitted);
        score[0] += residual;
        score[1] += residual * rows[row];
        score[2] += residual * rows[row + 1];
        information.add(rows[row + 3] * link.variance(fitted), rows[row], rows[row + 1]);
      }
      return score;
    }

    /** With the sandwich variance, from the first row of the inverse information. */
    private Estimate estimate(double[] line, double[] influence) {
      double variance = 0;
      for (int row = 0; row < end; row += FIELDS) {
        double pull = influence[0] + influence[1] * rows[row] + influence[2] * rows[row + 1];
        variance +=
            rows[row + 3]
                * rows[row + 4]
                * pull
                * pull
                * link.variance(
                    link.inverse(line[0] + line[1] * rows[row] + line[2] * rows[row + 1]));
      }
      return new Estimate(
          link.logistic() ? Math.max(-MAX_LOGIT, Math.min(MAX_LOGIT, line[0])) : line[0],
          variance,
          influence[0] * link.variance(link.inverse(line[0])));
    }
  }

  static double logit(double share) {
    return share <= 0
        ? -MAX_LOGIT
        : share >= 1
            ? MAX_LOGIT
            : Math.max(-MAX_LOGIT, Math.min(MAX_LOGIT, Math.log(share / (1 - share))));
  }

  /**
   * A symmetric three-by-three matrix, in plain fields since one is solved for every step of every
   * fit.
   */
  private static final class Symmetric {
    private double a;
    private double b;
    private double c;
    private double d;
    private double e;
    private double f;

    void add(double weight, double x, double y) {
      a += weight;
      b += weight * x;
      c += weight * y;
      d += weight * x * x;
      e += weight * x * y;
      f += weight * y * y;
    }

    void addDiagonal(double first, double others) {
      a += first;
      d += others;
      f += others;
    }

    /** By Cramer's rule. */
    double[] solve(double[] v) {
      double aa = d * f - e * e;
      double ab = c * e - b * f;
      double ac = b * e - c * d;
      double bc = b * c - a * e;
      double determinant = a * aa + b * ab + c * ac;
      return new double[] {
        (aa * v[0] + ab * v[1] + ac * v[2]) / determinant,
        (ab * v[0] + (a * f - c * c) * v[1] + bc * v[2]) / determinant,
        (ac * v[0] + bc * v[1] + (a * d - b * b) * v[2]) / determinant
      };
    }
  }
}
