package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.input.InputException;
import org.dovecote.merge.StudyParts;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.ui.study.StudyGrowth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resume",
    description =
        "Finish a study, or add repetitions, values or budget to it. Only missing runs are"
            + " computed.")
final class ResumeCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Mixin private DesignChanges changes;
  @Mixin private SweepOptions sweep;
  @Mixin private StudyModelOptions model;

  @Option(names = "--retry-failed", description = "Also compute the runs that failed again.")
  private boolean retryFailed;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Compute only part I of N of the missing runs, in a copy named by --out, to be merged"
              + " back.")
  private @Nullable String part;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "That copy. An unfinished one is resumed.")
  private @Nullable Path copy;

  /** The study, or the part of it that is to be computed. */
  private StudyWriter open() {
    if (part == null && copy == null) {
      return StudyWriter.open(file);
    }
    if (part == null || copy == null || changes.any()) {
      throw new InputException(
          "A part takes both --shard and --out, and no change of the design; give both, or"
              + " neither.");
    }
    return StudyParts.open(Study.open(file), Shard.parse(part), copy);
  }

  @Override
  public void run() {
    try (StudyWriter writer = open()) {
      ModelRegistry models = model.models(terminal());
      if (changes.any()) {
        Plan larger = new Plan(changes.apply(writer.study().design(models), true, terminal()));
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
