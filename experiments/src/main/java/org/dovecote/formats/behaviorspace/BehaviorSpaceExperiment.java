package org.dovecote.formats.behaviorspace;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSet;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;

/**
 * A BehaviorSpace experiment.
 *
 * @param timeLimit the most steps, or 0 for no limit
 * @param commands the NetLogo code in it, by the name of its place
 */
public record BehaviorSpaceExperiment(
    String name,
    int repetitions,
    long timeLimit,
    List<BehaviorSpaceVariable> variables,
    List<List<BehaviorSpaceVariable>> subExperiments,
    List<String> metrics,
    Map<String, String> commands,
    Manner manner) {
  private static final int MAX_SUB_EXPERIMENTS = 5000;

  /**
   * How it is run.
   *
   * @param everyStep whether its metrics are taken at each step
   * @param alternating whether all combinations are run before any is repeated
   * @param leftOut what was dropped in reading it, each in a few words
   */
  public record Manner(boolean everyStep, boolean alternating, List<String> leftOut) {
    public static final Manner PLAIN = new Manner(false, false, List.of());
  }

  public BehaviorSpaceExperiment {
    for (List<BehaviorSpaceVariable> level :
        Stream.concat(Stream.of(variables), subExperiments.stream()).toList()) {
      Set<String> names = new HashSet<>();
      level.stream()
          .filter(variable -> !names.add(key(variable)))
          .findFirst()
          .ifPresent(
              twice -> {
                throw new InputException(
                    "The variable "
                        + InputException.quote(twice.name())
                        + " is listed twice; keep one.");
              });
    }
  }

  /** What each is called in a list, where a later namesake is numbered. */
  public static List<String> labels(List<BehaviorSpaceExperiment> all) {
    List<String> labels = new ArrayList<>();
    for (BehaviorSpaceExperiment experiment : all) {
      String label = experiment.name;
      for (int count = 2; labels.contains(label); count++) {
        label = experiment.name + " (" + count + ")";
      }
      labels.add(label);
    }
    return labels;
  }

  /** The code at the first of these places that has any, or empty. */
  String code(String... places) {
    return Stream.of(places)
        .flatMap(place -> commands.keySet().stream().filter(place::equalsIgnoreCase))
        .map(commands::get)
        .findFirst()
        .orElse("");
  }

  static String key(BehaviorSpaceVariable variable) {
    return variable.name().toLowerCase(Locale.ROOT);
  }

  /** As BehaviorSpace counts them, repeats included. */
  public BigInteger combinations() {
    BigInteger total = BigInteger.ZERO;
    for (List<BehaviorSpaceVariable> own :
        subExperiments.isEmpty() ? List.of(List.<BehaviorSpaceVariable>of()) : subExperiments) {
      Map<String, BigInteger> counts = new HashMap<>();
      Stream.concat(variables.stream(), own.stream())
          .forEach(variable -> counts.put(key(variable), variable.count()));
      total = total.add(counts.values().stream().reduce(BigInteger.ONE, BigInteger::multiply));
    }
    return total;
  }

  public BigInteger runs() {
    return combinations().multiply(BigInteger.valueOf(repetitions));
  }

  /** Every variable, those of sub-experiments too. */
  public List<BehaviorSpaceVariable> allVariables() {
    return Stream.concat(variables.stream(), subExperiments.stream().flatMap(List::stream))
        .toList();
  }

  /** Just the settings of a design as they stand; its condition is left out. */
  public static BehaviorSpaceExperiment ofSettings(Design design) {
    return of(design, design.settings(), design.subExperiments());
  }

  /** BehaviorSpace has no conditions or samples, so their combinations become sub-experiments. */
  public static BehaviorSpaceExperiment of(Plan plan) {
    if (plan.design().search().isPresent()) {
      throw new InputException(
          "BehaviorSpace cannot search; save the design as .yaml, or choose another kind of"
              + " design.");
    }
    Design design = plan.design();
    if (design.condition().isEmpty() && design.sampling() == null) {
      return ofSettings(design);
    }
    if (plan.combinations() > MAX_SUB_EXPERIMENTS) {
      throw new InputException(
          "BehaviorSpace has no conditions or samples, and spelling out more than "
              + Numbers.count(MAX_SUB_EXPERIMENTS)
              + " combinations is past the limit; use fewer, or remove the condition.");
    }
    List<String> varied =
        plan.parameters().stream()
            .filter(parameter -> plan.givenValues(parameter).size() > 1)
            .map(Parameter::id)
            .toList();
    Map<String, ValueSet> fixed = new LinkedHashMap<>(design.blocks().get(0));
    varied.forEach(fixed::remove);
    return of(
        design,
        fixed,
        IntStream.range(0, plan.combinations())
            .mapToObj(
                position -> {
                  Map<String, ValueSet> one = new LinkedHashMap<>();
                  varied.forEach(
                      id -> one.put(id, ValueSet.of(plan.combination(position).value(id))));
                  return one;
                })
            .toList());
  }

  private static BehaviorSpaceExperiment of(
      Design design, Map<String, ValueSet> settings, List<Map<String, ValueSet>> subs) {
    Map<String, ValueSet> shared = new LinkedHashMap<>(settings);
    // NetLogo wants a default for a variable that only some sub-experiments set.
    subs.stream()
        .flatMap(sub -> sub.keySet().stream())
        .distinct()
        .filter(id -> !subs.stream().allMatch(sub -> sub.containsKey(id)))
        .forEach(id -> shared.putIfAbsent(id, ValueSet.of(design.parameter(id).defaultValue())));
    Function<Map<String, ValueSet>, List<BehaviorSpaceVariable>> variables =
        block ->
            block.entrySet().stream()
                .map(entry -> BehaviorSpaceVariable.of(entry.getKey(), entry.getValue()))
                .toList();
    List<String> metrics =
        design.model().measures().stream()
            .filter(
                measure ->
                    design.recording().measures().contains(measure.id())
                        && (measure.when().parameter().isEmpty()
                            || design.blocks().stream()
                                .anyMatch(
                                    block ->
                                        block
                                            .getOrDefault(
                                                measure.when().parameter(),
                                                ValueSet.of(
                                                    design
                                                        .parameter(measure.when().parameter())
                                                        .defaultValue()))
                                            .list()
                                            .stream()
                                            .anyMatch(measure.when()::holdsFor))))
            .map(Measure::id)
            .toList();
    ValueSet limit =
        design
            .model()
            .stepLimit()
            .map(design::parameter)
            .map(
                parameter ->
                    shared.getOrDefault(parameter.id(), ValueSet.of(parameter.defaultValue())))
            .orElse(ValueSet.of(Value.of(0)));
    BehaviorSpaceExperiment byIds =
        new BehaviorSpaceExperiment(
            design.name(),
            design.repetitions(),
            (long) Collections.max(limit.list()).asDouble(),
            variables.apply(shared),
            withoutEmpty(subs, shared).stream().map(variables).toList(),
            metrics,
            Map.of(),
            Manner.PLAIN);
    return RunsInNetLogo.of(design.model())
        .map(own -> new OwnExperiment(design, own).translate(byIds))
        .orElse(byIds);
  }

  /** NetLogo 6 refuses an empty sub-experiment, so each is made to repeat a shared variable. */
  private static List<Map<String, ValueSet>> withoutEmpty(
      List<Map<String, ValueSet>> subs, Map<String, ValueSet> shared) {
    return subs.stream()
        .flatMap(sub -> sub.keySet().stream())
        .filter(shared::containsKey)
        .findFirst()
        .map(
            id ->
                subs.stream()
                    .map(sub -> sub.isEmpty() ? Map.of(id, requireNonNull(shared.get(id))) : sub)
                    .toList())
        .orElseGet(() -> subs.stream().filter(sub -> !sub.isEmpty()).toList());
  }

  /** A sentence on what a setup file does not hold of a design. */
  public static String notCarriedOver(Design design) {
    List<String> lost = new ArrayList<>(List.of("the seed"));
    Optional<RunsInNetLogo> own = RunsInNetLogo.of(design.model());
    if (own.isPresent()
        && design.recording().measures().stream()
            .anyMatch(id -> !own.get().reporters().containsKey(id) && !id.equals("steps"))) {
      lost.add("the pens that the code draws");
    }
    if (!design.routine().seedSlider().isEmpty()) {
      lost.add("the seed for " + design.routine().seedSlider());
    }
    if (design.recording().every() > (own.isPresent() ? 1 : 0)) {
      lost.add("the records over time");
    }
    if (design.recording().networks()) {
      lost.add("the kept networks");
    }
    if (design.precision() != null) {
      lost.add("the precision (every repetition is run)");
    }
    if (design.roundRule() != null) {
      lost.add("the " + design.roundRule().activity());
    }
    return "The setup file leaves out " + Names.listed(lost) + ".";
  }
}
