package org.dovecote.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dovecote.charts.curves.DistributionChart;
import org.dovecote.charts.curves.EffectsChart;
import org.dovecote.charts.curves.FixationChart;
import org.dovecote.charts.curves.GoodRegionChart;
import org.dovecote.charts.curves.LevelsChart;
import org.dovecote.charts.curves.LineChart;
import org.dovecote.charts.curves.ObservedChart;
import org.dovecote.charts.curves.ProgressChart;
import org.dovecote.charts.curves.ScatterChart;
import org.dovecote.charts.curves.SeriesChart;
import org.dovecote.charts.curves.SpreadChart;
import org.dovecote.charts.curves.ThresholdChart;
import org.dovecote.charts.curves.TimeMapChart;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.maps.ContourChart;
import org.dovecote.charts.maps.DifferenceChart;
import org.dovecote.charts.networks.CorrelationChart;
import org.dovecote.charts.networks.DegreesChart;
import org.dovecote.charts.networks.GalleryChart;
import org.dovecote.charts.networks.LatticeChart;
import org.dovecote.charts.networks.NeighbourhoodChart;
import org.dovecote.charts.resolve.ChartType;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.charts.sensitivity.SensitivityChart;
import org.dovecote.charts.shares.PhaseChart;
import org.dovecote.charts.shares.TriangleChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.MapStyle;
import org.dovecote.comparison.Comparison;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.results.Results;

/** The way from a chart's description to its figure, for the window and the command line alike. */
public final class Charts {
  private static final List<ChartOption<?>> TIED_TO_MEASURE =
      List.of(
          ChartOption.NAME,
          ChartOption.TITLE,
          ChartOption.CAPTION,
          ChartOption.CONTOURS,
          ChartOption.LINES,
          ChartOption.SCALE_LABEL,
          ChartOption.MIN,
          ChartOption.MAX);

  private Charts() {}

  static ChartType type(ChartKind kind) {
    return switch (kind) {
      case CONTOUR -> new ContourChart();
      case LINE -> new LineChart();
      case SERIES -> new SeriesChart();
      case SATISFACTION -> new LevelsChart();
      case DEGREES -> new DegreesChart();
      case CORRELATION -> new CorrelationChart();
      case NETWORK -> new NeighbourhoodChart();
      case SPREAD -> new SpreadChart();
      case THRESHOLD -> new ThresholdChart();
      case EFFECTS -> new EffectsChart();
      case TIME_MAP -> new TimeMapChart();
      case SCATTER -> new ScatterChart();
      case DIFFERENCE -> new DifferenceChart();
      case COMBINED -> new CombinedChart();
      case PHASE -> new PhaseChart();
      case TRIANGLE -> new TriangleChart();
      case FIXATION -> new FixationChart();
      case DISTRIBUTION -> new DistributionChart();
      case GALLERY -> new GalleryChart();
      case OBSERVED -> new ObservedChart();
      case GOOD_REGION -> new GoodRegionChart();
      case PROGRESS -> new ProgressChart();
      case LATTICE -> new LatticeChart();
      case SENSITIVITY -> new SensitivityChart();
    };
  }

  /** Refuses a description that names what the results lack. */
  public static ResolvedChart resolve(Results results, ChartSpec spec) {
    return new ResolvedChart(results, spec, type(spec.kind()));
  }

  /**
   * A new chart of a kind. A map that was saved with no style shows its means, so a new one names
   * its own.
   */
  public static ChartSpec fresh(ChartKind kind) {
    return kind == ChartKind.CONTOUR
        ? ChartSpec.of(kind).with(ChartOption.STYLE, MapStyle.AUTOMATIC)
        : ChartSpec.of(kind);
  }

  public static Figure figure(Results results, ChartSpec spec) {
    return resolve(results, spec).figure();
  }

  /** The kinds of single chart that this study can have. */
  public static List<ChartKind> kinds(Results results) {
    return Arrays.stream(ChartKind.values())
        .filter(kind -> kind != ChartKind.COMBINED && type(kind).whyUnavailable(results).isEmpty())
        .toList();
  }

  /**
   * The study's saved charts; one that an edited design has outgrown falls back on its defaults. A
   * study with none gets one of each kind that suits it.
   */
  public static List<ChartSpec> of(Results results, List<ChartSpec> stored) {
    List<ChartSpec> saved =
        stored.stream().flatMap(spec -> fitted(results, spec).stream()).distinct().toList();
    return saved.isEmpty() ? DefaultCharts.of(results) : saved;
  }

  private static Optional<ChartSpec> fitted(Results results, ChartSpec spec) {
    if (!spec.parts().isEmpty()) {
      List<ChartSpec> parts =
          spec.parts().stream().flatMap(part -> fitted(results, part).stream()).toList();
      return parts.size() < 2 ? Optional.empty() : Optional.of(spec.withParts(parts));
    }
    ChartSpec plain = ChartSpec.of(spec.kind());
    for (ChartSpec attempt :
        List.of(
            spec,
            plain
                .withText(ChartOption.MEASURE, spec.get(ChartOption.MEASURE).orElse(""))
                .withText(ChartOption.NAME, spec.get(ChartOption.NAME).orElse("")),
            plain)) {
      if (fits(results, attempt)) {
        return Optional.of(attempt);
      }
    }
    return Optional.empty();
  }

  static boolean fits(Results results, ChartSpec spec) {
    try {
      return resolve(results, spec).spec().kind() == spec.kind();
    } catch (InputException e) {
      return false;
    }
  }

  /** The same chart for two studies, with a curve or a panel for each, or as their difference. */
  public static ChartSpec comparing(Comparison both, ChartSpec spec) {
    ChartSpec plain =
        spec.without(ChartOption.NAME).without(ChartOption.TITLE).without(ChartOption.CAPTION);
    List<ChartOption<?>> options = type(spec.kind()).options();
    UnaryOperator<ChartSpec> apart =
        chart ->
            options.contains(ChartOption.BETWEEN)
                ? chart.without(ChartOption.BETWEEN)
                : change(
                    chart,
                    options.contains(ChartOption.CURVES) ? ChartOption.CURVES : ChartOption.PANELS,
                    Comparison.STUDY);
    return fits(both, apart.apply(plain))
        ? apart.apply(plain)
        : apart.apply(ChartSpec.of(spec.kind()));
  }

  /**
   * One chart of each kind that two studies can have, after the first study's own where it has one.
   */
  public static List<ChartSpec> comparing(Comparison both, List<ChartSpec> own) {
    List<ChartKind> order = own.stream().map(ChartSpec::kind).toList();
    return kinds(both).stream()
        .sorted(
            Comparator.comparingInt(
                kind -> {
                  int place =
                      order.indexOf(kind == ChartKind.DIFFERENCE ? ChartKind.CONTOUR : kind);
                  return place < 0 ? order.size() : place;
                }))
        .map(kind -> comparing(both, savedOrDefault(own, kind, Optional.empty())))
        .map(
            spec ->
                spec.kind() == ChartKind.DIFFERENCE
                    ? spec.with(ChartOption.BETWEEN, both.firstLessSecond())
                    : spec)
        .filter(spec -> fits(both, spec))
        .toList();
  }

  /**
   * The charts that a new comparison opens with: the difference map, and the first study's kinds.
   */
  public static List<ChartSpec> ofComparison(Comparison both, List<ChartSpec> own) {
    List<ChartSpec> all = comparing(both, own);
    List<ChartSpec> familiar =
        all.stream()
            .filter(
                spec ->
                    spec.kind() == ChartKind.DIFFERENCE
                        || own.stream().anyMatch(chart -> chart.kind() == spec.kind()))
            .toList();
    return familiar.isEmpty() ? all : familiar;
  }

  /** The chart that is meant by its number in a list, its name or its kind. */
  public static ChartSpec named(List<ChartSpec> charts, String typed) {
    if (Numbers.parse(typed).isPresent()) {
      return charts.get((int) Numbers.whole("The number of a chart", typed, 1, charts.size()) - 1);
    }
    return Names.lookUp(typed, charts, ChartSpec::name)
        .orElseGet(
            () ->
                savedOrDefault(
                    charts,
                    Names.find("kind of chart", typed, ChartKind.values()),
                    Optional.empty()));
  }

  /** The saved chart of a kind, by preference the one of this measure, or else a plain one. */
  public static ChartSpec savedOrDefault(
      List<ChartSpec> charts, ChartKind kind, Optional<String> measure) {
    List<ChartSpec> ofKind = charts.stream().filter(spec -> spec.kind() == kind).toList();
    return ofKind.stream()
        .filter(
            spec ->
                spec.get(ChartOption.MEASURE)
                    .map(Names::normalize)
                    .equals(measure.map(Names::normalize)))
        .findFirst()
        .orElse(ofKind.isEmpty() ? fresh(kind) : ofKind.get(0));
  }

  /**
   * Sets an option, and lets go of whatever spoke of its old value or stands in the new one's way.
   */
  public static ChartSpec change(ChartSpec spec, ChartOption<?> option, String text) {
    ChartSpec changed = spec.withText(option, text);
    if (changed
        .text(option)
        .map(Names::normalize)
        .equals(spec.text(option).map(Names::normalize))) {
      return changed;
    }
    List<ChartOption<?>> stale = new ArrayList<>();
    if (option == ChartOption.MEASURE || option == ChartOption.STATISTIC) {
      stale.addAll(TIED_TO_MEASURE);
      if (option == ChartOption.MEASURE) {
        stale.add(ChartOption.LEVEL);
      }
      stale.add(
          type(spec.kind()).options().contains(ChartOption.Y)
              ? ChartOption.BANDS
              : ChartOption.Y_LABEL);
    } else if (ResolvedChart.ROLES.contains(option)) {
      ResolvedChart.ROLES.stream()
          .filter(
              role ->
                  role != option
                      && !text.equals(ChartSpec.NONE)
                      && spec.get(role)
                          .map(Names::normalize)
                          .equals(Optional.of(Names.normalize(text))))
          .forEach(stale::add);
      spec.get(ChartOption.BETWEEN)
          .filter(contrast -> Names.normalize(contrast.setting()).equals(Names.normalize(text)))
          .ifPresent(taken -> stale.add(ChartOption.BETWEEN));
      stale.add(ChartOption.CAPTION);
      if (option == ChartOption.X || option == ChartOption.Y) {
        stale.add(ChartOption.REGION);
      }
      if (option == ChartOption.CURVES) {
        stale.add(ChartOption.CURVE_NAMES);
        stale.add(ChartOption.FIT_CURVE);
      }
      stale.add(
          option == ChartOption.X
              ? ChartOption.X_LABEL
              : option == ChartOption.Y ? ChartOption.Y_LABEL : ChartOption.NAME);
    } else if (option == ChartOption.BETWEEN) {
      Optional<String> setting =
          changed.get(ChartOption.BETWEEN).map(contrast -> Names.normalize(contrast.setting()));
      ResolvedChart.ROLES.stream()
          .filter(role -> spec.get(role).map(Names::normalize).equals(setting))
          .forEach(stale::add);
      stale.addAll(List.of(ChartOption.TITLE, ChartOption.CAPTION));
    }
    for (ChartOption<?> old : stale) {
      changed = changed.without(old);
    }
    return changed;
  }
}
