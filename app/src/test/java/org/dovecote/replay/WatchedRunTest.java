package org.dovecote.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.dovecote.model.Measure;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.sweep.RunStart;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedRunTest {
  private static final ModelRegistry MODELS = ModelRegistry.bundled();
  @TempDir static Path folder;
  private static WatchedRun run;

  @BeforeAll
  static void runAStudy() {
    new Shell(folder)
        .ok(
            "run --set agents=40 --set degree=4 --set max_steps=20 --repetitions 2 --seed 7 --out"
                + " @s.dovecote");
    run = WatchedRun.of(Study.open(folder.resolve("s.dovecote")), 1, MODELS);
  }

  private static RunPlayer player(long seed) {
    return new RunPlayer(new RunStart(run.plan().design(), run.start().settings(), seed, 1));
  }

  private static RunPlayer.Frame frame(RunPlayer player) {
    return player.frame(run.stored().keySet());
  }

  @Test
  void playedInPiecesItEndsOnTheStoredNumbers() {
    RunPlayer player = player(run.start().seed());
    RunPlayer.Frame early = frame(player.advance(3));
    assertThat(early.step()).isEqualTo(3);
    assertThat(early.results()).isEmpty();
    RunPlayer.Frame end = frame(player.advance(1000));
    assertThat(end.step()).isEqualTo(20);
    assertThat(run.stored())
        .isNotEmpty()
        .allSatisfy(
            (measure, value) -> assertThat(end.results()).containsEntry(measure.id(), value));
    assertThat(run.endMessage(end)).contains("exactly");
  }

  @Test
  void anotherCourseIsNotPassedOffAsTheStoredOne() {
    assertThat(run.endMessage(frame(player(run.start().seed() + 1).advance(1000))))
        .doesNotContain("exactly");
    assertThat(run.endMessage(frame(player(run.start().seed()).shock(0.5).advance(1000))))
        .contains("shock");
  }

  @Test
  void aTrialHasTheSeedThatASweepGivesIt() {
    assertThat(WatchedRun.trial(run.plan()).start().seed()).isEqualTo(run.start().seed());
  }

  @Test
  void goingBackAndForthGivesTheSameRunAndForgetsALaterShock() {
    List<Measure> followed = run.curveMeasures().subList(0, 1);
    RunPlayer.Frame straight = frame(player(run.start().seed()).follow(followed).seek(21));
    RunPlayer player = player(run.start().seed()).follow(followed).seek(8).shock(0.5).seek(15);
    RunPlayer.Frame shocked = frame(player);
    assertThat(frame(player.seek(10).seek(15)).courses()).isEqualTo(shocked.courses());
    RunPlayer.Frame again = frame(player.seek(2).seek(21));
    assertThat(again.courses()).isEqualTo(straight.courses());
    assertThat(run.endMessage(again)).contains("exactly");
  }
}
