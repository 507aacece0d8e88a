package org.dovecote.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.charts.Charts;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Names;
import org.dovecote.report.ReportFormat;
import org.dovecote.report.ReportSubject;
import org.dovecote.report.ReportTable;
import org.dovecote.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description =
        "Write a study's findings, charts, methods and tables as one .docx or .html file.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Option(
      names = "--charts",
      paramLabel = "CHART",
      split = ",",
      description =
          "Only these charts, each by its number in the study's list, its name or its kind; or"
              + " none.")
  private List<String> charts = new ArrayList<>();

  @Option(
      names = "--tables",
      paramLabel = "TABLE",
      split = ",",
      description = "Only these of settings, indices, summary and others; or none.")
  private List<String> tables = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "STUDY",
      description = "Report on its comparison with another study.")
  private @Nullable Path other;

  @Mixin private OutputOptions out;

  @Override
  public void run() {
    ReportFormat format = ReportFormat.of(out.path());
    Study study = Study.open(file);
    List<ChartSpec> own = Charts.of(study, study.metadata().charts());
    if (other == null) {
      write(format, ReportSubject.of(study), own, out.checked(file));
    } else {
      Comparison both =
          new Comparison(FileChecks.stem(file), study, FileChecks.stem(other), Study.open(other));
      write(
          format,
          ReportSubject.of(both.title(), both),
          Charts.ofComparison(both, own),
          out.checked(file, other));
    }
  }

  private void write(ReportFormat format, ReportSubject subject, List<ChartSpec> all, Path target) {
    format.write(
        subject,
        charts.isEmpty() ? all : named(charts).map(name -> Charts.named(all, name)).toList(),
        tables.isEmpty()
            ? ReportTable.usual(subject, format)
            : named(tables)
                .map(name -> Names.find("table", name, ReportTable.values()))
                .collect(Collectors.toSet()),
        target);
  }

  private static Stream<String> named(List<String> names) {
    return names.stream().filter(name -> !name.equalsIgnoreCase(ChartSpec.NONE));
  }
}
