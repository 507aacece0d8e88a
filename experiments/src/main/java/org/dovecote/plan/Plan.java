package org.dovecote.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Search;
import org.dovecote.design.Sharpening;
import org.dovecote.design.ValueSet;
import org.dovecote.design.Vocabulary;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.plugins.ScriptedModel;
import org.jspecify.annotations.Nullable;

/**
 * A design's combinations, every one of them checked. It keeps one number for each combination and
 * builds the settings when asked; runs are never listed.
 */
public final class Plan {
  /** The most combinations, counted before the condition leaves any out. */
  public static final int MAX_COMBINATIONS = 5_000_000;

  public static final int MAX_RUNS = 100_000_000;

  /** From this many runs on, the user is warned. */
  public static final int MANY_RUNS = 1_000_000;

  private final Design design;
  private final PlannedCombination.SharedContext shared;
  private final List<Parameter> parameters;
  private final @Nullable Condition condition;
  private final @Nullable RoundRule roundRule;
  private final List<CombinationGrid> grids;
  private final int[] firstCells;
  private final int[] cells;

  /** By parameter index, the values in the combinations that the parameter applies to. */
  private final Map<Integer, Set<Value>> occurring = new TreeMap<>();

  private final Value[] lastNoted;
  private final List<String> notices = new ArrayList<>();
  private long memoryBytes;
  private int leftOut;

  public Plan(Design design) {
    this(design, Vocabulary.IDS);
  }

  /** Refuses a design that cannot run, and gives up if the thread is interrupted. */
  public Plan(Design design, Vocabulary words) {
    DesignValidator.check(design, words);
    this.design = design;
    shared = PlannedCombination.SharedContext.of(design);
    parameters = shared.parameters();
    lastNoted = new Value[parameters.size()];
    grids =
        design.blocks().stream().map(block -> new CombinationGrid(design, block, shared)).toList();
    double size = grids.stream().mapToDouble(CombinationGrid::size).sum();
    if (size > MAX_COMBINATIONS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The design has %,.0f combinations, past the limit of %,d; vary fewer settings or use"
                  + " larger steps.",
              size,
              MAX_COMBINATIONS));
    }
    firstCells = new int[grids.size()];
    for (int block = 1; block < firstCells.length; block++) {
      firstCells[block] = firstCells[block - 1] + (int) grids.get(block - 1).size();
    }
    condition = design.condition().isEmpty() ? null : new Condition(design.condition(), parameters);
    cells = keptCells();
    if (cells.length == 0) {
      if (condition == null) {
        admit(grids.get(0).combination(0));
      }
      throw new InputException(
          "No combination meets the condition "
              + InputException.quote(
                  words == Vocabulary.IDS
                      ? design.condition()
                      : Condition.inWords(design.condition(), parameters))
              + "; loosen it or change the values.");
    }
    checkUnusedSettings(words);
    checkSize();
    notices.addAll(cautions());
    Set<String> clocks = ModelHabits.of(design.model()).clocks();
    if (design.model().source().isPresent()
        && design.recording().measures().stream()
            .allMatch(id -> id.equals("steps") || clocks.contains(id))) {
      notices.add(
          "Only the length of a run is measured; to learn more, tick a measure or add a reporter,"
              + " such as count turtles.");
    }
    if (ModelHabits.of(design.model()).writesFiles()) {
      notices.add(
          "The model writes files. It writes them again when a run is tried, watched, replayed or"
              + " pictured, and runs that go at once must not share one.");
    }
    roundRule =
        design.roundRule() instanceof Sharpening wanted
            ? SharpeningAxes.resolve(this, wanted, words)
            : design.roundRule();
  }

  private int[] keptCells() {

    boolean mayOverlap =
        grids.size() > 1
            || design.search().isPresent()
            || (design.sampling() != null && !DesignValidator.isSensitivityAnalysis(design));
    Set<Long> seen = new HashSet<>();
    int wanted = design.search().map(Search::firstSample).orElse(Integer.MAX_VALUE);
    IntStream.Builder kept = IntStream.builder();
    for (int block = 0; block < grids.size(); block++) {
      CombinationGrid grid = grids.get(block);
      for (int cell = 0, size = (int) grid.size(); cell < size && seen.size() < wanted; cell++) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        PlannedCombination combination = grid.combination(cell);
        if (grid.repeatsEarlier(cell, combination)) {
          continue;
        }
        if (design.search().isPresent()
            ? !allows(combination)
            : condition != null && !condition.holds(combination::value)) {
          leftOut++;
        } else if (!mayOverlap || seen.add(combination.hash(0, 0))) {
          admit(combination);
          kept.add(firstCells[block] + cell);
        }
      }
    }
    return kept.build().toArray();
  }

  private void admit(PlannedCombination combination) {
    design
        .model()
        .conflict(combination)
        .ifPresent(
            conflict -> {
              throw new InputException(conflict);
            });
    memoryBytes = Math.max(memoryBytes, design.model().memoryBytes(combination));
    for (int index = 0; index < parameters.size(); index++) {
      // Most values are those of the combination before.
      if (combination.applies(index) && !combination.value(index).equals(lastNoted[index])) {
        lastNoted[index] = combination.value(index);
        occurring.computeIfAbsent(index, first -> new HashSet<>()).add(combination.value(index));
      }
    }
  }

  private void checkUnusedSettings(Vocabulary words) {
    List<Parameter> used = parameters();
    for (Parameter parameter : parameters) {
      if (parameter.id().equals(design.routine().seedSlider())) {
        if (givenValues(parameter).size() > 1) {
          throw new InputException(
              words.of(parameter)
                  + " is given each run's seed, so it cannot be varied; give it one value.");
        }
      } else if (shared.idle().contains(parameter.id())) {
        if (!givenValues(parameter).equals(List.of(parameter.defaultValue()))) {
          throw new InputException(
              "The model no longer has the variable "
                  + InputException.quote(parameter.id())
                  + "; leave it out.");
        }
      } else if (!used.contains(parameter)
          && !givenValues(parameter).equals(List.of(parameter.defaultValue()))) {
        if (parameter.type() == Parameter.Type.NETWORK_FILE || givenValues(parameter).size() > 1) {
          throw new InputException(
              DesignValidator.noEffectMessage(design, parameter, words)
                  + "; change "
                  + words.of(design.parameter(parameter.when().parameter()))
                  + " or leave "
                  + words.of(parameter)
                  + " out.");
        }
        notices.add(
            DesignValidator.noEffectMessage(design, parameter, words) + ", so it is left out.");
      }
    }
  }

  private void checkSize() {
    if (runs() > MAX_RUNS) {
      throw new InputException(
          "The design has "
              + Numbers.count(runs())
              + " runs, past the limit of "
              + Numbers.count(MAX_RUNS)
              + "; use fewer repetitions or values.");
    }
    if (runs() >= MANY_RUNS) {
      notices.add(
          Numbers.count(runs())
              + " runs is a very large study; consider larger steps or fewer repetitions first.");
    }
  }

  /** Refuses a plan whose runs could not start. This may run the model's code. */
  public Plan checked() {
    design
        .model()
        .check(combination(0))
        .or(
            () ->
                design.model() instanceof ScriptedModel scripted
                    ? scripted.proofread(design.routine())
                    : Optional.empty())
        .ifPresent(
            problem -> {
              throw new InputException(problem);
            });
    return this;
  }

  public Design design() {
    return design;
  }

  public int combinations() {
    return cells.length;
  }

  /** How many combinations fail the condition. */
  public int leftOut() {
    return leftOut;
  }

  /** With a precision or a search, the maximum that may be needed. */
  public long runs() {
    return design
        .search()
        .map(search -> (long) search.budget())
        .orElse((long) cells.length * design.repetitions());
  }

  /** The combination at a position in plan order, from 0. */
  public PlannedCombination combination(int position) {
    int found = Arrays.binarySearch(firstCells, cells[position]);
    int block = found >= 0 ? found : -found - 2;
    return grids.get(block).combination(cells[position] - firstCells[block]);
  }

  /** Any combination, on the grid or off it; what it leaves out has its default. */
  public PlannedCombination combination(Map<String, Value> values) {
    return new PlannedCombination(
        shared,
        parameters.stream()
            .map(
                parameter ->
                    pathOf(
                        parameter, values.getOrDefault(parameter.id(), parameter.defaultValue())))
            .toArray(Value[]::new));
  }

  /** Tables know a network by its file's name, and the design by its path. */
  private Value pathOf(Parameter parameter, Value value) {
    return parameter.type() != Parameter.Type.NETWORK_FILE
        ? value
        : design.networks().keySet().stream()
            .map(Value::word)
            .filter(path -> PlannedCombination.fileName(path).equals(value))
            .findFirst()
            .orElse(value);
  }

  /**
   * Whether a combination off the grid meets the condition and can run. For one thread at a time.
   */
  public boolean allows(PlannedCombination combination) {
    return (condition == null || condition.holds(combination::value))
        && design.model().conflict(combination).isEmpty();
  }

  /** The design's rule, with whatever the design leaves open filled in, such as a map's axes. */
  public @Nullable RoundRule roundRule() {
    return roundRule;
  }

  /** The parameters that apply to at least one combination. */
  public List<Parameter> parameters() {
    return occurring.keySet().stream().map(parameters::get).toList();
  }

  /**
   * The values that a setting is run at, as tables show them; of a sampled one, the ends. A value
   * that the condition drops, or that falls only where the setting does not apply, is left out.
   */
  public List<Value> values(Parameter parameter) {
    Set<Value> used = occurring.getOrDefault(parameters.indexOf(parameter), Set.of());
    boolean sampled = design.search().isPresent() || sampled().contains(parameter.id());
    return givenValues(parameter).stream()
        .filter(value -> sampled || used.contains(value))
        .map(
            value ->
                parameter.type() == Parameter.Type.NETWORK_FILE
                    ? PlannedCombination.fileName(value)
                    : value)
        .toList();
  }

  /** The values that the design gives a setting, whether or not any run has them. */
  public List<Value> givenValues(Parameter parameter) {
    return design.blocks().stream()
        .flatMap(
            block ->
                block
                    .getOrDefault(parameter.id(), ValueSet.of(parameter.defaultValue()))
                    .list()
                    .stream())
        .distinct()
        .toList();
  }

  /** The ids of the sampled settings, in the order of the sample's columns. */
  public List<String> sampled() {
    return DesignValidator.sampledIds(design);
  }

  /** The memory that the largest run needs. */
  public long memoryBytes() {
    return memoryBytes;
  }

  /** Those of its notices that stay true of the runs, and so are kept with them. */
  public List<String> cautions() {
    List<String> leftOut = design.routine().leftOut();
    return Stream.of(
            design.model().source().map(ModelSource::cautions).orElse(List.of()),
            ModelHabits.of(design.model()).cautions(design),
            leftOut.isEmpty()
                ? List.<String>of()
                : List.of("Not carried over: " + String.join("; ", leftOut) + "."))
        .flatMap(List::stream)
        .toList();
  }

  /** Things worth saying that do not stop the design from running. */
  public List<String> notices() {
    return List.copyOf(notices);
  }
}
