package org.dovecote.cli;

import java.nio.file.Path;
import org.dovecote.charts.Charts;
import org.dovecote.report.HtmlReport;
import org.dovecote.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write one HTML file with a study's charts, methods, settings and summary.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Mixin private OutputOptions out;

  @Override
  public void run() {
    HtmlReport.requireHtml(out.path());
    Study study = Study.open(file);
    HtmlReport.write(study, Charts.of(study, study.metadata().charts()), out.checked(file));
  }
}
