package org.dovecote.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dovecote.charts.Charts;
import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.report.ReportFormat;
import org.dovecote.report.ReportSubject;
import org.dovecote.report.ReportTable;
import org.dovecote.study.Fingerprint;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a design and save its results as a study.")
final class RunCommand extends Subcommand {
  @Mixin private DesignOptions design;
  @Mixin private SweepOptions sweep;
  @Mixin private OutputOptions out;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write a report, as .docx or .html.")
  private @Nullable Path report;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N, to be merged later. An unfinished part is resumed.")
  private @Nullable String part;

  @Override
  public void run() {
    Plan plan = design.planToRun(terminal());
    int threads = sweep.threads(plan, terminal());
    Shard shard = part == null ? Shard.WHOLE : Shard.parse(part);
    if (shard.count() > 1 && plan.roundRule() != null) {
      terminal()
          .notice(
              "A part holds only the first round; merge the parts, and resume the result for its "
                  + plan.roundRule().activity()
                  + ".");
    }
    if (report != null) {
      ReportFormat.of(report);
      OutputOptions.checked(report, out.forced(), List.of(out.path()));
    }
    boolean resuming = part != null && !out.forced() && Files.exists(out.path());
    StudyWriter writer =
        resuming
            ? reopen(plan, shard)
            : StudyWriter.create(
                OutputOptions.checked(out.path(), out.forced(), design.files()), plan);
    if (part != null) {
      writer.markShard(shard.text());
    }
    // When resuming, use the plan in the study, as its network file may have been renamed since.
    Plan running = resuming ? writer.plan(design.models(terminal()), false) : plan;
    if (SweepOptions.run(writer, running, threads, shard, terminal()) && report != null) {
      Study study = Study.open(out.path());
      ReportFormat format = ReportFormat.of(report);
      ReportSubject subject = ReportSubject.of(study);
      format.write(
          subject,
          Charts.of(study, study.metadata().charts()),
          ReportTable.usual(subject, format),
          report);
    }
  }

  /**
   * Reopens the study of this part. A scheduler restarts a task with the same command, which must
   * then resume rather than fail or start over.
   */
  private StudyWriter reopen(Plan plan, Shard shard) {
    Study study = Study.open(out.path());
    boolean sameShard = study.metadata().shard().equals(shard.text()) || study.status().runs() == 0;
    if (!sameShard || !Fingerprint.of(plan).matches(study)) {
      throw new InputException(
          out.path()
              + " already holds another design or part; choose another name, or add --force to"
              + " replace it.");
    }
    return StudyWriter.open(out.path());
  }
}
