package org.dovecote.netlogo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dovecote.files.CodeLocation;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.formats.XmlSanitizer;
import org.dovecote.netlogo.worker.Protocol;
import org.dovecote.netlogo.worker.WorkerMain;

/** One process with the model open in NetLogo. For one thread at a time. */
final class WorkerProcess {
  /** How long an interrupted request may still take, before its process is ended. */
  private static final long GRACE_MILLIS = 1000;

  private static final List<String> GONE = List.of("gone");

  /** The JVM's exit status under -XX:+ExitOnOutOfMemoryError. */
  private static final int OUT_OF_MEMORY = 3;

  private final Process process;
  private final Writer requests;
  private final BlockingQueue<List<String>> answers = new LinkedBlockingQueue<>();
  private volatile String lastWords = "";
  private volatile boolean ended;
  private boolean ready;

  /** NetLogo said that something is wrong; the process is still good. */
  static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused(String message) {
      super(message);
    }
  }

  /** The process has ended. */
  static final class Died extends RuntimeException {
    private static final long serialVersionUID = 1;

    Died(String message) {
      super(message);
    }
  }

  /** Returns while the model is still being opened. */
  WorkerProcess(Installation netLogo, NetLogoFile model, long heapBytes) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + (heapBytes >> 20) + "m",
                // Models make much garbage; with less room for it, a tenth of the time goes on
                // collecting.
                "-Xms192m",
                "-XX:NewSize=128m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-Dnetlogo.extensions.dir=" + netLogo.extensions(),
                // Or NetLogo would fetch its catalogue of extensions.
                "-Dnetlogo.libraries.disabled=true",
                "-Dorg.nlogo.is3d=" + FileChecks.ending(model.path()).endsWith("3d"),
                "-cp",
                CodeLocation.of(WorkerMain.class).toString(),
                WorkerMain.class.getName()));
    XmlSanitizer.LIMITS.forEach((name, limit) -> command.add(1, "-D" + name + "=" + limit));
    try {
      process =
          new ProcessBuilder(command)
              .directory(FileChecks.folder(model.path()).toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new StorageException(
          "Java could not be started for NetLogo (" + e.getMessage() + "); install Dovecote again.",
          e);
    }
    requests = new OutputStreamWriter(process.getOutputStream(), UTF_8);
    Thread listener = new Thread(this::listen, "dovecote-netlogo");
    listener.setDaemon(true);
    listener.start();
    send(
        Stream.concat(
                Stream.of(
                    Protocol.OPEN,
                    model.path().toString(),
                    netLogo.jar().toString(),
                    Boolean.toString(model.isOld())),
                model.widgets().controls().stream().map(Widgets.Control::variable))
            .toList());
  }

  private void listen() {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Optional<List<String>> answer = Protocol.fields(line);
        if (answer.isPresent()) {
          answers.add(answer.get());
        } else if (!line.isBlank()) {
          lastWords = line;
        }
      }
    } catch (IOException closed) {
      lastWords = "";
    }
    ended = true;
    answers.add(GONE);
  }

  /** An interruption leaves the process opening, for whoever asks next. */
  void awaitReady() throws InterruptedException {
    if (!ready) {
      unpack(answers.take());
      ready = true;
    }
  }

  List<String> ask(List<String> request) {
    return ask(request, Long.MAX_VALUE);
  }

  /**
   * If the thread is interrupted or the time is up, the process is ended unless it answers at once.
   */
  List<String> ask(List<String> request, long millis) {
    send(request);
    boolean interrupted = false;
    long wait = millis;
    try {
      while (true) {
        try {
          List<String> answer = answers.poll(wait, TimeUnit.MILLISECONDS);
          if (answer != null) {
            return unpack(answer);
          }
          end();
          throw new CancellationException("NetLogo did not answer in time.");
        } catch (InterruptedException e) {
          interrupted = true;
          wait = GRACE_MILLIS;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void send(List<String> request) {
    try {
      requests.write(Protocol.line(request));
      requests.flush();
    } catch (IOException processHasGone) {
      end();
    }
  }

  private List<String> unpack(List<String> answer) {
    if (answer.equals(GONE)) {
      answers.add(GONE);
      throw new Died(
          process.onExit().join().exitValue() == OUT_OF_MEMORY
              ? "NetLogo ran out of memory; use smaller settings, or give Java more with -Xmx."
              : "NetLogo stopped unexpectedly"
                  + (lastWords.isEmpty() ? "." : " (" + lastWords + ")."));
    }
    if (answer.get(0).equals(Protocol.ERROR)) {
      throw new Refused(answer.get(1));
    }
    return answer.subList(1, answer.size());
  }

  boolean isAlive() {
    return !ended && process.isAlive();
  }

  void end() {
    ended = true;
    process.destroyForcibly();
  }
}
