package org.dovecote.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.study.Factor;
import org.dovecote.study.Point;
import org.dovecote.study.Study;
import org.dovecote.study.StudyInfo;

/**
 * Picks a chart's combinations so that each cell or curve has at most one. A varied setting that
 * the chart does not show is held at one value, unless it follows from those shown, as in
 * sub-experiments.
 */
public final class Holds {
  /** Beyond this the combinations are not read, and every setting is taken to vary freely. */
  private static final int MOST_INSPECTED = 50_000;

  private final List<Hold> holds = new ArrayList<>();
  private final List<Factor> required = new ArrayList<>();

  /** A held setting, its value, and the others that the user could pick. */
  public record Hold(Factor factor, Value value, List<Value> options) {
    /** A combination to which the setting does not apply suits any value. */
    boolean admits(Point point) {
      return point.get(factor) == null || value.equals(point.get(factor));
    }
  }

  Holds(Study study, Map<Factor, Value> chosen, List<Factor> roles) {
    StudyInfo info = study.info();
    List<Factor> rest =
        info.varied().stream()
            .filter(factor -> !roles.contains(factor) && !info.sampled(factor))
            .sorted(
                Comparator.comparing((Factor factor) -> !chosen.containsKey(factor))
                    .thenComparing(factor -> !factor.parameter().when().equals(When.ALWAYS)))
            .toList();
    List<Factor> blankable =
        info.factors().stream().filter(factor -> mayBeBlank(info, factor)).toList();
    List<Point> points =
        (rest.isEmpty() && blankable.isEmpty()) || info.combinations() > MOST_INSPECTED
            ? List.of()
            : study.points();
    // While points are missing, the next to arrive could land on any other.
    boolean whole = points.size() == info.combinations();
    Collisions collisions = new Collisions(roles);
    List<Factor> wanted = Stream.concat(roles.stream(), chosen.keySet().stream()).toList();
    for (Factor factor : rest) {
      Set<Value> present =
          points.stream()
              .flatMap(point -> Stream.ofNullable(point.get(factor)))
              .collect(Collectors.toSet());
      boolean needed =
          !whole
              || (!present.isEmpty()
                  && collisions.differIn(points, point -> Optional.ofNullable(point.get(factor))));
      if (needed || chosen.containsKey(factor)) {
        List<Value> options =
            whole && !present.isEmpty() ? factor.keeping(present).levels() : factor.levels();
        Hold hold =
            new Hold(
                factor,
                chosen.getOrDefault(factor, usual(factor, options, present, wanted)),
                options);
        holds.add(hold);
        points = points.stream().filter(hold::admits).toList();
      }
    }
    for (Factor factor : blankable) {
      if (!whole || collisions.differIn(points, point -> point.get(factor) == null)) {
        required.add(factor);
        points = points.stream().filter(point -> point.get(factor) != null).toList();
      }
    }
  }

  /**
   * An imported setting can be blank with no other setting to say why, or to tell the runs apart.
   */
  private static boolean mayBeBlank(StudyInfo info, Factor factor) {
    return info.imported() && factor.parameter().defaultValue().toString().isEmpty();
  }

  /** By preference a value that has runs, and under which the wanted settings apply. */
  private static Value usual(
      Factor factor, List<Value> options, Set<Value> present, List<Factor> wanted) {
    List<Value> fitting = options;
    for (Factor other : wanted) {
      When when = other.parameter().when();
      if (when.parameter().equals(factor.id())) {
        fitting = narrowed(fitting, when::holdsFor);
      }
    }
    fitting = narrowed(fitting, present::contains);
    return fitting.contains(factor.parameter().defaultValue())
        ? factor.parameter().defaultValue()
        : fitting.get(factor.parameter().numeric() ? (fitting.size() - 1) / 2 : 0);
  }

  private static List<Value> narrowed(List<Value> values, Predicate<Value> preferred) {
    return values.stream().anyMatch(preferred)
        ? values.stream().filter(preferred).toList()
        : values;
  }

  /** The values that a description asks for. */
  static Map<Factor, Value> chosen(StudyInfo info, ChartSpec spec) {
    Map<Factor, Value> chosen = new LinkedHashMap<>();
    spec.held()
        .forEach(
            (name, text) -> {
              Factor factor = Names.find("setting", name, info.factors(), Factor::id);
              chosen.put(factor, level(factor, text));
            });
    return chosen;
  }

  private static Value level(Factor factor, String text) {
    String sought =
        factor.parameter().numeric()
            ? Value.of(Numbers.decimal(factor.id(), text)).toString()
            : text;
    return Names.lookUp(sought, factor.levels(), Value::toString)
        .orElseThrow(
            () ->
                new InputException(
                    "The study has no "
                        + factor.id()
                        + " of "
                        + InputException.quote(text)
                        + "; "
                        + Names.advice(
                            "", factor.levels().stream().map(Value::toString).toList())));
  }

  List<Hold> list() {
    return List.copyOf(holds);
  }

  /** The settings without a value of which a combination is left out. */
  List<Factor> required() {
    return List.copyOf(required);
  }

  boolean admit(Point point) {
    return holds.stream().allMatch(hold -> hold.admits(point))
        && required.stream().allMatch(factor -> point.get(factor) != null);
  }
}
