package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.ui.study.StudyGrowth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resume",
    description =
        "Finish a study, or add repetitions or values to it. Only missing runs are computed.")
final class ResumeCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Mixin private DesignChanges changes;
  @Mixin private SweepOptions sweep;
  @Mixin private StudyModelOptions model;

  @Option(names = "--retry-failed", description = "Also compute the runs that failed again.")
  private boolean retryFailed;

  @Override
  public void run() {
    try (StudyWriter writer = StudyWriter.open(file)) {
      ModelRegistry models = model.models(terminal());
      if (changes.any()) {
        Plan larger = new Plan(changes.apply(writer.study().design(models), terminal()));
        ThreadBudget.affordable(larger, sweep.asked());
        StudyGrowth.extend(writer, larger);
      }
      Plan plan = writer.plan(models, retryFailed);
      int threads = sweep.threads(plan, terminal());
      if (plan.design().model().source().isEmpty()) {
        writer
            .study()
            .notices()
            .beforeResuming(plan.design().model())
            .map(NoticeText::of)
            .ifPresent(terminal()::notice);
      }
      SweepOptions.run(writer, plan, threads, Shard.of(writer.study()), terminal());
    }
  }
}
