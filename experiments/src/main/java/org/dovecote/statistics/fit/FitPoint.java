package org.dovecote.statistics.fit;

/**
 * The mean of some runs at a place. Along one setting, y is 0.
 *
 * @param variance that of the runs; NaN for one run
 */
public record FitPoint(double x, double y, double mean, double runs, double variance) {
  FitPoint joined(FitPoint other) {
    double all = runs + other.runs;
    return new FitPoint(
        (x * runs + other.x * other.runs) / all,
        (y * runs + other.y * other.runs) / all,
        (mean * runs + other.mean * other.runs) / all,
        all,
        Double.NaN);
  }
}
