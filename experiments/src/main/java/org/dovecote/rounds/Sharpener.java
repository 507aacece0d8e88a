package org.dovecote.rounds;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Sharpening;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.plan.PlannedCombination;
import org.dovecote.results.CombinationRuns;
import org.dovecote.results.Results;
import org.dovecote.results.Shares;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.statistics.MeanAccumulator;
import org.dovecote.statistics.MeanEstimate;
import org.dovecote.statistics.Outcomes;
import org.jspecify.annotations.Nullable;

/**
 * Decides which combinations a map still needs. A cell in which the means differ enough, and by
 * more than chance explains, is split into four, and so on for each halving. Every round starts
 * again from the grid, so a change that is found on a cell's edge is followed into its neighbour.
 */
final class Sharpener {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final Value LEVEL = Value.of(0);

  /** Chance is judged from a cell and the ring of cells around it, with room for rounding. */
  private static final double NEARBY = 1.01;

  private final Plan plan;
  private final StudyInfo info;
  private final Sharpening sharpening;
  private final boolean phases;
  private final List<Measure> followed;
  private final StudySetting x;

  /** Null along one setting, whose cells then have no height. */
  private final @Nullable StudySetting y;

  /** One map for each combination of the other settings, in plan order. */
  private final Map<Map<String, Value>, Plane> planes = new LinkedHashMap<>();

  private final DoubleSummaryStatistics gridMeans = new DoubleSummaryStatistics();

  private record Node(Value x, Value y) {}

  private record Cell(Value left, Value right, Value bottom, Value top) {
    Stream<Node> corners() {
      return Stream.of(left, right)
          .flatMap(across -> Stream.of(new Node(across, bottom), new Node(across, top)));
    }
  }

  private static final class Plane {
    final SortedSet<Value> xs = new TreeSet<>();
    final SortedSet<Value> ys = new TreeSet<>();
    final Set<Node> run = new HashSet<>();

    /** Those with a mean, by x and then by y, each with one for every measure that is followed. */
    final NavigableMap<Double, NavigableMap<Double, List<ChanceTest.Sample>>> samples =
        new TreeMap<>();

    List<Cell> cells = List.of();

    /**
     * Those in a cell or on its edge, once it is widened by so many times its size on each side.
     */
    List<ChanceTest.Sample> around(Cell cell, double margin, int measure) {
      double across = margin * (cell.right().asDouble() - cell.left().asDouble());
      double up = margin * (cell.top().asDouble() - cell.bottom().asDouble());
      return samples
          .subMap(cell.left().asDouble() - across, true, cell.right().asDouble() + across, true)
          .values()
          .stream()
          .flatMap(
              column ->
                  column
                      .subMap(cell.bottom().asDouble() - up, true, cell.top().asDouble() + up, true)
                      .values()
                      .stream())
          .map(each -> each.get(measure))
          .toList();
    }
  }

  Sharpener(Results results, Plan plan, Sharpening sharpening) {
    this.plan = plan;
    this.sharpening = sharpening;
    info = results.info();
    x = info.setting(sharpening.axes().get(0)).orElseThrow();
    y = sharpening.axes().size() < 2 ? null : info.setting(sharpening.axes().get(1)).orElseThrow();
    phases = info.followsPhases(sharpening);
    followed = phases ? Shares.of(results).measures() : List.of(info.measure(sharpening.measure()));
    if (!followed.isEmpty()) {
      CombinationRuns.forEach(results, followed, combination -> true, this::read);
    }
  }

  private MeanEstimate mean(CombinationRuns runs, int measure) {
    double[] values = runs.values(measure);
    return MeanAccumulator.of(
        phases
            ? Arrays.stream(values).map(share -> share > Sharpening.SURVIVAL ? 1 : 0).toArray()
            : values,
        Outcomes.NONE);
  }

  private void read(CombinationRuns runs) {
    Map<String, Value> others = new HashMap<>(runs.combination().values());
    Value across = others.remove(x.id());
    Value up = y == null ? LEVEL : others.remove(y.id());
    if (across == null || up == null) {
      return;
    }
    Plane plane = planes.computeIfAbsent(others, first -> new Plane());
    MeanEstimate estimate = mean(runs, 0);
    plane.run.add(new Node(across, up));
    if (estimate.count() > 0) {
      plane
          .samples
          .computeIfAbsent(across.asDouble(), first -> new TreeMap<>())
          .put(
              up.asDouble(),
              IntStream.range(0, followed.size())
                  .mapToObj(
                      measure ->
                          new ChanceTest.Sample(
                              across.asDouble(), up.asDouble(), mean(runs, measure)))
                  .toList());
    }
    if (runs.combination().position() < info.gridCombinations()) {
      plane.xs.add(across);
      plane.ys.add(up);
      DoubleStream.of(estimate.mean()).filter(Double::isFinite).forEach(gridMeans);
    }
  }

  Optional<Round> nextRound() {
    planes
        .values()
        .forEach(
            plane ->
                plane.cells =
                    cells(
                        List.copyOf(plane.xs),
                        y == null ? List.of(LEVEL, LEVEL) : List.copyOf(plane.ys)));
    for (int round = 1; round <= sharpening.halvings(); round++) {
      List<Map<String, Value>> wanted = new ArrayList<>();
      planes.forEach(
          (others, plane) -> {
            plane.cells =
                plane.cells.stream()
                    .filter(
                        cell ->
                            IntStream.range(0, followed.size())
                                .anyMatch(measure -> changes(plane, cell, measure)))
                    .flatMap(
                        cell ->
                            cells(
                                halved(x, cell.left(), cell.right()),
                                y == null
                                    ? List.of(LEVEL, LEVEL)
                                    : halved(y, cell.bottom(), cell.top()))
                                .stream())
                    .toList();
            wanted.addAll(missing(others, plane));
          });
      if (!wanted.isEmpty()) {

        return Optional.of(new Round(round, wanted));
      }
    }
    return Optional.empty();
  }

  private static List<Cell> cells(List<Value> xs, List<Value> ys) {
    List<Cell> cells = new ArrayList<>();
    for (int column = 1; column < xs.size(); column++) {
      for (int row = 1; row < ys.size(); row++) {
        cells.add(new Cell(xs.get(column - 1), xs.get(column), ys.get(row - 1), ys.get(row)));
      }
    }
    return cells;
  }

  /** Two ends with the value between them. A whole number is rounded down, and may have no room. */
  private static List<Value> halved(StudySetting setting, Value low, Value high) {
    BigDecimal middle = low.decimal().add(high.decimal()).multiply(HALF);
    boolean whole = setting.parameter().type() == Parameter.Type.WHOLE_NUMBER;
    return Stream.of(low, Value.of(whole ? middle.setScale(0, RoundingMode.FLOOR) : middle), high)
        .distinct()
        .toList();
  }

  private boolean changes(Plane plane, Cell cell, int measure) {
    List<ChanceTest.Sample> own = plane.around(cell, 0, measure);
    DoubleSummaryStatistics means =
        own.stream().mapToDouble(sample -> sample.runs().mean()).summaryStatistics();
    double range =
        phases || followed.get(measure).share() ? 1 : gridMeans.getMax() - gridMeans.getMin();
    // Two corners of different sub-experiments may have nothing planned between them.
    if (own.size() < (info.method().subExperiments() > 0 && y != null ? 3 : 2)
        || means.getMax() - means.getMin() <= Sharpening.THRESHOLD * range) {
      return false;
    }
    ChanceTest chance = new ChanceTest(plane.around(cell, NEARBY, measure));
    return chance.differ(own) || chance.slopes();
  }

  private List<Map<String, Value>> missing(Map<String, Value> others, Plane plane) {
    return plane.cells.stream()
        .flatMap(Cell::corners)
        .distinct()
        .filter(node -> !plane.run.contains(node))
        .sorted(Comparator.comparing(Node::x).thenComparing(Node::y))
        .map(
            node -> {
              Map<String, Value> values = new HashMap<>(others);
              values.put(x.id(), node.x());
              if (y != null) {
                values.put(y.id(), node.y());
              }
              return values;
            })
        .filter(values -> plan.allows(plan.combination(values)) && appliesAlike(values))
        .toList();
  }

  /** False where an axis decides which other settings apply, as that point is of another map. */
  private boolean appliesAlike(Map<String, Value> values) {
    PlannedCombination combination = plan.combination(values);
    return plan.parameters().stream()
        .filter(parameter -> sharpening.axes().contains(parameter.when().parameter()))
        .allMatch(
            parameter -> parameter.when().holds(combination) == values.containsKey(parameter.id()));
  }
}
