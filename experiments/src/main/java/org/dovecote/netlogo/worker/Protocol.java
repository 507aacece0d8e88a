package org.dovecote.netlogo.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What Dovecote and a worker say to each other: a line for each request, and one for its answer.
 */
public final class Protocol {
  /**
   * The model's file, NetLogo's jar, whether NetLogo 5 saved it, and the variables that have
   * widgets.
   */
  public static final String OPEN = "open";

  /** {@link #COMMANDS} or {@link #REPORTER}, and the code. */
  public static final String COMPILE = "compile";

  /**
   * Seed, run number, experiment's name, step limit, setup, go, stop condition, and then each
   * variable with its literal. The answer has the variables that setup changed.
   */
  public static final String START = "start";

  /** Commands. Any file that they or the run left open is closed. */
  public static final String RUN = "run";

  /** The answer has what the run has said with user-message. */
  public static final String MESSAGES = "messages";

  /** The answer has the view as a PNG file, in Base64. */
  public static final String PICTURE = "picture";

  /** Begins a reporter of a plot and one of its pens, or of a plot alone for all of them. */
  public static final String PEN = "__pen ";

  /**
   * The most steps to take, and reporters to evaluate if all those steps are taken. The answer has
   * the steps taken, an {@link Ending}, and the reporters' values.
   */
  public static final String ADVANCE = "advance";

  /** Reporters. The answer has their values. */
  public static final String MEASURE = "measure";

  public static final String COMMANDS = "commands";
  public static final String REPORTER = "reporter";
  public static final String OK = "ok";
  public static final String ERROR = "error";

  /**
   * TRUE, FALSE and FAILED parse as numbers, but differ from real numbers, which are sent as "1.0".
   */
  public static final String TRUE = "1";

  public static final String FALSE = "0";
  public static final String FAILED = "NaN";

  /** The value of a reporter that gives agents, or does not compile. */
  public static final String NO_VALUE = "none";

  /** The first field of a value that is itself a line, of a list's numbers. */
  public static final String NUMBERS = "numbers";

  /** The same for a text, or a list that holds anything but numbers. */
  public static final String TEXTS = "texts";

  /** Begins each line, since Java itself may write to the same stream. */
  private static final String MARK = "dovecote\t";

  /** Whether a run goes on. */
  public enum Ending {
    NOT_YET,
    STOPPED,
    LIMIT
  }

  private Protocol() {}

  public static String line(List<String> fields) {
    return fields.stream()
        .map(field -> URLEncoder.encode(field, UTF_8))
        .collect(joining("\t", MARK, "\n"));
  }

  /** Empty for a line that is not ours. */
  public static Optional<List<String>> fields(String line) {
    int start = line.indexOf(MARK);
    return start < 0
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(line.substring(start + MARK.length()).split("\t", -1))
                .map(field -> URLDecoder.decode(field, UTF_8))
                .toList());
  }
}
