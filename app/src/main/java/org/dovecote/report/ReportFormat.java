package org.dovecote.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;

/** The files that a report can become. */
public enum ReportFormat {
  DOCX("Word document", FigureFormat.PNG),
  HTML("Web page", FigureFormat.SVG);

  private final String label;
  private final FigureFormat pictures;

  ReportFormat(String label, FigureFormat pictures) {
    this.label = label;
    this.pictures = pictures;
  }

  public String label() {
    return label;
  }

  public String ending() {
    return Names.of(this);
  }

  public static ReportFormat of(Path file) {
    return switch (FileChecks.ending(file)) {
      case "docx" -> DOCX;
      case "html", "htm" -> HTML;
      default ->
          throw new InputException(
              "A report is a Word document or a web page, so "
                  + InputException.quote(FileChecks.name(file))
                  + " will not do; end the name with .docx or .html.");
    };
  }

  public void write(
      ReportSubject subject, List<ChartSpec> charts, Set<ReportTable> tables, Path file) {
    List<Block> blocks = new Report(subject, pictures, tables).compose(charts);
    AtomicFile.write(
        file,
        out -> {
          if (this == DOCX) {
            WordReport.write(subject.title(), blocks, out);
          } else {
            HtmlReport.write(subject.title(), blocks, out);
          }
        });
  }
}
