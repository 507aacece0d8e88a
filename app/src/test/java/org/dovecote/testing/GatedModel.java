package org.dovecote.testing;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Preset;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;
import org.dovecote.model.trust.TrustModel;

/** The built-in model, except that each run must pass the {@link Gate} before its first step. */
public abstract class GatedModel implements Model {
  private final Model model = new TrustModel();
  private final Gate gate;

  /** The subclass is in the plug-in's jar, and the gate is beside that. */
  protected GatedModel() throws URISyntaxException {
    gate =
        new Gate(Path.of(getClass().getProtectionDomain().getCodeSource().getLocation().toURI()));
  }

  @Override
  public String id() {
    return Gate.MODEL_ID;
  }

  @Override
  public String name() {
    return Gate.MODEL_NAME;
  }

  @Override
  public String description() {
    return model.description();
  }

  @Override
  public int revision() {
    return model.revision();
  }

  @Override
  public List<Parameter> parameters() {
    return model.parameters();
  }

  @Override
  public List<Measure> measures() {
    return model.measures();
  }

  @Override
  public List<Preset> presets() {
    return model.presets();
  }

  @Override
  public Optional<String> conflict(Settings settings) {
    return model.conflict(settings);
  }

  @Override
  public Simulation start(Settings settings, long seed, Set<String> measures) {
    Simulation run = model.start(settings, seed, measures);
    return new Simulation() {
      private boolean passed;

      @Override
      public boolean step() {
        passed = passed || gate.pass();
        return !passed || run.step();
      }

      @Override
      public double measure(String id) {
        return run.measure(id);
      }

      @Override
      public double measureAtStep(String id) {
        return run.measureAtStep(id);
      }

      @Override
      public StopReason stopReason() {
        return run.stopReason();
      }

      @Override
      public double[] levels(String id) {
        return run.levels(id);
      }

      @Override
      public Optional<Snapshot> snapshot() {
        return run.snapshot();
      }

      @Override
      public OptionalInt shockStep() {
        return run.shockStep();
      }
    };
  }
}
