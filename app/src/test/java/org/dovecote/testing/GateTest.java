package org.dovecote.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.dovecote.design.Design;
import org.dovecote.model.Model;
import org.dovecote.model.Simulation;
import org.dovecote.plan.Plan;
import org.dovecote.platform.UserFolders;
import org.dovecote.plugins.ModelRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateTest {
  @TempDir Path folder;

  @Test
  void aJammedStepIgnoresInterruptsUntilTheGateOpens() throws Exception {
    UserFolders home = UserFolders.under(folder);
    Gate gate = Gate.install(home);
    Model model = ModelRegistry.load(home.plugins()).find(Gate.MODEL_ID);
    Simulation run = model.start(new Plan(Design.of(model)).combination(0), 1, Set.of());
    assertThat(run.step()).as("an idle step at the shut gate").isTrue();

    gate.jam();
    FutureTask<Boolean> step = new FutureTask<>(run::step);
    Thread thread = new Thread(step);
    thread.start();
    gate.awaitHeldRun();
    thread.interrupt();
    gate.awaitHeldRun();
    gate.awaitHeldRun();
    assertThat(step.isDone()).isFalse();
    gate.open();
    assertThat(step.get()).isTrue();
  }
}
