package org.dovecote.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.prose.DesignText;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.History;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.table.CombinationSummary;
import org.dovecote.table.RunCensus;

/** Writes the page. It has no scripts and refers to nothing outside itself. */
public final class HtmlReport {
  private static final int MAX_SUMMARY_ROWS = 2000;

  private final Study study;
  private final StudyInfo info;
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
    element("h2", "Methods");
    element("p", MethodsText.paragraph(study, census));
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
    summary();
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
    return page.append("</body>\n</html>\n").toString();
  }

  private void chart(ChartSpec spec) throws IOException {
    try {
      Figure figure = Charts.figure(study, spec);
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

  private void summary() {
    List<Measure> measures = info.shownMeasures();
    List<List<String>> rows = new ArrayList<>();
    CombinationSummary.forEach(
        study,
        measures,
        combination -> rows.size() < MAX_SUMMARY_ROWS,
        summary ->
            rows.add(
                Stream.of(
                        info.varied().stream()
                            .map(
                                setting ->
                                    Optional.ofNullable(summary.combination().get(setting))
                                        .map(setting.parameter()::display)
                                        .orElse("")),
                        Stream.of(Long.toString(summary.runs())),
                        summary.estimates().stream()
                            .map(
                                estimate ->
                                    Numbers.rounded(estimate.mean(), 4)
                                        + (estimate.halfWidth() > 0
                                            ? " ± " + Numbers.rounded(estimate.halfWidth(), 2)
                                            : "")))
                    .flatMap(cells -> cells)
                    .toList()));
    element(
        "p",
        "Means, with the half-width of the 95% interval where runs differed."
            + (rows.size() < MAX_SUMMARY_ROWS
                ? ""
                : " These are the first "
                    + Numbers.count(MAX_SUMMARY_ROWS)
                    + " of "
                    + Numbers.count(info.combinations(), "combination")
                    + "; export the summary table for all of them."));
    table(
        Stream.of(
                info.varied().stream().map(StudySetting::shortName),
                Stream.of("Runs"),
                measures.stream().map(Measure::label))
            .flatMap(names -> names)
            .toList(),
        rows.subList(0, Math.min(rows.size(), MAX_SUMMARY_ROWS)),
        "numbers");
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
