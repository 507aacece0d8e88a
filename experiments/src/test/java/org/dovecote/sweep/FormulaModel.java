package org.dovecote.sweep;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;

/** A model whose one measure is a function of its settings and of the seed. */
public record FormulaModel(
    List<Parameter> parameters,
    int revision,
    boolean share,
    ToDoubleBiFunction<Settings, Long> result)
    implements Model {

  public static Parameter number(String id, double defaultValue) {
    return Parameter.number(id, id, "A number.", defaultValue);
  }

  public FormulaModel withParameters(Parameter... others) {
    return new FormulaModel(List.of(others), revision, share, result);
  }

  public FormulaModel withRevision(int other) {
    return new FormulaModel(parameters, other, share, result);
  }

  @Override
  public String id() {
    return "formula";
  }

  @Override
  public String name() {
    return "Formula";
  }

  @Override
  public String description() {
    return "A function.";
  }

  @Override
  public List<Measure> measures() {
    Measure measure = Measure.of("result", "Result", "The function's value.");
    return List.of(share ? measure.asShare() : measure);
  }

  @Override
  public Simulation start(Settings settings, long seed, Set<String> measures) {
    return new Simulation() {
      @Override
      public boolean step() {
        return false;
      }

      @Override
      public double measure(String id) {
        return result.applyAsDouble(settings, seed);
      }
    };
  }
}
