package org.dovecote.charts.networks;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.charts.resolve.Grouping;
import org.dovecote.input.Numbers;
import org.dovecote.statistics.DegreeFit;

/** Gives the fitted distributions' parameters, and says which fits best and how well. */
final class DegreeFitText {
  private static final int MAX_PANELS = 3;
  private static final double CLOSE = 0.02;
  private static final double ROUGH = 0.1;

  private DegreeFitText() {}

  /** For a legend. */
  static String name(DegreeFit fit) {
    return switch (fit.family()) {
      case POISSON -> "Poisson, same mean";
      case GEOMETRIC -> "Geometric fit";
      case POWER_LAW -> "Power-law fit";
    };
  }

  /**
   * For a caption.
   *
   * @param fits by panel
   * @param curve the name of the curve that they are for, or empty if there is only one
   */
  static List<String> notes(
      SortedMap<Integer, List<DegreeFit>> fits, Grouping panels, String curve) {
    if (fits.size() > MAX_PANELS) {
      return List.of(
          "The best fits by AIC"
              + (curve.isEmpty() ? "" : " to " + curve)
              + ", and how far their cumulative shares are off: "
              + fits.entrySet().stream()
                  .map(
                      panel ->
                          panels.label(panel.getKey())
                              + ", "
                              + parameters(best(panel.getValue()))
                              + " ("
                              + Numbers.rounded(best(panel.getValue()).distance(), 2)
                              + ")")
                  .collect(joining("; "))
              + ".");
    }
    return fits.entrySet().stream()
        .map(
            panel -> {
              String where =
                  Stream.of(curve, panels.label(panel.getKey()))
                      .filter(part -> !part.isEmpty())
                      .collect(joining(", "));
              DegreeFit best = best(panel.getValue());
              return "Fits"
                  + (where.isEmpty() ? "" : " to " + where)
                  + ": "
                  + panel.getValue().stream().map(DegreeFitText::parameters).collect(joining("; "))
                  + ". "
                  + StringUtils.capitalize(family(best))
                  + " fits best by AIC"
                  + (best.distance() <= CLOSE
                      ? ", and closely"
                      : best.distance() <= ROUGH ? ", but only roughly" : ", but poorly")
                  + ": its cumulative share is off by up to "
                  + Numbers.rounded(best.distance(), 2)
                  + ".";
            })
        .toList();
  }

  private static DegreeFit best(List<DegreeFit> fits) {
    return Collections.min(fits, Comparator.comparingDouble(DegreeFit::aic));
  }

  private static String family(DegreeFit fit) {
    return switch (fit.family()) {
      case POISSON -> "Poisson";
      case GEOMETRIC -> "geometric";
      case POWER_LAW -> "power law";
    };
  }

  private static String parameters(DegreeFit fit) {
    String value = Numbers.rounded(fit.parameter(), 3);
    return family(fit)
        + switch (fit.family()) {
          case POISSON -> " with mean " + value;
          case GEOMETRIC -> " with p = " + value + " from k = " + fit.from();
          case POWER_LAW -> " with exponent " + value + " from k = " + fit.from();
        };
  }
}
