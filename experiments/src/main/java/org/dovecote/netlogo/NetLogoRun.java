package org.dovecote.netlogo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Routine;
import org.dovecote.model.StopReason;
import org.dovecote.netlogo.worker.Protocol;
import org.dovecote.plugins.ScriptedRun;
import org.jspecify.annotations.Nullable;

/** One run in a worker. If the worker dies, another plays the run again from its seed, once. */
final class NetLogoRun implements ScriptedRun {
  /**
   * What it is to do.
   *
   * @param reporters the code of each measure, by id
   * @param variables the variable of each setting, by id
   */
  record Script(
      List<String> start,
      Routine routine,
      Map<String, String> reporters,
      Map<String, String> variables,
      boolean usesItsNumber,
      boolean showsMessages,
      boolean writesFiles) {}

  private final WorkerPool pool;
  private final Script script;
  private final Map<String, String> reporters;
  private final Set<String> wanted;

  /**
   * The measures that are followed over time. They come with each advance, which saves a request.
   */
  private final Set<String> followed = new LinkedHashSet<>();

  /** The worker's answers, by id. */
  private final Map<String, String> atStep = new HashMap<>();

  private final Map<String, String> now = new HashMap<>();

  /** The answer behind the number that was last asked for, by id. */
  private final Map<String, String> lastAsked = new HashMap<>();

  private final List<String> ownMessages = new ArrayList<>();
  private List<String> changedBySetup = List.of();
  private boolean started;
  private @Nullable WorkerProcess worker;
  private Protocol.Ending ending = Protocol.Ending.NOT_YET;
  private int steps;
  private boolean replayed;

  /**
   * Returns once a worker is ready, so that a time limit does not count the opening of the model.
   */
  NetLogoRun(WorkerPool pool, Script script, Set<String> wanted) {
    this.pool = pool;
    this.script = script;
    this.wanted = wanted;
    reporters = script.reporters();
    worker = pool.borrow();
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

  private double value(String id, List<String> together, Map<String, String> known) {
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
    String answer = requireNonNull(known.get(id));
    lastAsked.put(id, answer);
    return isNumber(answer) ? Double.parseDouble(answer) : Double.NaN;
  }

  static boolean isNumber(String answer) {
    return !answer.equals(Protocol.NO_VALUE) && Protocol.fields(answer).isEmpty();
  }

  @Override
  public Optional<double[]> numbers(String id) {
    return items(id, Protocol.NUMBERS)
        .map(items -> items.stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Override
  public List<String> texts(String id) {
    return items(id, Protocol.TEXTS).orElse(List.of());
  }

  private Optional<List<String>> items(String id, String kind) {
    return Protocol.fields(lastAsked.getOrDefault(id, ""))
        .filter(fields -> fields.get(0).equals(kind))
        .map(fields -> fields.subList(1, fields.size()));
  }

  @Override
  public List<String> messages() {
    return Stream.concat(
            script.showsMessages() ? ask(List.of(Protocol.MESSAGES)).stream() : Stream.empty(),
            ownMessages.stream())
        .toList();
  }

  @Override
  public Optional<byte[]> picture() {
    return Optional.of(Base64.getDecoder().decode(ask(List.of(Protocol.PICTURE)).get(0)));
  }

  @Override
  public boolean isDueForARecord() {
    String condition = script.routine().code(Routine.Place.RECORD_WHEN);
    String answer =
        condition.isEmpty() ? Protocol.TRUE : ask(List.of(Protocol.MEASURE, condition)).get(0);
    if (!answer.equals(Protocol.TRUE) && !answer.equals(Protocol.FALSE)) {
      throw new IllegalStateException("The condition for a record must report true or false.");
    }
    return answer.equals(Protocol.TRUE);
  }

  @Override
  public List<String> overwritten() {
    return script.variables().keySet().stream()
        .filter(id -> changedBySetup.contains(script.variables().get(id)))
        .toList();
  }

  @Override
  public boolean usesItsNumber() {
    return script.usesItsNumber();
  }

  @Override
  public void finish() {
    String commands = script.routine().code(Routine.Place.AFTER_RUN);
    try {
      if (!commands.isEmpty() || script.writesFiles()) {
        ask(List.of(Protocol.RUN, commands));
      }
    } catch (WorkerProcess.Refused e) {
      ownMessages.add("The commands after the run failed: " + e.getMessage());
    }
  }

  private static void store(List<String> ids, List<String> values, Map<String, String> known) {
    IntStream.range(0, values.size())
        .forEach(index -> known.put(ids.get(index), values.get(index)));
  }

  private List<String> ask(List<String> request) {
    try {
      return caughtUp().ask(request);
    } catch (WorkerProcess.Died death) {
      worker = null;
      started = false;
      if (replayed) {
        throw death;
      }
      replayed = true;
      return ask(request);
    }
  }

  private WorkerProcess caughtUp() {
    WorkerProcess current = worker == null ? pool.borrow() : worker;
    worker = current;
    if (!started) {
      started = true;
      changedBySetup = current.ask(script.start());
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
