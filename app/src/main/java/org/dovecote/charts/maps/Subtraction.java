package org.dovecote.charts.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.charts.resolve.ChartPoint;
import org.dovecote.charts.resolve.Facets;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.model.Value;
import org.dovecote.statistics.Difference;
import org.dovecote.statistics.FalseDiscoveries;
import org.dovecote.statistics.MeanEstimate;

/**
 * One combination less its counterpart on the other side of a difference map.
 *
 * @param adjustedP its p-value among all those of the map; NaN if it could not be tested
 */
record Subtraction(
    int panel, ChartPoint first, ChartPoint second, Difference difference, double adjustedP) {
  /** The two sides' points at one place. */
  record Pair(int panel, ChartPoint first, ChartPoint second) {}

  private record Place(Value x, Value y) {}

  /** At the places that both sides were run at; {@code first} is the curve that is subtracted. */
  static List<Pair> pairs(Facets<List<ChartPoint>> sides, int first) {
    List<Pair> pairs = new ArrayList<>();
    for (int panel = 0; panel < sides.panels.size(); panel++) {
      Map<Place, ChartPoint> before = new HashMap<>();
      sides.get(panel, first).forEach(point -> before.put(new Place(point.x(), point.y()), point));
      for (ChartPoint point : sides.get(panel, 1 - first)) {
        ChartPoint other = before.get(new Place(point.x(), point.y()));
        if (other != null) {
          pairs.add(new Pair(panel, other, point));
        }
      }
    }
    return pairs;
  }

  /** Of the pairs that have a value on both sides, tested together. */
  static List<Subtraction> of(List<Pair> pairs) {
    List<Pair> defined =
        pairs.stream().filter(pair -> pair.first.isDefined() && pair.second.isDefined()).toList();
    List<Difference> differences =
        defined.stream()
            .map(pair -> Difference.of(pair.second.estimate(), pair.first.estimate()))
            .toList();
    double[] adjusted =
        FalseDiscoveries.adjusted(differences.stream().mapToDouble(Difference::p).toArray());
    return IntStream.range(0, defined.size())
        .mapToObj(
            index ->
                new Subtraction(
                    defined.get(index).panel,
                    defined.get(index).first,
                    defined.get(index).second,
                    differences.get(index),
                    adjusted[index]))
        .toList();
  }

  boolean isTested() {
    return !Double.isNaN(adjustedP);
  }

  boolean isSignificant() {
    return adjustedP <= FalseDiscoveries.RATE;
  }

  long runs() {
    return first.estimate().count() + second.estimate().count();
  }

  /** As a map draws it. The runs of both sides have a count, but no spread in common. */
  ChartPoint point() {
    return new ChartPoint(
        second.position(),
        second.x(),
        second.y(),
        new MeanEstimate(
            runs(),
            difference.value(),
            Double.NaN,
            difference.welchHalfWidth(),
            difference.low(),
            difference.high(),
            null),
        new Quantity.Shown(difference.value(), difference.low(), difference.high()),
        first.atStepLimit() + second.atStepLimit(),
        first.withoutValue() + second.withoutValue(),
        Double.NaN);
  }
}
