package org.dovecote.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dovecote.cli.Dovecote;
import org.dovecote.cli.Terminal;
import org.dovecote.platform.UserFolders;

/** Runs commands in a folder; "@name" in an argument stands for a file there. */
public record Shell(Path folder) {
  public static final String SMALL =
      "--set T=1:0.5:2 --set S=0:0.5:1 --set q=0.2,0.8 --set agents=40 --set degree=4 --set"
          + " max_steps=40 --repetitions 3";

  public record Result(int status, String out, String err) {}

  private List<String> arguments(String line) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(line)
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group())
        .map(word -> word.replace("@", folder + File.separator))
        .toList();
  }

  public Result run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Dovecote.execute(
            new Terminal(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                UserFolders.under(folder.resolve("home")),
                false),
            arguments(line).toArray(String[]::new));
    return new Result(status, out.toString(UTF_8).replace("\r\n", "\n"), err.toString(UTF_8));
  }

  /** What a command that must succeed prints. */
  public String ok(String line) {
    Result result = run(line);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  /** The notices of a command that must succeed. */
  public String says(String line) {
    Result result = run(line);
    assertThat(result.status()).as(result.err()).isZero();
    return result.err();
  }

  /** Checks that a command is refused with one sentence that holds these words. */
  public void refused(String line, String words) {
    Result result = run(line);
    assertThat(result.err()).contains(words).hasLineCount(1).doesNotContain("Exception");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  public List<String> column(String line, String name) {
    return CsvReader.builder().ofNamedCsvRecord(ok(line)).stream()
        .map(row -> row.getField(name))
        .toList();
  }

  /**
   * The program as a process of its own with no display, started through {@code wrapper} if any.
   */
  public Process spawn(String line, String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Dovecote.class.getName()));
    command.addAll(arguments(line));
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.txt").toFile());
    process.environment().remove("DISPLAY");
    process.environment().put("DOVECOTE_HOME", folder.resolve("home").toString());
    return process.start();
  }
}
