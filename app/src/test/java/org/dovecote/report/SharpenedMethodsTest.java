package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharpenedMethodsTest {
  @Test
  void everySharpeningIsToldOnce(@TempDir Path folder) throws IOException {
    Shell shell = new Shell(folder);
    shell.ok(
        "run --set T=0:1:2 --set S=-1:1:1 --set agents=30 --set degree=4 --set max_steps=30"
            + " --repetitions 1 --sharpen cooperation:1 --out @s.dovecote");
    shell.ok("resume @s.dovecote --sharpen cooperation:3");
    shell.ok("resume @s.dovecote --sharpen clustering:1");
    shell.ok("resume @s.dovecote --repetitions 2");
    shell.ok("report @s.dovecote --out @r.html");
    // Without its pictures, as containsSubsequence takes quadratic time.
    assertThat(
            Files.readString(folder.resolve("r.html"))
                .replaceAll("(?s)<svg.*?</svg>|\\S{200,}+", ""))
        .containsOnlyOnce("Where the mean of cooperation")
        .containsOnlyOnce("Where the mean of clustering")
        .containsSubsequence(
            "mean of cooperation", "up to 3 times", "mean of clustering", "Sharpening added");
  }
}
