package org.nlogo.headless;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.nlogo.api.SimpleJobOwner;

/**
 * A stand-in with the methods that a worker calls, so that real worker processes can be tested
 * without NetLogo. It is its own world, and knows the few commands and reporters that the tests
 * use.
 */
public final class HeadlessWorkspace {
  private static final List<String> WORDS =
      List.of(
          "setup",
          "go",
          "file-close-all",
          "fail",
          "hang",
          "crash",
          "break-engine",
          "crash-once",
          "total",
          "ticks",
          "greeting",
          "count",
          "seed",
          "mean",
          "",
          "sizes",
          "slow",
          "fast",
          "wild",
          "turtles",
          "even?",
          "log",
          "overwrite",
          "user-message",
          "random-seed",
          "behaviorspace-run-number",
          "behaviorspace-experiment-name");

  private final Map<String, Object> variables =
      new HashMap<>(
          Map.of(
              "%-growth",
              50.0, "population", 20.0, "wander?", true, "pace", "fast", "greeting", "hi"));
  private final Generator generator = new Generator();
  private double total;
  private double ticks;
  private double runNumber;
  private String experiment = "";
  private Exception error;

  public static final class Generator implements Cloneable {
    private long seed;

    public void setSeed(long next) {
      seed = next;
    }

    @Override
    public Generator clone() {
      return this;
    }
  }

  public static final class EngineException extends Exception {
    private static final long serialVersionUID = 1;

    EngineException() {
      super("Division by zero.");
    }

    public String runtimeErrorMessage() {
      return """
      Division by zero.
      error while turtle 4 running /
        called by procedure WANDER
        called by procedure GO
        called by procedure __EVALUATOR\
      """;
    }
  }

  public static HeadlessWorkspace newInstance() {
    return new HeadlessWorkspace();
  }

  public void open(String file, boolean ignored) throws IOException {
    Files.writeString(
        Path.of("opened.txt"),
        ProcessHandle.current().pid() + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    if (Files.readString(Path.of(file)).contains("extensions [absent]")) {
      throw new IOException("Can't find extension: absent");
    }
  }

  public HeadlessWorkspace world() {
    return this;
  }

  public Generator mainRNG() {
    return generator;
  }

  public void clearAll() {
    total = 0;
    ticks = 0;
  }

  public void behaviorSpaceRunNumber(int number) {
    runNumber = number;
  }

  public void behaviorSpaceExperimentName(String name) {
    experiment = name;
  }

  public boolean wrappingAllowedInX() {
    return true;
  }

  public boolean wrappingAllowedInY() {
    return true;
  }

  public double patchSize() {
    return 1;
  }

  /** As bright as the run is old. */
  public BufferedImage exportView() {
    BufferedImage view = new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 16).forEach(cell -> view.setRGB(cell % 4, cell / 4, 8 * (int) ticks));
    return view;
  }

  public String getDimensions() {
    return "";
  }

  public boolean equalDimensions(String other) {
    return true;
  }

  public boolean isDimensionVariable(String name) {
    return false;
  }

  public Object getObserverVariableByName(String name) {
    return variables.get(name);
  }

  public void setObserverVariableByName(String name, Object value) {
    variables.put(name, value);
  }

  public Object readFromString(String literal) {
    return literal.matches("[\\d.]+") ? Double.valueOf(literal) : literal;
  }

  public String compileCommands(String code) {
    String word = code.split("\\s", -1)[0];
    if (!WORDS.contains(word)) {
      throw new IllegalArgumentException("Nothing named " + word + " has been defined.");
    }
    return word;
  }

  public String compileReporter(String code) {
    return code.startsWith("total > ") ? code : compileCommands(code);
  }

  /** Its setup clears nothing, and its go changes a slider, so a run that is not clean shows. */
  public boolean runCompiledCommands(SimpleJobOwner owner, String word)
      throws IOException, InterruptedException {
    System.out.print("A model may print anything");
    switch (word) {
      case "fail" -> error = new EngineException();
      case "hang" -> {
        Files.writeString(Path.of("hanging.txt"), "");
        while (true) {
          LockSupport.park();
        }
      }
      case "log" ->
          Files.writeString(
              Path.of("log.txt"),
              (int) runNumber + " ",
              StandardOpenOption.CREATE,
              StandardOpenOption.APPEND);
      case "overwrite" -> variables.put("%-growth", 5.0);
      case "user-message" -> {
        Thread jobs = new Thread(() -> System.err.println("Too large"), "JobThread");
        jobs.start();
        jobs.join();
      }
      case "crash" -> Runtime.getRuntime().halt(9);
      case "break-engine" -> {
        // NetLogo stops waiting for a job once its thread has gone, and reports nothing.
        Thread jobs =
            new Thread(
                () -> {
                  throw new NoClassDefFoundError("Absent");
                },
                "JobThread");
        jobs.start();
        jobs.join();
      }
      case "go", "crash-once" -> {
        if (word.equals("crash-once")
            && ticks == 5
            && Path.of("crashed.txt").toFile().createNewFile()) {
          Runtime.getRuntime().halt(9);
        }
        return go();
      }
      default -> {}
    }
    return false;
  }

  private double growth() {
    return (Double) variables.get("%-growth");
  }

  private boolean go() {
    if (ticks >= 30) {
      total += 1000;
      return true;
    }
    total += growth() + generator.seed % 10;
    variables.put("population", (Double) variables.get("population") + 1);
    ticks++;
    return false;
  }

  public Object runCompiledReporter(SimpleJobOwner owner, String code) {
    return switch (code) {
      case "total" -> total;
      case "ticks" -> ticks;
      case "sizes" -> List.of(1.0, 1.0, 2.0, ticks);
      // All die out at a growth of 25.
      case "slow" -> growth() < 30 && growth() != 25 ? 1.0 : 0.0;
      case "fast" -> growth() < 30 ? 0.0 : 0.6;
      case "wild" -> growth() < 30 ? 0.0 : 0.4;
      case "turtles" -> new Object();
      case "even?" -> ticks % 2 == 0;
      case "behaviorspace-run-number" -> runNumber;
      case "behaviorspace-experiment-name" -> experiment;
      case "seed" -> (double) generator.seed;
      case "count" -> variables.get("population");
      case "greeting" -> variables.get("greeting");
      case "mean" -> new IllegalStateException("Can't find the mean of a list with no numbers.");
      default -> total > Double.parseDouble(code.substring("total > ".length()));
    };
  }

  public Exception lastLogoException() {
    return error;
  }

  public void clearLastLogoException() {
    error = null;
  }
}
