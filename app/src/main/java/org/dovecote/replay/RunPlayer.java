package org.dovecote.replay;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.charts.figure.Pictures;
import org.dovecote.model.Measure;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.sweep.RunStart;

/**
 * One run that can be moved to any step, with the course of some measures. Going back plays it
 * again from its seed, so no earlier state is kept. For one thread at a time.
 */
public final class RunPlayer implements AutoCloseable {
  private static final int MAX_POINTS = 4000;

  /** How many points a curve gains at most in one jump. */
  private static final int POINTS_OF_A_JUMP = 200;

  private final RunStart start;
  private final Map<Measure, NavigableMap<Integer, Double>> courses = new HashMap<>();
  private final List<Shock> shocks = new ArrayList<>();
  private List<Measure> followed = List.of();
  private Simulation run;
  private int step;
  private boolean ended;

  private record Shock(int step, double share) {}

  /**
   * The run at one moment.
   *
   * @param shocked whether the user has interfered, so that it is no longer the stored run
   * @param courses of the followed measures by step, as far as the run has been seen
   */
  public record Frame(
      int step,
      boolean ended,
      boolean shocked,
      boolean canShock,
      Map<Measure, NavigableMap<Integer, Double>> courses,
      Map<String, Double> results,
      Optional<Snapshot> state,
      Optional<BufferedImage> picture) {}

  public RunPlayer(RunStart start) {
    this.start = start;
    run = begin();
    if (Thread.currentThread().isInterrupted()) {
      run.close();
      throw new CancellationException();
    }
  }

  private Simulation begin() {
    return start.begin(
        start.design().model().measures().stream()
            .map(Measure::id)
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** These measures are noted from now on. */
  public synchronized RunPlayer follow(List<Measure> measures) {
    followed = List.copyOf(measures);
    note();
    return this;
  }

  /** Goes on by some steps, or fewer if the run ends. */
  public synchronized RunPlayer advance(int steps) {
    for (int left = steps; left > 0 && !ended && !Thread.currentThread().isInterrupted(); ) {
      int done = run.advance(left);
      ended = done == 0;
      step += done;
      left -= done;
    }
    note();
    return this;
  }

  /** Goes back or forth to a step. The shocks after it are forgotten. */
  public synchronized RunPlayer seek(int target) {
    if (target < step) {
      run.close();
      run = begin();
      step = 0;
      ended = false;
      shocks.stream()
          .filter(shock -> shock.step() > target)
          .findFirst()
          .ifPresent(shock -> forgetFrom(shock.step()));
      shocks.removeIf(shock -> shock.step() > target);
      note();
      for (Shock shock : shocks) {
        jump(shock.step());
        run.shock(shock.share());
        ended = false;
      }
    }
    jump(target);
    return this;
  }

  private void jump(int target) {
    int stride = (target - step) / POINTS_OF_A_JUMP + 1;
    while (step < target && !ended && !Thread.currentThread().isInterrupted()) {
      advance(Math.min(stride, target - step));
    }
  }

  public synchronized RunPlayer shock(double share) {
    run.shock(share);
    shocks.add(new Shock(step, share));
    ended = false;
    forgetFrom(step);
    note();
    return this;
  }

  private void forgetFrom(int first) {
    courses.values().forEach(course -> course.tailMap(first, true).clear());
  }

  private void note() {
    for (Measure measure : followed) {
      NavigableMap<Integer, Double> course =
          courses.computeIfAbsent(measure, first -> new TreeMap<>());
      if (course.size() > MAX_POINTS) {
        List<Integer> steps = List.copyOf(course.keySet());
        IntStream.range(0, steps.size() / 2)
            .forEach(index -> course.remove(steps.get(2 * index + 1)));
      }
      course.computeIfAbsent(step, now -> run.measureAtStep(measure.id()));
    }
  }

  public synchronized int step() {
    return step;
  }

  public synchronized boolean hasEnded() {
    return ended;
  }

  /** Once the run has ended, with these of its results. */
  public synchronized Frame frame(Collection<Measure> atTheEnd) {
    Map<String, Double> results = new HashMap<>();
    if (ended) {
      atTheEnd.forEach(
          measure ->
              results.computeIfAbsent(
                  measure.id(),
                  id -> Double.isInfinite(run.measure(id)) ? Double.NaN : run.measure(id)));
    }
    Map<Measure, NavigableMap<Integer, Double>> seen = new LinkedHashMap<>();
    followed.forEach(
        measure -> seen.put(measure, new TreeMap<>(requireNonNull(courses.get(measure)))));
    return new Frame(
        step,
        ended,
        !shocks.isEmpty(),
        run.canShock(),
        seen,
        results,
        run.snapshot(),
        run.picture().flatMap(Pictures::read));
  }

  /** Not for the event thread, as a step may still be under way. */
  @Override
  public synchronized void close() {
    run.close();
  }
}
