package org.dovecote.model.games;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.dovecote.model.Model;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.TestSettings;
import org.dovecote.model.trust.EngineBenchmark;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Runs of 500 steps on a torus of 10,000 agents. The lines ending in ":turns" give nanoseconds for
 * each turn.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-Xmx2g")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class GamesBenchmark {
  private static final String TORUS =
      "network=lattice agents=10000 degree=4 rule=fermi payoff=accumulated max_steps=500 q=0 ";
  private static final Model PAIRS = TestGames.pairs("1, 0.5", "1.5, 0");
  private static final Model GROUPS = TestGames.card("Public goods");

  private long seed;

  private Simulation run(Model model, String changes, EngineBenchmark.Count count) {
    Settings settings = TestGames.settings(model, TORUS + changes);
    Simulation run = TestSettings.finish(model.start(settings, seed++, Set.of()));
    count.turns += Math.round(run.measure("steps")) * settings.wholeNumber("agents");
    return run;
  }

  @Benchmark
  public Simulation pairs(EngineBenchmark.Count count) {
    return run(PAIRS, "", count);
  }

  @Benchmark
  public Simulation publicGoods(EngineBenchmark.Count count) {
    return run(GROUPS, "noise=0.5", count);
  }

  @Benchmark
  public Simulation birthDeath(EngineBenchmark.Count count) {
    return run(PAIRS, "rule=birth_death max_steps=50", count);
  }

  @Benchmark
  public Simulation mixedMillion(EngineBenchmark.Count count) {
    return run(PAIRS, "network=mixed agents=1000000 max_steps=5", count);
  }

  @Benchmark
  public Simulation trustFermi(EngineBenchmark.Count count) {
    return run(TestSettings.MODEL, "", count);
  }
}
