package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
}
