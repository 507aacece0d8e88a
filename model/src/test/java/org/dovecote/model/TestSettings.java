package org.dovecote.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dovecote.model.trust.TrustModel;

/** The built-in model's defaults, with changes written as "T=1.7 q=0.2". */
public final class TestSettings implements Settings {
  public static final Model MODEL = new TrustModel();
  public static final Set<String> EVERY_MEASURE =
      MODEL.measures().stream().map(Measure::id).collect(Collectors.toUnmodifiableSet());

  private final Network file;
  private final Map<String, Value> values = new HashMap<>();

  public TestSettings(String changes) {
    this(MODEL, changes, Network.of(4, 0, 1, 1, 2, 2, 0, 2, 3));
  }

  /** Of any model, with the network that stands for its file. */
  public TestSettings(Model model, String changes, Network file) {
    this.file = file;
    model.parameters().forEach(parameter -> values.put(parameter.id(), parameter.defaultValue()));
    Matcher change = Pattern.compile("(\\w+)=(\\S+)").matcher(changes);
    while (change.find()) {
      boolean number = values.get(change.group(1)).isNumber();
      values.put(
          change.group(1),
          number ? Value.of(new BigDecimal(change.group(2))) : Value.word(change.group(2)));
    }
  }

  public static Simulation start(String changes, long seed) {
    return MODEL.start(new TestSettings(changes), seed, EVERY_MEASURE);
  }

  public static Simulation run(String changes, long seed) {
    return finish(start(changes, seed));
  }

  public static Simulation finish(Simulation simulation) {
    while (simulation.step()) {}
    return simulation;
  }

  @Override
  public Value value(String id) {
    return values.get(id);
  }

  @Override
  public Network network(String id) {
    return file;
  }
}
