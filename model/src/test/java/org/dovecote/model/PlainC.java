package org.dovecote.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovecote.model.trust.EngineBenchmark;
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

/**
 * Times plain C versions of the two models on the work of our own benchmarks, so that both stand in
 * one table. It runs only when asked for; docs/performance.md says how.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class PlainC {
  private static final Pattern TURNS = Pattern.compile("(?:turns|updates)=(\\d+)");

  /** Holds the programs {@code games} and {@code reference}. */
  @Param(".")
  public String folder = ".";

  private long seed;

  @Benchmark
  public void pairs(EngineBenchmark.Count count) throws IOException, InterruptedException {
    count.turns += turnsOf("games", "matrix=1,0.5,1.5,0", "steps=500");
  }

  @Benchmark
  public void publicGoods(EngineBenchmark.Count count) throws IOException, InterruptedException {
    count.turns += turnsOf("games", "group=CD", "r=4.5", "noise=0.5", "steps=500");
  }

  @Benchmark
  public void paperGrid(EngineBenchmark.Count count) throws IOException, InterruptedException {
    for (String q : EngineBenchmark.PAPER_RATES) {
      count.turns += turnsOf("reference", "grid=1", "runs=1", "q=" + q);
    }
  }

  private long turnsOf(String program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Path.of(folder, program).toString(), "seed=" + ++seed));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    String report = new String(process.getErrorStream().readAllBytes(), UTF_8);
    Matcher turns = TURNS.matcher(report);
    if (process.waitFor() != 0 || !turns.find()) {
      throw new IOException(program + " gave no count of turns: " + report);
    }
    return Long.parseLong(turns.group(1));
  }
}
