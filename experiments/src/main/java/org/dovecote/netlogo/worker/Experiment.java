package org.dovecote.netlogo.worker;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        } else if (!fields.get(1).startsWith(Protocol.PEN)) {
          workspace.compileReporter(fields.get(1));
        }
      }
      case Protocol.START -> {
        return start(fields);
      }
      case Protocol.RUN -> {
        try {
          workspace.run(fields.get(0));
        } finally {
          workspace.run("file-close-all");
        }
      }
      case Protocol.MESSAGES -> {
        return UserMessages.said();
      }
      case Protocol.PICTURE -> {
        return List.of(Base64.getEncoder().encodeToString(workspace.picture()));
      }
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

  private List<String> start(List<String> fields) throws Exception {
    Map<String, String> literals = new LinkedHashMap<>();
    for (int index = 7; index < fields.size(); index += 2) {
      literals.put(fields.get(index), fields.get(index + 1));
    }
    stepsLeft = Long.parseLong(fields.get(3));
    // NetLogo reports a stop inside go only if this primitive follows it.
    go = fields.get(5) + "\n__experimentstepend";
    stopCondition = fields.get(6);
    UserMessages.forget();
    Map<String, Object> given = workspace.reset(Integer.parseInt(fields.get(0)), literals);
    workspace.introduce(Integer.parseInt(fields.get(1)), fields.get(2));
    workspace.run(fields.get(4));
    return workspace.changedSince(given);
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
      values.add(
          reporter.startsWith(Protocol.PEN)
              ? text(workspace.lastPlotted(reporter.substring(Protocol.PEN.length())))
              : compiles(reporter) ? text(workspace.report(reporter)) : Protocol.NO_VALUE);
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

  private String text(@Nullable Object value) throws Exception {
    if (value instanceof Boolean flag) {
      return flag ? Protocol.TRUE : Protocol.FALSE;
    }
    if (value == null || value instanceof Throwable) {
      return Protocol.FAILED;
    }
    if (value instanceof Double) {
      return value.toString();
    }
    Optional<List<Object>> list =
        value instanceof String ? Optional.of(List.of(value)) : workspace.items(value);
    if (list.isEmpty()) {
      return Protocol.NO_VALUE;
    }
    boolean numbers =
        list.get().stream().allMatch(item -> item instanceof Double || item instanceof Boolean);
    List<String> fields = new ArrayList<>(List.of(numbers ? Protocol.NUMBERS : Protocol.TEXTS));
    for (Object item : list.get()) {
      fields.add(numbers ? text(item) : workspace.printed(item));
    }
    return Protocol.line(fields).replace("\n", "");
  }
}
