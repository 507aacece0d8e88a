package org.dovecote.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.files.Sha256;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.Value;
import org.dovecote.plugins.ModelHabits;
import org.jspecify.annotations.Nullable;

/** One value for every parameter. A setting that does not apply is put back to its default. */
public final class PlannedCombination implements Settings {
  private final SharedContext shared;
  private final Value[] values;
  private final BitSet inapplicable = new BitSet();

  /**
   * What all the combinations of a plan share.
   *
   * @param inOrderOfIds the indices of the parameters
   * @param conditional the indices of those that may not apply
   * @param idle the ids of those that apply to no combination
   */
  record SharedContext(
      Model model,
      List<Parameter> parameters,
      Map<String, Integer> indexOf,
      List<Integer> inOrderOfIds,
      List<Integer> conditional,
      Map<String, Network> networks,
      Map<String, Integer> networkHashes,
      Set<String> idle) {
    static SharedContext of(Design design) {
      List<Parameter> parameters = List.copyOf(design.parameters());
      Map<String, Integer> indexOf = new HashMap<>();
      parameters.forEach(parameter -> indexOf.put(parameter.id(), indexOf.size()));
      Map<String, Integer> hashes = new HashMap<>();
      design
          .networks()
          .forEach((value, network) -> hashes.put(value, Arrays.hashCode(network.pairs())));
      Set<String> idle = new HashSet<>(ModelHabits.of(design.model()).staleSettings());
      if (!design.routine().seedSlider().isEmpty()) {
        idle.add(design.routine().seedSlider());
      }
      return new SharedContext(
          design.model(),
          parameters,
          indexOf,
          List.copyOf(new TreeMap<>(indexOf).values()),
          IntStream.range(0, parameters.size())
              .filter(
                  index ->
                      !parameters.get(index).when().parameter().isEmpty()
                          || idle.contains(parameters.get(index).id()))
              .boxed()
              .toList(),
          design.networks(),
          hashes,
          idle);
    }

    int index(String id) {
      Integer index = indexOf.get(id);
      if (index == null) {
        throw new IllegalArgumentException("The model describes no setting " + id);
      }
      return index;
    }
  }

  PlannedCombination(SharedContext shared, Value[] values) {
    this.shared = shared;
    this.values = values;
    for (int index : shared.conditional()) {
      Parameter parameter = shared.parameters().get(index);
      if (!parameter.when().holds(this) || shared.idle().contains(parameter.id())) {
        inapplicable.set(index);
        values[index] = parameter.defaultValue();
      }
    }
  }

  @Override
  public Value value(String id) {
    return values[shared.index(id)];
  }

  @Override
  public Network network(String id) {
    Network network = shared.networks().get(value(id).toString());
    if (network == null) {
      throw new InputException(
          "No network file is chosen; set " + id + " to the file that holds the network.");
    }
    return network;
  }

  /** Null where the setting does not apply. */
  public @Nullable Value applied(String id) {
    int index = shared.index(id);
    return applies(index) ? values[index] : null;
  }

  Value value(int index) {
    return values[index];
  }

  boolean applies(int index) {
    return !inapplicable.get(index);
  }

  /** The settings that differ from their defaults, as tables show them. */
  public SortedMap<String, Value> changed() {
    NavigableMap<String, Value> changed = new TreeMap<>();
    forEachChanged(PlannedCombination::fileName, changed::put);
    return changed;
  }

  private void forEachChanged(UnaryOperator<Value> forFiles, BiConsumer<String, Value> action) {
    for (int index : shared.inOrderOfIds()) {
      Parameter parameter = shared.parameters().get(index);
      if (!values[index].equals(parameter.defaultValue())) {
        action.accept(
            parameter.id(),
            parameter.type() == Parameter.Type.NETWORK_FILE
                ? forFiles.apply(values[index])
                : values[index]);
      }
    }
  }

  /** Without its folder, which differs from one machine to the next. */
  static Value fileName(Value path) {
    return Value.word(FileChecks.withoutFolder(path.toString()));
  }

  /**
   * A run's seed, of at most 15 digits. It follows from the study's seed, the settings that differ
   * from their defaults and the repetition, and so not from threads, order or what else is run.
   * Changing this recipe changes every result.
   */
  public long seed(long studySeed, int repetition) {
    return shared.model().usableSeed(hash(studySeed, repetition));
  }

  long hash(long studySeed, int repetition) {
    StringBuilder recipe = new StringBuilder(256).append(studySeed).append('\n').append(repetition);
    forEachChanged(
        path -> Value.word(String.valueOf(shared.networkHashes().get(path.toString()))),
        (id, value) -> recipe.append('\n').append(id).append('=').append(value.toString()));
    byte[] hash = Sha256.of(recipe.toString().getBytes(UTF_8));
    return Long.remainderUnsigned(ByteBuffer.wrap(hash).getLong(), Design.MAX_SEED + 1);
  }
}
