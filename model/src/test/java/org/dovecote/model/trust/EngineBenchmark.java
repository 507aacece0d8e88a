package org.dovecote.model.trust;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dovecote.model.Simulation;
import org.dovecote.model.TestSettings;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs, set-up included. The lines ending in ":turns" give nanoseconds for each turn. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-Xmx2g")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@State(Scope.Thread)
public class EngineBenchmark {
  public static final List<String> PAPER_RATES = List.of("0.2", "0.5", "0.8");

  private static final String POINT = "T=1.5 S=0.3 q=0.5";

  private long seed;

  @State(Scope.Thread)
  public static class Size {
    @Param({"1000", "10000", "100000"})
    public int agents;
  }

  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Count {
    public long turns;
  }

  @Benchmark
  public Simulation engine(Size size, Count count) {
    Simulation run = TestSettings.run(POINT + " agents=" + size.agents, seed++);
    count.turns += Math.round(run.measure("steps")) * size.agents;
    return run;
  }

  /**
   * These runs never settle, so they are cut short. Trust is kept, as for the standard measures.
   */
  @Benchmark
  public Simulation fixedNetwork(Count count) {
    Simulation run = TestSettings.run(POINT + " q=0 max_steps=1000", seed++);
    count.turns += Math.round(run.measure("steps")) * 1000;
    return run;
  }

  /** One run at each of the paper's 198 points, with the measures of its network. */
  @Benchmark
  @Warmup(iterations = 4, time = 2)
  public double paperGrid(Count count) {
    double sum = 0;
    for (String q : PAPER_RATES) {
      for (int t = 10; t <= 20; t++) {
        for (int s = 0; s + t <= 20; s++) {
          Simulation run = TestSettings.run("T=" + t / 10.0 + " S=" + s / 10.0 + " q=" + q, seed++);
          count.turns += Math.round(run.measure("steps")) * 1000;
          sum +=
              Stream.of("clustering", "path_length", "assortativity", "satisfaction")
                  .mapToDouble(run::measure)
                  .sum();
        }
      }
    }
    return sum;
  }

  @Benchmark
  public double literal(Count count) {
    LiteralGame run = new LiteralGame(new TestSettings(POINT), seed++).run();
    count.turns += run.steps * 1000L;
    return run.cooperation();
  }
}
