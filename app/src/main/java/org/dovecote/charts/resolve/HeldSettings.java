package org.dovecote.charts.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.Results;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/**
 * Picks a chart's combinations so that each cell or curve has at most one. A varied setting that
 * the chart does not show is held at one value, unless it follows from those shown, as in
 * sub-experiments.
 */
public final class HeldSettings {
  /** Beyond this the combinations are not read, and every setting is taken to vary freely. */
  public static final int MAX_INSPECTED = 50_000;

  private final List<HeldSetting> heldSettings = new ArrayList<>();

  /** By id, the values shown of those settings that the chart does not show whole. */
  private final Map<String, Set<Value>> shown = new HashMap<>();

  private final List<StudySetting> required = new ArrayList<>();

  /** A held setting, its value, and the others that the user could pick. */
  public record HeldSetting(StudySetting setting, Value value, List<Value> options) {
    /** A combination to which the setting does not apply suits any value. */
    boolean admits(StoredCombination combination) {
      return combination.get(setting) == null || value.equals(combination.get(setting));
    }
  }

  HeldSettings(Results results, Map<StudySetting, Value> chosen, List<StudySetting> roles) {
    StudyInfo info = results.info();
    roles.stream()
        .filter(role -> !info.settings().contains(role))
        .forEach(role -> shown.put(role.id(), Set.copyOf(role.values())));
    List<StudySetting> rest =
        info.varied().stream()
            .filter(
                setting ->
                    roles.stream().noneMatch(role -> role.id().equals(setting.id()))
                        && !info.sampled(setting))
            .sorted(
                Comparator.comparing((StudySetting setting) -> !chosen.containsKey(setting))
                    .thenComparing(setting -> !setting.parameter().when().equals(When.ALWAYS)))
            .toList();
    List<StudySetting> blankable =
        info.settings().stream().filter(setting -> mayBeBlank(info, setting)).toList();
    List<StoredCombination> combinations =
        (rest.isEmpty() && blankable.isEmpty()) || info.combinations() > MAX_INSPECTED
            ? List.of()
            : results.combinations();
    // While combinations are missing, the next to arrive could land on any other.
    boolean whole = combinations.size() == info.combinations();
    CollisionDetector collisions = new CollisionDetector(roles);
    List<StudySetting> wanted = Stream.concat(roles.stream(), chosen.keySet().stream()).toList();
    for (StudySetting setting : rest) {
      Set<Value> present =
          combinations.stream()
              .flatMap(combination -> Stream.ofNullable(combination.get(setting)))
              .collect(Collectors.toSet());
      boolean needed =
          !whole
              || (!present.isEmpty()
                  && collisions.differIn(
                      combinations, combination -> Optional.ofNullable(combination.get(setting))));
      if (needed || chosen.containsKey(setting)) {
        List<Value> options =
            whole && !present.isEmpty()
                ? setting.onGrid().restrictedTo(present).values()
                : setting.onGrid().values();
        HeldSetting held =
            new HeldSetting(
                setting,
                chosen.getOrDefault(setting, defaultValue(setting, options, present, wanted)),
                options);
        heldSettings.add(held);
        combinations = combinations.stream().filter(held::admits).toList();
      }
    }
    for (StudySetting setting : blankable) {
      if (!whole
          || collisions.differIn(combinations, combination -> combination.get(setting) == null)) {
        required.add(setting);
        combinations =
            combinations.stream().filter(combination -> combination.get(setting) != null).toList();
      }
    }
  }

  /**
   * A setting that no model describes can be blank with no other setting to say why, or to tell the
   * runs apart.
   */
  private static boolean mayBeBlank(StudyInfo info, StudySetting setting) {
    return !info.source().describesColumns()
        && setting.parameter().defaultValue().toString().isEmpty();
  }

  /** By preference a value that has runs, and under which the wanted settings apply. */
  private static Value defaultValue(
      StudySetting setting, List<Value> options, Set<Value> present, List<StudySetting> wanted) {
    List<Value> fitting = options;
    for (StudySetting other : wanted) {
      When when = other.parameter().when();
      if (when.parameter().equals(setting.id())) {
        fitting = narrowed(fitting, when::holdsFor);
      }
    }
    fitting = narrowed(fitting, present::contains);
    return fitting.contains(setting.parameter().defaultValue())
        ? setting.parameter().defaultValue()
        : fitting.get(setting.parameter().numeric() ? (fitting.size() - 1) / 2 : 0);
  }

  private static List<Value> narrowed(List<Value> values, Predicate<Value> preferred) {
    return values.stream().anyMatch(preferred)
        ? values.stream().filter(preferred).toList()
        : values;
  }

  /** The values that a description asks for. */
  static Map<StudySetting, Value> chosen(StudyInfo info, ChartSpec spec) {
    Map<StudySetting, Value> chosen = new LinkedHashMap<>();
    spec.held()
        .forEach(
            (name, text) -> {
              StudySetting setting = Names.find("setting", name, info.settings(), StudySetting::id);
              chosen.put(setting, findValue(setting, text));
            });
    return chosen;
  }

  /** The settings that a description asks to average over, with the values of their grid. */
  static List<StudySetting> toAverage(StudyInfo info, ChartSpec spec) {
    List<StudySetting> settings =
        spec.get(ChartOption.AVERAGE).stream()
            .flatMap(average -> average.names().stream())
            .map(
                name ->
                    Names.find("varied setting", name, info.varied(), StudySetting::id).onGrid())
            .distinct()
            .toList();
    settings.stream()
        .filter(info::sampled)
        .findFirst()
        .ifPresent(
            sampled -> {
              throw new InputException(
                  sampled.id()
                      + " is sampled, so no two points differ in it alone; use the chart of each"
                      + " setting in turn.");
            });
    return settings;
  }

  public static Value findValue(StudySetting setting, String text) {
    String sought =
        setting.parameter().numeric()
            ? Value.of(Numbers.decimal(setting.id(), text)).toString()
            : text;
    return Names.lookUp(sought, setting.values(), Value::toString)
        .orElseThrow(
            () ->
                new InputException(
                    "The study has no "
                        + setting.id()
                        + " of "
                        + InputException.quote(text)
                        + "; "
                        + Names.suggestion(
                            "", setting.values().stream().map(Value::toString).toList())));
  }

  List<HeldSetting> list() {
    return List.copyOf(heldSettings);
  }

  /** The settings without a value of which a combination is left out. */
  List<StudySetting> required() {
    return List.copyOf(required);
  }

  boolean admits(StoredCombination combination) {
    return shown.entrySet().stream()
            .allMatch(
                role ->
                    !combination.values().containsKey(role.getKey())
                        || role.getValue().contains(combination.values().get(role.getKey())))
        && heldSettings.stream().allMatch(held -> held.admits(combination))
        && required.stream().allMatch(setting -> combination.get(setting) != null);
  }
}
