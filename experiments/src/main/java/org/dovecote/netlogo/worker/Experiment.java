package org.dovecote.netlogo.worker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plays runs in a workspace, in the order in which BehaviorSpace does things. */
final class Experiment {
  /** So that a sweep can be paused, and its runs dropped, within a moment. */
  private static final long SLICE_NANOS = 200_000_000;

  private final Workspace workspace;
  private String go = "";
  private String stopCondition = "";
  private long stepsLeft;

  Experiment(Workspace workspace) {
    this.workspace = workspace;
  }

  List<String> answer(String request, List<String> fields) throws Exception {
    switch (request) {
      case Protocol.COMPILE -> {
        if (fields.get(0).equals(Protocol.COMMANDS)) {
          workspace.compileCommands(fields.get(1));
        } else {
          workspace.compileReporter(fields.get(1));
        }
      }
      case Protocol.START -> start(fields);
      case Protocol.ADVANCE -> {
        return advance(Integer.parseInt(fields.get(0)), fields.subList(1, fields.size()));
      }
      case Protocol.MEASURE -> {
        return measure(fields);
      }
      default -> throw new IllegalArgumentException("Unknown request " + request);
    }
    return List.of();
  }

  private void start(List<String> fields) throws Exception {
    Map<String, String> literals = new LinkedHashMap<>();
    for (int index = 5; index < fields.size(); index += 2) {
      literals.put(fields.get(index), fields.get(index + 1));
    }
    stepsLeft = Long.parseLong(fields.get(1));
    // NetLogo reports a stop inside go only if this primitive follows it.
    go = fields.get(3) + "\n__experimentstepend";
    stopCondition = fields.get(4);
    workspace.reset(Integer.parseInt(fields.get(0)), literals);
    workspace.run(fields.get(2));
  }

  private List<String> advance(int steps, List<String> reporters) throws Exception {
    long start = System.nanoTime();
    int done = 0;
    Protocol.Ending ending = Protocol.Ending.NOT_YET;
    while (ending == Protocol.Ending.NOT_YET
        && done < steps
        && (done == 0 || System.nanoTime() - start < SLICE_NANOS)) {
      if (stepsLeft == 0) {
        ending = Protocol.Ending.LIMIT;
      } else if (shouldStop() || workspace.run(go)) {
        ending = Protocol.Ending.STOPPED;
      } else {
        done++;
        stepsLeft--;
      }
    }
    List<String> answer = new ArrayList<>(List.of(Integer.toString(done), ending.name()));
    answer.addAll(measure(done == steps ? reporters : List.of()));
    return answer;
  }

  private boolean shouldStop() throws Exception {
    if (stopCondition.isEmpty()) {
      return false;
    }
    Object value = workspace.report(stopCondition);
    if (value instanceof Boolean stop) {
      return stop;
    }
    throw value instanceof Exception error
        ? error
        : new IllegalStateException("The stop condition must report true or false.");
  }

  /** A reporter that fails gives no value rather than an error, as a monitor would show N/A. */
  private List<String> measure(List<String> reporters) throws Exception {
    List<String> values = new ArrayList<>();
    for (String reporter : reporters) {
      values.add(compiles(reporter) ? text(workspace.report(reporter)) : Protocol.NO_NUMBER);
    }
    return values;
  }

  /** A model with a broken monitor runs well enough in NetLogo. */
  private boolean compiles(String reporter) {
    try {
      workspace.compileReporter(reporter);
      return true;
    } catch (Exception mistake) {
      return false;
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag ? Protocol.TRUE : Protocol.FALSE;
    }
    if (value == null || value instanceof Throwable) {
      return Protocol.FAILED;
    }
    return value instanceof Double ? value.toString() : Protocol.NO_NUMBER;
  }
}
