package org.dovecote.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.files.AtomicFile;
import org.dovecote.files.BundledResources;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.prose.DesignText;
import org.dovecote.prose.NoticeText;
import org.dovecote.prose.TechniqueText;
import org.dovecote.results.History;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.statistics.Technique;
import org.dovecote.study.Study;
import org.dovecote.table.RunCensus;

/** Writes the page. It has no scripts and refers to nothing outside itself. */
public final class HtmlReport {

  private final Study study;
  private final StudyInfo info;
  private final Set<Technique> techniques = EnumSet.noneOf(Technique.class);
  private final StringBuilder page = new StringBuilder();

  private HtmlReport(Study study) {
    this.study = study;
    info = study.info();
  }

  public static void requireHtml(Path file) {
    if (!List.of("html", "htm").contains(FileChecks.ending(file))) {
      throw new InputException(
          "A report is a web page, so "
              + InputException.quote(FileChecks.name(file))
              + " will not do; end the name with .html.");
    }
  }

  public static void write(Study study, List<ChartSpec> charts, Path file) {
    AtomicFile.write(file, out -> out.write(new HtmlReport(study).html(charts).getBytes(UTF_8)));
  }

  private String html(List<ChartSpec> charts) throws IOException {
    String title = info.title().isEmpty() ? info.name() : info.title();
    Study.Status status = study.status();
    RunCensus census = RunCensus.of(study);
    History history = study.history();
    page.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        """);
    element("title", title);
    page.append("<style>\n")
        .append(BundledResources.text(HtmlReport.class, "report.css"))
        .append("</style>\n</head>\n<body>\n");
    element("h1", title);
    NoticeText.of(study.notices().all()).forEach(notice -> element("aside", notice));
    if (!status.finished()) {
      element("aside", "This study is not finished; its numbers will change.");
    }
    element("h2", "Charts");
    for (ChartSpec chart : charts) {
      chart(chart);
    }
    SummaryTable summary = SummaryTable.of(study);
    techniques.addAll(summary.techniques());
    techniques.addAll(MethodsText.ofDesign(info));
    List<TechniqueText> used = techniques.stream().map(TechniqueText::of).toList();
    element("h2", "Methods");
    element("p", MethodsText.paragraph(study, census));
    if (!used.isEmpty()) {
      element("p", used.stream().map(TechniqueText::sentence).collect(joining(" ")));
    }
    element("h2", "Settings");
    table(
        List.of("Setting", "Values"),
        census.settings().stream()
            .map(
                setting ->
                    List.of(
                        setting.label(),
                        DesignText.values(info, setting) + MethodsText.where(census, setting)))
            .toList(),
        "words");
    element("h2", "Summary");
    element("p", summary.note());
    table(summary.header(), summary.rows(), "numbers");
    element("h2", "Source");
    element(
        "p",
        "Made with Dovecote "
            + BundledResources.VERSION
            + "."
            + info.model()
                .filter(model -> !history.stages().isEmpty())
                .map(model -> " Seed: " + model.seed() + "; " + MethodsText.engine(history) + ".")
                .orElse(""));
    info.model()
        .map(Source.Simulated::citation)
        .filter(citation -> !citation.isEmpty())
        .ifPresent(citation -> element("p", "The model: " + citation));
    List<String> sources =
        used.stream()
            .flatMap(technique -> technique.sources().stream())
            .distinct()
            .sorted()
            .toList();
    if (!sources.isEmpty()) {
      element("h2", "References");
      sources.forEach(source -> element("p", source));
    }
    return page.append("</body>\n</html>\n").toString();
  }

  private void chart(ChartSpec spec) throws IOException {
    try {
      Figure figure = Charts.figure(study, spec);
      techniques.addAll(figure.techniques());
      ByteArrayOutputStream svg = new ByteArrayOutputStream();
      FigureFormat.SVG.write(figure, PageSize.Preset.PAGE.pageSize(), svg);
      page.append("<figure><img alt=\"")
          .append(StringEscapeUtils.escapeHtml4(figure.title() + ". " + figure.caption()))
          .append("\" src=\"data:image/svg+xml;base64,")
          .append(Base64.getEncoder().encodeToString(svg.toByteArray()))
          .append("\"></figure>\n");
    } catch (InputException e) {
      element("aside", spec.name() + " is left out: " + e.getMessage());
    }
  }

  private void table(List<String> header, List<List<String>> rows, String style) {
    page.append("<div class=\"").append(style).append("\"><table>\n<thead><tr>");
    header.forEach(name -> element("th", name));
    page.append("</tr></thead>\n");
    for (List<String> row : rows) {
      page.append("<tr>");
      row.forEach(cell -> element("td", cell));
      page.append("</tr>\n");
    }
    page.append("</table></div>\n");
  }

  private void element(String tag, String text) {
    page.append('<')
        .append(tag)
        .append('>')
        .append(StringEscapeUtils.escapeHtml4(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }
}
