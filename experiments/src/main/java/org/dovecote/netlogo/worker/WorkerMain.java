package org.dovecote.netlogo.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Answers requests until its input closes, which the system sees to however Dovecote ends. */
public final class WorkerMain {
  private WorkerMain() {}

  public static void main(String[] arguments) throws InterruptedException {
    PrintStream answers = System.out;
    InputStream input = System.in;
    // A model's print commands must not get between the answers.
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    System.setOut(nowhere);
    System.setErr(UserMessages.listener());
    System.setIn(InputStream.nullInputStream());
    endWithTheEngine(answers);
    BlockingQueue<List<String>> requests = new LinkedBlockingQueue<>();
    new Thread(() -> listen(input, requests), "requests").start();
    Experiment experiment = null;
    while (true) {
      List<String> request = requests.take();
      List<String> fields = request.subList(1, request.size());
      List<String> answer = new ArrayList<>(List.of(Protocol.OK));
      try {
        if (experiment == null) {
          experiment =
              new Experiment(
                  new Workspace(
                      fields.get(0),
                      fields.get(1),
                      Boolean.parseBoolean(fields.get(2)),
                      fields.subList(3, fields.size())));
        } else {
          answer.addAll(experiment.answer(request.get(0), fields));
        }
      } catch (Throwable failure) {
        answer = List.of(Protocol.ERROR, reason(failure));
      }
      answers.writeBytes(Protocol.line(answer).getBytes(UTF_8));
      answers.flush();
    }
  }

  /**
   * Once the thread that runs a model's code has died, NetLogo takes every command as done and says
   * nothing, so this process must not answer again.
   */
  private static void endWithTheEngine(PrintStream lastWords) {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (thread.getName().equals("JobThread")) {
            lastWords.writeBytes(
                (failure.toString().replaceAll("\\s+", " ") + "\n").getBytes(UTF_8));
            lastWords.flush();
            Runtime.getRuntime().halt(1);
          }
        });
  }

  /** On a thread of its own, so that an endless loop in the model cannot keep the process alive. */
  private static void listen(InputStream input, BlockingQueue<List<String>> requests) {
    try {
      new BufferedReader(new InputStreamReader(input, UTF_8))
          .lines()
          .forEach(line -> Protocol.fields(line).ifPresent(requests::add));
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static String reason(Throwable failure) {
    if (failure.getClass().getSimpleName().equals("WorldDimensionException")) {
      return "The world cannot have this size; one with its origin in the centre needs an odd width"
          + " and height.";
    }
    return failure instanceof UnsupportedClassVersionError
        ? "This NetLogo needs a newer Java than the one that runs Dovecote."
        : Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }
}
