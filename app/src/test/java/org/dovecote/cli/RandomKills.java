package org.dovecote.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.dovecote.input.Names;
import org.dovecote.study.Study;
import org.dovecote.table.StudyTable;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Kills real processes at random moments, and holds what they leave to an unbroken run: mvn -Pkills
 * -Dquick test.
 */
class RandomKills {
  private static final int KILLS_EACH = Integer.getInteger("kills.each", 20);
  private static final String GRID =
      " --set T=0:0.5:2 --set S=-1:0.5:1 --set q=0.2 --set agents=100 --set max_steps=150"
          + " --record-every 5";
  private static final Path FORMAT_1 =
      Path.of("../experiments/src/test/resources/org/dovecote/study/format-1-faults.dovecote");

  /** Migrating is over within this long of its first write. */
  private static final long MIGRATION_NANOS = 20_000_000;

  @TempDir Path folder;

  enum Work {
    RUNNING("run" + GRID + " --repetitions 40 --out @s.dovecote"),
    EXTENDING("resume @s.dovecote --set T=0:0.25:2 --repetitions 20"),
    SHARPENING("resume @s.dovecote --sharpen cooperation:3"),
    MIGRATING("resume @s.dovecote --set T=1.1,1.5"),
    MERGING("merge @../parts --out @s.dovecote");

    final String command;

    Work(String command) {
      this.command = command;
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatAKillLeavesEndsInTheSameTables(Work work) throws Exception {
    Optional<Path> before = prepare(work);
    Shell unbroken = begin("unbroken", before);
    long nanos = timed(work, unbroken);
    String expected = tables(unbroken);
    SplittableRandom random = new SplittableRandom(work.command.hashCode());
    int kills = 0;
    int inTransaction = 0;
    for (int attempt = 0; kills < KILLS_EACH; attempt++) {
      assertThat(attempt)
          .as("attempts, of which most should end in a kill")
          .isLessThan(5 * KILLS_EACH);
      Shell shell = begin("try-" + attempt, before);
      long delay = random.nextLong(work == Work.MIGRATING ? MIGRATION_NANOS : nanos);
      if (killed(work, shell, delay)) {
        kills++;
        inTransaction += Files.exists(shell.folder().resolve("s.dovecote-journal")) ? 1 : 0;
        shell.ok(
            work == Work.RUNNING && Files.exists(shell.folder().resolve("s.dovecote"))
                ? "resume @s.dovecote"
                : work.command);
        assertThat(tables(shell).equals(expected))
            .as("equal tables after a kill %d µs into %s", delay / 1000, work)
            .isTrue();
      }
    }
    System.out.println(
        work + ": " + kills + " kills, " + inTransaction + " of them within a transaction");
  }

  /** Returns the study that the work starts from, if any. */
  private Optional<Path> prepare(Work work) throws IOException {
    Shell shell = new Shell(folder);
    return switch (work) {
      case RUNNING -> Optional.empty();
      case MIGRATING -> Optional.of(FORMAT_1);
      case EXTENDING, SHARPENING -> {
        shell.ok("run" + GRID + " --repetitions 4 --out @grid.dovecote");
        yield Optional.of(folder.resolve("grid.dovecote"));
      }
      case MERGING -> {
        Files.createDirectory(folder.resolve("parts"));
        for (int part = 1; part <= 8; part++) {
          shell.ok(
              "run"
                  + GRID
                  + " --repetitions 80 --shard "
                  + part
                  + "/8 --out @parts/"
                  + part
                  + ".dovecote");
        }
        yield Optional.empty();
      }
    };
  }

  private Shell begin(String name, Optional<Path> study) throws IOException {
    Path own = Files.createDirectory(folder.resolve(name));
    if (study.isPresent()) {
      Files.copy(study.get(), own.resolve("s.dovecote"));
    }
    return new Shell(own);
  }

  /** Returns once the work has really begun, so that no kill is spent on Java's start. */
  private static Process started(Work work, Shell shell) throws IOException {
    Path sign =
        shell.folder().resolve(work == Work.MIGRATING ? "s.dovecote-journal" : ".s.dovecote.lock");
    Process process = shell.spawn(work.command);
    while (process.isAlive() && !Files.exists(sign)) {
      LockSupport.parkNanos(100_000);
    }
    return process;
  }

  private static long timed(Work work, Shell shell) throws IOException, InterruptedException {
    Process process = started(work, shell);
    long start = System.nanoTime();
    assertThat(process.waitFor())
        .as(Files.readString(shell.folder().resolve("output.txt")))
        .isZero();
    return System.nanoTime() - start;
  }

  /** False if the work was done first, as its last words show. */
  private static boolean killed(Work work, Shell shell, long delayNanos)
      throws IOException, InterruptedException {
    Process process = started(work, shell);
    TimeUnit.NANOSECONDS.sleep(delayNanos);
    return process.destroyForcibly().waitFor() != 0
        && !Files.readString(shell.folder().resolve("output.txt"))
            .matches("(?s).*(computed now|Merged).*");
  }

  private static String tables(Shell shell) {
    Study study = Study.open(shell.folder().resolve("s.dovecote"));
    assertThat(study.isFinished()).isTrue();
    return Arrays.stream(StudyTable.values())
        .filter(table -> table.existsIn(study))
        .map(table -> shell.ok("export @s.dovecote --table " + Names.of(table) + " --out -"))
        .collect(joining());
  }
}
