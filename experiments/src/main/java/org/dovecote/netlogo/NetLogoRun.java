package org.dovecote.netlogo;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Simulation;
import org.dovecote.model.StopReason;
import org.dovecote.netlogo.worker.Protocol;
import org.jspecify.annotations.Nullable;

/** One run in a worker. If the worker dies, another plays the run again from its seed, once. */
final class NetLogoRun implements Simulation {
  private final WorkerPool pool;
  private final List<String> start;
  private final Map<String, String> reporters;
  private final Set<String> wanted;

  /**
   * The measures that are followed over time. They come with each advance, which saves a request.
   */
  private final Set<String> followed = new LinkedHashSet<>();

  private final Map<String, Double> atStep = new HashMap<>();
  private final Map<String, Double> now = new HashMap<>();
  private @Nullable WorkerProcess worker;
  private Protocol.Ending ending = Protocol.Ending.NOT_YET;
  private int steps;
  private boolean replayed;

  /**
   * Nothing is started until it is needed.
   *
   * @param reporters the code of each measure, by id
   */
  NetLogoRun(
      WorkerPool pool, List<String> start, Map<String, String> reporters, Set<String> wanted) {
    this.pool = pool;
    this.start = start;
    this.reporters = reporters;
    this.wanted = wanted;
  }

  @Override
  public boolean step() {
    return advance(1) > 0;
  }

  @Override
  public int advance(int most) {
    if (ending != Protocol.Ending.NOT_YET) {
      return 0;
    }
    List<String> ids = List.copyOf(followed);
    List<String> answer =
        ask(
            Stream.concat(
                    Stream.of(Protocol.ADVANCE, Integer.toString(most)),
                    ids.stream().map(reporters::get))
                .toList());
    int done = Integer.parseInt(answer.get(0));
    ending = Protocol.Ending.valueOf(answer.get(1));
    steps += done;
    now.clear();
    if (done > 0) {
      atStep.clear();
    }
    store(ids, answer.subList(2, answer.size()), atStep);
    return done;
  }

  /**
   * As in BehaviorSpace, a final result includes what go did in the step in which it stopped, while
   * the record over time does not.
   */
  @Override
  public double measure(String id) {
    return value(
        id,
        Stream.concat(Stream.of(id), wanted.stream())
            .distinct()
            .filter(reporters::containsKey)
            .toList(),
        now);
  }

  @Override
  public double measureAtStep(String id) {
    if (reporters.containsKey(id)) {
      followed.add(id);
    }
    return value(id, List.of(id), atStep);
  }

  private double value(String id, List<String> together, Map<String, Double> known) {
    if (!reporters.containsKey(id)) {
      return steps;
    }
    if (!known.containsKey(id)) {
      store(
          together,
          ask(
              Stream.concat(Stream.of(Protocol.MEASURE), together.stream().map(reporters::get))
                  .toList()),
          known);
    }
    return requireNonNull(known.get(id));
  }

  private static void store(List<String> ids, List<String> values, Map<String, Double> known) {
    IntStream.range(0, values.size())
        .forEach(
            index ->
                known.put(
                    ids.get(index),
                    values.get(index).equals(Protocol.NO_NUMBER)
                        ? Double.NaN
                        : Double.parseDouble(values.get(index))));
  }

  private List<String> ask(List<String> request) {
    try {
      return caughtUp().ask(request);
    } catch (WorkerProcess.Died death) {
      worker = null;
      if (replayed) {
        throw death;
      }
      replayed = true;
      return ask(request);
    }
  }

  private WorkerProcess caughtUp() {
    WorkerProcess current = worker;
    if (current == null) {
      current = pool.borrow();
      worker = current;
      current.ask(start);
      for (int left = steps, done = 1; left > 0 && done > 0; left -= done) {
        done =
            Integer.parseInt(current.ask(List.of(Protocol.ADVANCE, Integer.toString(left))).get(0));
      }
      if (ending != Protocol.Ending.NOT_YET) {
        current.ask(List.of(Protocol.ADVANCE, "1"));
      }
    }
    return current;
  }

  @Override
  public StopReason stopReason() {
    return ending == Protocol.Ending.LIMIT ? StopReason.STEP_LIMIT : StopReason.SETTLED;
  }

  @Override
  public void close() {
    if (worker != null) {
      pool.giveBack(worker);
      worker = null;
    }
  }
}
