package org.dovecote.charts.resolve;

import static java.util.Objects.requireNonNull;
import static org.dovecote.chartspec.ChartOption.CURVES;
import static org.dovecote.chartspec.ChartOption.PANELS;
import static org.dovecote.chartspec.ChartOption.X;
import static org.dovecote.chartspec.ChartOption.Y;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.Contrast;
import org.dovecote.chartspec.Region;
import org.dovecote.comparison.Comparison;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.Results;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** Decides which setting goes on each axis of a chart, and which has its panels or its curves. */
final class RoleAssigner {
  private static final int MAX_GROUPS = 24;
  private static final int MAX_DEFAULT_GROUPS = 6;

  private final Results results;
  private final StudyInfo info;
  private final List<StudySetting> averaged;
  private final Map<StudySetting, Value> chosen;
  private final Map<ChartOption<String>, StudySetting> roles = new LinkedHashMap<>();

  private RoleAssigner(
      Results results, Map<StudySetting, Value> chosen, List<StudySetting> averaged) {
    this.results = results;
    this.averaged = averaged;
    this.chosen = chosen;
    info = results.info();
  }

  /**
   * Each setting comes with only the values that the chart shows of it.
   *
   * @param chosen the values at which the user holds settings
   */
  static Map<ChartOption<String>, StudySetting> assign(
      Results results,
      ChartSpec spec,
      ChartType type,
      Map<StudySetting, Value> chosen,
      List<StudySetting> averaged) {
    List<ChartOption<?>> options = type.options();
    RoleAssigner assigner = new RoleAssigner(results, chosen, averaged);
    List<ChartOption<String>> wanted =
        ResolvedChart.ROLES.stream().filter(options::contains).toList();
    for (ChartOption<String> role : wanted) {
      spec.get(role)
          .filter(name -> !name.equalsIgnoreCase(ChartSpec.NONE))
          .ifPresent(name -> assigner.assign(role, name));
    }
    Optional<Contrast> between =
        spec.get(ChartOption.BETWEEN).filter(contrast -> options.contains(ChartOption.BETWEEN));
    between.ifPresent(assigner::assignContrast);
    if (between.isEmpty() && options.contains(ChartOption.BETWEEN)) {
      assigner.assignDefaultContrast();
    }
    boolean both =
        type.prefersTwoAxes()
            && spec.get(Y).isEmpty()
            && assigner.unassigned().filter(setting -> !assigner.ruledOut(setting)).count()
                > (assigner.roles.containsKey(X) ? 0 : 1);
    assigner.assignAxes(
        (both ? List.of(X, Y) : type.axes())
            .stream()
                .filter(role -> !assigner.roles.containsKey(role))
                // A kind that can do without a varied setting then has no axis for one.
                .filter(role -> !results.info().varied().isEmpty())
                .toList());

    for (ChartOption<String> role :
        spec.kind() == ChartKind.SERIES ? List.of(PANELS, CURVES) : List.of(CURVES, PANELS)) {
      if (wanted.contains(role) && spec.get(role).isEmpty()) {
        assigner.assignGroups(role);
      }
    }
    spec.get(ChartOption.REGION)
        .filter(region -> options.contains(ChartOption.REGION))
        .ifPresent(
            region -> {
              assigner.narrow(X, region.x());
              assigner.narrow(Y, region.y());
            });
    return assigner.roles;
  }

  /** Whether a setting has few enough values for panels or curves. */
  static boolean canGroupBy(StudyInfo info, StudySetting setting) {
    return setting.onGrid().values().size() <= MAX_GROUPS && !info.sampled(setting);
  }

  private void assign(ChartOption<String> role, String name) {
    StudySetting setting = Names.find("setting", name, info.settings(), StudySetting::id);
    if (isTaken(setting)) {
      throw new InputException(
          setting.id()
              + " cannot be used twice in one chart; choose another setting for "
              + role.id()
              + ".");
    }
    if (!setting.varies() && (role == X || role == Y)) {
      throw new InputException(
          setting.id()
              + " has only one value in this study, so it cannot be an axis; "
              + Names.suggestion("", info.varied().stream().map(StudySetting::id).toList()));
    }
    if ((role == PANELS || role == CURVES) && !canGroupBy(info, setting)) {
      throw new InputException(
          setting.id()
              + " has more than the "
              + MAX_GROUPS
              + " values that "
              + role.id()
              + " can show; put it on an axis instead.");
    }
    roles.put(role, role == X || role == Y ? setting : setting.onGrid());
  }

  /** The axes go to the sampled settings, then to the numbers with most values, in column order. */
  private void assignAxes(List<ChartOption<String>> open) {
    List<StudySetting> best =
        unassigned()
            .sorted(
                Comparator.comparing(this::ruledOut)
                    .thenComparing(setting -> !info.sampled(setting))
                    .thenComparing(setting -> !setting.parameter().numeric())
                    .thenComparingInt(setting -> -setting.onGrid().values().size()))
            .limit(open.size())
            .sorted(Comparator.comparingInt(info.settings()::indexOf))
            .toList();
    if (best.size() < open.size()) {
      throw new InputException(
          "No varied setting is left for the "
              + open.get(best.size()).id()
              + " axis; use fewer settings for panels or curves.");
    }
    IntStream.range(0, open.size()).forEach(index -> roles.put(open.get(index), best.get(index)));
  }

  /**
   * Whether the user holds a setting, or holds another at a value where this one does not apply.
   */
  private boolean ruledOut(StudySetting setting) {
    When when = setting.parameter().when();
    return chosen.containsKey(setting)
        || chosen.entrySet().stream()
            .anyMatch(
                hold ->
                    hold.getKey().id().equals(when.parameter()) && !when.holdsFor(hold.getValue()));
  }

  /** The two sides of a difference are gathered as two curves would be. */
  private void assignContrast(Contrast contrast) {
    StudySetting setting =
        Names.find("setting", contrast.setting(), info.settings(), StudySetting::id);
    Set<Value> sides =
        Stream.of(contrast.first(), contrast.second())
            .map(text -> HeldSettings.findValue(setting, text))
            .collect(Collectors.toSet());
    if (sides.size() < 2 || isTaken(setting) || info.sampled(setting)) {
      throw new InputException(
          "A difference needs two different values of a setting that is not sampled, on an axis or"
              + " in panels; choose others.");
    }
    roles.put(CURVES, setting.restrictedTo(sides));
  }

  /**
   * Between the ends of the setting with fewest values; of equals, the last is least likely an
   * axis.
   */
  private void assignDefaultContrast() {
    StudySetting setting =
        unassigned()
            .filter(each -> !info.sampled(each))
            .map(StudySetting::onGrid)
            .reduce(
                (best, next) ->
                    best.values().size() < next.values().size()
                            || best.id().equals(Comparison.STUDY)
                        ? best
                        : next)
            .orElseThrow(
                () ->
                    new InputException(
                        "No varied setting is left to take a difference in; use none for the"
                            + " panels."));
    roles.put(
        CURVES,
        setting.restrictedTo(
            Set.of(setting.values().get(0), setting.values().get(setting.values().size() - 1))));
  }

  private void assignGroups(ChartOption<String> role) {
    unassigned()
        .filter(setting -> !info.sampled(setting) && !ruledOut(setting))
        .map(StudySetting::onGrid)
        .filter(
            setting -> setting.values().size() <= MAX_DEFAULT_GROUPS && !wouldLeaveDots(setting))
        .min(Comparator.comparingInt(setting -> setting.values().size()))
        .ifPresent(setting -> roles.put(role, setting));
  }

  /**
   * Whether a setting goes with the horizontal axis, so that a curve for each value would be a dot.
   */
  private boolean wouldLeaveDots(StudySetting setting) {
    StudySetting x = roles.get(X);
    if (x == null || roles.containsKey(Y) || info.combinations() > HeldSettings.MAX_INSPECTED) {
      return false;
    }
    List<StoredCombination> combinations = results.combinations();
    long places =
        combinations.stream()
            .map(each -> Arrays.asList(each.get(x), each.get(setting)))
            .distinct()
            .count();
    return combinations.size() == info.combinations()
        && places < 2L * setting.values().size()
        && !new CollisionDetector(List.of(x))
            .differIn(combinations, each -> Optional.ofNullable(each.get(setting)));
  }

  /** To the lines of the grid that enclose a span, as the map within it follows from those. */
  private void narrow(ChartOption<String> axis, Region.Span span) {
    StudySetting setting = requireNonNull(roles.get(axis));
    List<Value> grid = setting.onGrid().values();
    if (!setting.parameter().numeric()
        || span.high().compareTo(grid.get(0)) <= 0
        || span.low().compareTo(grid.get(grid.size() - 1)) >= 0) {
      throw new InputException(
          "The map has no "
              + Names.inSentence(setting.shortName())
              + " between "
              + span.low()
              + " and "
              + span.high()
              + "; choose a region within it.");
    }
    Region.Span lines =
        new Region.Span(
            grid.stream()
                .filter(value -> value.compareTo(span.low()) <= 0)
                .reduce((lower, higher) -> higher)
                .orElse(grid.get(0)),
            grid.stream()
                .filter(value -> value.compareTo(span.high()) >= 0)
                .findFirst()
                .orElse(grid.get(grid.size() - 1)));
    roles.put(
        axis,
        setting.restrictedTo(
            setting.values().stream().filter(lines::contains).collect(Collectors.toSet())));
  }

  private boolean isTaken(StudySetting setting) {
    return roles.values().stream().anyMatch(taken -> taken.id().equals(setting.id()));
  }

  private Stream<StudySetting> unassigned() {
    return info.varied().stream()
        .filter(setting -> !isTaken(setting) && !averaged.contains(setting.onGrid()));
  }
}
