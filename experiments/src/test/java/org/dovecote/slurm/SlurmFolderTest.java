package org.dovecote.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SlurmFolderTest {
  @TempDir Path folder;
  private final Plan plan = new Plan(TestStudies.small());
  private final SlurmRequest request =
      SlurmRequest.parse("50", "4", "short", "", "1-02:00:00", "2G", "java/17");

  @Test
  void theScriptAsksForWhatWasRequestedButNoMoreTasksThanRuns() throws IOException {
    SlurmFolder.write(plan, request, folder);
    assertThat(Files.readAllLines(folder.resolve("tasks.sbatch")))
        .contains(
            "#SBATCH --array=1-12",
            "#SBATCH --cpus-per-task=4",
            "#SBATCH --time=1-02:00:00",
            "#SBATCH --mem=2048M",
            "#SBATCH --partition=short",
            "module load java/17")
        .noneMatch(line -> line.contains("--account"));
    for (String name :
        List.of("submit.sh", "tasks.sbatch", "merge.sbatch", "dovecote.sh", "README.txt")) {
      assertThat(folder.resolve(name)).content().doesNotContain("{{", "\r");
    }
    assertThat(TestStudies.design(Files.readString(folder.resolve("design.yaml"))).settings())
        .isEqualTo(plan.design().settings());
    try (JarFile jar = new JarFile(folder.resolve("dovecote.jar").toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ", -1))
          .allSatisfy(entry -> assertThat(folder.resolve(entry)).exists());
    }
  }

  /**
   * Returns the exit status, a colon, and what was printed, with stand-ins for Slurm's two
   * commands.
   */
  private String submit(String sbatch, String squeue) throws IOException, InterruptedException {
    Process shell =
        new ProcessBuilder(
                "sh",
                "-c",
                "sbatch() { " + sbatch + "; }; squeue() { " + squeue + "; }; . ./submit.sh",
                "./submit.sh")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(shell.getInputStream().readAllBytes(), UTF_8);
    return shell.waitFor() + ": " + printed;
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void submittingSaysWhatReallyHappened() throws Exception {
    SlurmFolder.write(plan, request, folder);
    assertThat(submit("echo 'invalid account' >&2; return 1", "true"))
        .startsWith("1: invalid account")
        .contains("Nothing was submitted");
    assertThat(submit("[ $# = 2 ] && echo 7", "true"))
        .startsWith("1: The tasks are job 7, but the merge was refused");
    assertThat(submit("echo '8;lab'", "true")).startsWith("0: Submitted the tasks as job 8 and");
    assertThat(submit("echo 9", "echo RUNNING"))
        .startsWith("1: Job 8 from this folder has not ended");
  }

  @Test
  void anEarlierJobsFolderIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("earlier.txt"), "");
    assertThatThrownBy(() -> SlurmFolder.write(plan, request, folder))
        .isInstanceOf(InputException.class);
    assertThat(folder.toFile().list()).containsExactly("earlier.txt");
  }

  @Test
  void tooLittleMemoryIsRefusedBeforeAnythingIsWritten() {
    Plan large = new Plan(TestStudies.design("{settings: {agents: 5000000}}"));
    SlurmRequest small = SlurmRequest.parse("1", "1", "", "", "10", "256M", "");
    assertThatThrownBy(() -> SlurmFolder.write(large, small, folder))
        .hasMessageContaining("memory");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDesignThatSharpensIsAlwaysRunInParts() {
    Plan sharpening =
        new Plan(
            TestStudies.design(
                "{settings: {T: [1, 2], S: [0, 1]}, sharpen: {measure: cooperation, halvings:"
                    + " 1}}"));
    SlurmFolder.write(sharpening, SlurmRequest.parse("1", "1", "", "", "10", "2G", ""), folder);
    assertThat(folder.resolve("tasks.sbatch")).content().contains("--array=1-2");
  }
}
