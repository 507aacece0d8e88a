package org.dovecote.ui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Tag("slow")
class LargeStudiesTest extends WindowTest {
  @Test
  void askingWhichSettingsMatterEndsInBarsAndASentence() {
    user.launch(false);
    user.beginSmallExperiment("5");
    user.pick("sample", "Which settings matter? (Sobol indices)");
    user.type("sample.size", "32");
    user.reads("q.note", "sampled between 0 and 0.8");
    user.click("run");
    user.reads("status", "Finished: 800 runs");
    user.describes("chart", "too small to say how much each setting matters; try 128 base points");
    user.click("larger-sample");
    user.reads("status", "Finished: 3,200 runs");
    user.describes("chart", "Temptation to defect (T)");
    user.describes("chart", "of the variation alone");
    assertThat(shell.column("chart " + onlyStudy() + " --out -", "setting"))
        .startsWith("T")
        .containsExactlyInAnyOrder("T", "S", "q", "chance");
    assertThat(shell.ok("chart " + onlyStudy() + " --kind scatter --x S --out -"))
        .hasLineCount(641);
    shell.refused("chart " + onlyStudy() + " --kind contour --out -", "use the scatter chart");
  }

  @Test
  void aSampleIsMappedAndRepeatedUntilPrecise() {
    shell.ok(
        "run --set T=1..2 --set S=0..1 --set agents=40 --sample latin:20 --until-precise"
            + " cooperation:0.25:4 --repetitions 30 --out @s.dovecote");
    assertThat(Set.copyOf(shell.column("chart @s.dovecote --kind contour --out -", "runs")))
        .hasSizeGreaterThan(1);
    shell.ok("chart @s.dovecote --kind contour --out @s.png");
  }

  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the batch script")
  @Test
  void theClusterFolderRunsByItselfAndItsPartsMergeInTheWindow() throws Exception {
    user.launch(false);
    user.beginSmallExperiment("2");
    user.select("steps", "Review");
    user.click("cluster");
    user.type("cluster.partition", "short; echo");
    user.answer("Choose where…");
    user.reads("message", "has signs");
    user.answer("OK");
    user.type("cluster.partition", "short");
    user.type("cluster.tasks", "3");
    user.type("cluster.hours", "2");
    user.type("cluster.minutes", "90");
    user.answer("Choose where…");
    user.chooseFile(folder);
    user.reads("message", "sh submit.sh");
    user.answer("Close");
    Path cluster = folder.resolve("cooperation-by-t-s-and-q-cluster");
    assertThat(cluster.resolve("tasks.sbatch"))
        .content()
        .contains(
            "#SBATCH --array=1-3\n", "#SBATCH --time=03:30:00\n", "#SBATCH --partition=short\n")
        .doesNotContain("--account");

    ProcessBuilder task =
        new ProcessBuilder("bash", "tasks.sbatch")
            .directory(cluster.toFile())
            .redirectErrorStream(true);
    task.environment()
        .putAll(Map.of("SLURM_ARRAY_TASK_ID", "2", "JAVA_HOME", System.getProperty("java.home")));
    assertThat(new String(task.start().getInputStream().readAllBytes(), UTF_8))
        .contains("30 computed now");
    assertThat(new String(task.start().getInputStream().readAllBytes(), UTF_8))
        .contains("; 0 computed now");
    shell.refused(
        "run @cooperation-by-t-s-and-q-cluster/design.yaml --shard 1/3 --out"
            + " @cooperation-by-t-s-and-q-cluster/parts/part-2.dovecote",
        "another design or part");
    shell.refused("run --shard 0/3 --out @x.dovecote", "from 1 to 3");

    user.menu("menu.merge");
    user.chooseFile(cluster);
    user.reads("announcement", "60 are still missing");
    user.click("resume");
    user.reads("status", "Finished: 90 runs");
    shell.ok("run @cooperation-by-t-s-and-q-cluster/design.yaml --out @local.dovecote");
    assertThat(shell.ok("export " + onlyStudy() + " --out -"))
        .isEqualTo(shell.ok("export @local.dovecote --out -"));
  }

  @Test
  void withOneRunAtEachPointTheChartOffersRepetitionsRatherThanPoints() {
    shell.ok(
        "run --set T=1..2 --set S=-1..0 --set agents=40 --set max_steps=20 --sample sensitivity:16"
            + " --repetitions 1 --out @s.dovecote");
    user.launch(false);
    user.drop(folder.resolve("s.dovecote"));
    user.describes("chart", "chance cannot be told apart");
    assertThat(user.sees("larger-sample")).isFalse();
    user.click("add-repetitions");
    user.reads("status", "Finished: 192 runs");
    assertThat(shell.column("chart @s.dovecote --out -", "setting")).endsWith("chance");
  }
}
