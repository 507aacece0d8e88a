package org.dovecote.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.ThreadBudget;

/**
 * What to ask of Slurm. Every text goes into a script, so each is held to a strict form.
 *
 * @param module an environment module that provides Java, or empty
 */
public record SlurmRequest(
    int tasks,
    int cores,
    String partition,
    String account,
    String time,
    int memoryMegabytes,
    String module) {
  private static final Pattern NAME = Pattern.compile("([A-Za-z0-9][\\w.,+/@-]*)?");
  private static final Pattern TIME = Pattern.compile("(\\d{1,3}-)?\\d{1,5}(:[0-5]\\d){0,2}");
  private static final Pattern MEMORY = Pattern.compile("(?i)(\\d{1,6}) ?([GM])B?");
  private static final Pattern MINUTES_FIRST = Pattern.compile("(\\d+)(?::(\\d+))?");
  private static final int USUAL_MAX_TASKS = 1000;
  private static final int MIN_MEGABYTES = 256;

  public static SlurmRequest parse(
      String tasks,
      String cores,
      String partition,
      String account,
      String time,
      String memory,
      String module) {
    if (!TIME.matcher(time.strip()).matches()) {
      throw new InputException(
          "The time is written hours:minutes:seconds, such as 02:00:00, not "
              + InputException.quote(time)
              + ".");
    }
    Matcher size = MEMORY.matcher(memory.strip());
    int megabytes =
        size.matches()
            ? Integer.parseInt(size.group(1)) * (size.group(2).equalsIgnoreCase("G") ? 1024 : 1)
            : 0;
    if (megabytes < MIN_MEGABYTES) {
      throw new InputException(
          "The memory is written like 2G or 800M and must be at least "
              + MIN_MEGABYTES
              + "M, not "
              + InputException.quote(memory)
              + ".");
    }
    return new SlurmRequest(
        (int) Numbers.whole("The number of tasks", tasks, 1, Shard.MAX_COUNT),
        (int) Numbers.whole("The cores for each task", cores, 1, ThreadBudget.MAX),
        name("partition", partition),
        name("account", account),
        time.strip(),
        megabytes,
        name("Java module", module));
  }

  private static String name(String what, String text) {
    if (!NAME.matcher(text.strip()).matches()) {
      throw new InputException(
          "The "
              + what
              + " "
              + InputException.quote(text)
              + " has signs that Slurm's names do not; use letters, digits, dots, dashes and"
              + " underscores.");
    }
    return text.strip();
  }

  /** The share of the task's memory for the heap; the JVM needs the rest for itself. */
  int heapMegabytes() {
    return memoryMegabytes * 3 / 4 - 64;
  }

  /** Slurm's time limit, from a form's separate fields for hours and minutes. */
  public static String time(String hours, String minutes) {
    long total =
        60 * (hours.isBlank() ? 0 : Numbers.whole("The number of hours", hours, 0, 9999))
            + (minutes.isBlank() ? 0 : Numbers.whole("The number of minutes", minutes, 0, 9999));
    if (total == 0) {
      throw new InputException("A task needs some time; give it at least a minute.");
    }
    return String.format(Locale.ROOT, "%02d:%02d:00", total / 60, total % 60);
  }

  /** What is allowed, but may not be what was meant. */
  public List<String> notices(long runs) {
    List<String> notices = new ArrayList<>();
    Matcher minutes = MINUTES_FIRST.matcher(time);
    if (minutes.matches() && !time.matches("0+")) {
      notices.add(
          "To Slurm, the time "
              + time
              + " means "
              + Numbers.count(Long.parseLong(minutes.group(1)), "minute")
              + (minutes.group(2) == null || minutes.group(2).equals("00")
                  ? ""
                  : " and " + Numbers.count(Long.parseLong(minutes.group(2)), "second"))
              + "; for hours, write "
              + time
              + (minutes.group(2) == null ? ":00:00." : ":00."));
    }
    if (Math.min(tasks, runs) > USUAL_MAX_TASKS) {
      notices.add(
          "Slurm refuses more than "
              + Numbers.count(USUAL_MAX_TASKS, "task")
              + " in an array unless the cluster has raised its MaxArraySize; if in doubt, ask for"
              + " fewer.");
    }
    return notices;
  }
}
