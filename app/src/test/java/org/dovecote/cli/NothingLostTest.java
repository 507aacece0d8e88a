package org.dovecote.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.dovecote.input.Numbers;
import org.dovecote.platform.UserFolders;
import org.dovecote.study.Study;
import org.dovecote.testing.Await;
import org.dovecote.testing.Gate;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, really stopped. The gate keeps them from finishing first. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class NothingLostTest {
  private static final String RUN =
      "run --model gated --set T=1.2:0.1:1.7 --set agents=500 --repetitions 50 --threads 1";
  private static final long RUNS = 300;

  @TempDir static Path folder;
  private static Shell shell;
  private static Gate gate;
  private static String unbroken;
  private final List<Process> sweeps = new ArrayList<>();

  @BeforeAll
  static void runUnbroken() throws IOException {
    shell = new Shell(folder);
    gate = Gate.install(UserFolders.under(folder.resolve("home")));
    gate.open();
    shell.ok(RUN.replace("--threads 1", "") + " --out @whole.dovecote");
    unbroken = tables("whole");
  }

  @BeforeEach
  void shutTheGate() throws IOException {
    gate.shut();
  }

  /** A held sweep would outlive a test that fails. */
  @AfterEach
  void killWhatIsLeft() throws InterruptedException {
    for (Process sweep : sweeps) {
      sweep.destroyForcibly().waitFor();
    }
  }

  private Process spawn(String line) throws IOException {
    Process process = shell.spawn(line);
    sweeps.add(process);
    return process;
  }

  private static String tables(String study) {
    return Stream.of("runs", "summary", "degrees")
        .map(table -> shell.ok("export @" + study + ".dovecote --table " + table + " --out -"))
        .collect(joining());
  }

  private static long saved(String study) {
    Path file = folder.resolve(study + ".dovecote");
    return Files.exists(file) ? Study.open(file).status().runs() : 0;
  }

  /** Returns how many are saved once more are than before; the others may be under way. */
  private static long letSomeThrough(String study, int runs) throws IOException {
    long before = saved(study);
    gate.allow(runs);
    Await.until("more runs are saved", () -> saved(study) > before);
    return saved(study);
  }

  private static void assertResumes(String study, long atLeast) throws IOException {
    gate.open();
    long kept = saved(study);
    assertThat(kept).isBetween(atLeast, RUNS - 1);
    assertThat(shell.run("resume @" + study + ".dovecote").err())
        .contains(Numbers.count(RUNS - kept) + " computed now");
    assertThat(tables(study).equals(unbroken))
        .as("the tables equal those of an unbroken sweep")
        .isTrue();
  }

  @Test
  void killedTwiceItResumesToTheSameTables() throws Exception {
    long seen = 0;
    for (String line :
        List.of(RUN + " --out @killed.dovecote", "resume @killed.dovecote --threads 1")) {
      Process process = spawn(line);
      letSomeThrough("killed", 1);
      shell.refused("resume @killed.dovecote", "already being run");
      // Enough that the kill is likely to find it at work, and too few for it to finish.
      seen = letSomeThrough("killed", 140);
      process.destroyForcibly().waitFor();
    }
    assertResumes("killed", seen);
  }

  @Test
  void aPoliteSignalPausesAndSaysHowToGoOn() throws Exception {
    Process process = spawn(RUN + " --out @paused.dovecote");
    long seen = letSomeThrough("paused", 200);
    // Java treats it exactly as Ctrl-C, which a process in the background may be set to ignore.
    process.destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(folder.resolve("output.txt"))
        .content()
        .contains("Paused with " + Numbers.count(saved("paused"), "run"), "dovecote resume");
    assertResumes("paused", seen);
  }

  @Test
  void aFileThatMayNotGrowEndsTheSweepWithASentence() throws Exception {
    Process process = spawn(RUN + " --out @full.dovecote");
    letSomeThrough("full", 1);
    // From here on no file of that process may grow, as with a quota.
    long size = Files.size(folder.resolve("full.dovecote"));
    assertThat(
            new ProcessBuilder("prlimit", "--pid", "" + process.pid(), "--fsize=" + size)
                .start()
                .waitFor())
        .isZero();
    gate.open();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(folder.resolve("output.txt"))
        .content()
        .contains("the system refused", "quota", "resume")
        .doesNotContain("disk is full")
        .hasLineCount(1);
    assertResumes("full", 1);
  }

  @Test
  void withNoDisplayChartsAreDrawnAndTheWindowExplains() throws Exception {
    assertThat(shell.spawn("chart @whole.dovecote --out @whole.png").waitFor()).isZero();
    assertThat(ImageIO.read(folder.resolve("whole.png").toFile()).getWidth()).isEqualTo(2008);
    assertThat(shell.spawn("").waitFor()).isEqualTo(2);
    assertThat(folder.resolve("output.txt"))
        .content()
        .contains("no display", "dovecote run cooperation")
        .hasLineCount(1);
  }
}
