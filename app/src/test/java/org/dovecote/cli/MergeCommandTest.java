package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
  private static final String RUN = "run --set agents=40 --set max_steps=10 --repetitions 4";

  @Test
  void mergedShardsGiveTheTableOfOneWholeRun(@TempDir Path folder) {
    Shell shell = new Shell(folder);
    shell.ok(RUN + " --seed 7 --out @whole.dovecote");
    shell.ok(RUN + " --seed 7 --shard 1/2 --out @a.dovecote");
    shell.ok(RUN + " --seed 7 --shard 2/2 --out @b.dovecote");
    shell.ok("merge @a.dovecote @b.dovecote --out @merged.dovecote");
    assertThat(shell.ok("export @merged.dovecote --out -"))
        .hasLineCount(5)
        .isEqualTo(shell.ok("export @whole.dovecote --out -"));
  }

  @Test
  void theHiddenTwinsThatAMacLeavesArePassedOver(@TempDir Path copied) throws IOException {
    Shell there = new Shell(copied);
    Files.write(
        Files.createDirectories(copied.resolve("home/plugins")).resolve("._goods.jar"),
        new byte[] {0, 5, 22, 7});
    Files.write(
        Files.createDirectory(copied.resolve("parts")).resolve("._part-1.dovecote"),
        new byte[] {0, 5, 22, 7});
    assertThat(there.run("run " + Shell.SMALL + " --shard 1/1 --out @parts/part-1.dovecote").err())
        .doesNotContain("goods");
    assertThat(there.run("merge @parts --out @whole.dovecote").err()).contains("none is missing");
  }
}
