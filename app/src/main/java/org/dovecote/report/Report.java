package org.dovecote.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageRenderer;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.charts.resolve.Findings;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.files.BundledResources;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.prose.AnswerText;
import org.dovecote.prose.Caveats;
import org.dovecote.prose.DesignText;
import org.dovecote.prose.NoticeText;
import org.dovecote.prose.TechniqueText;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.search.Answer;
import org.dovecote.statistics.Technique;
import org.dovecote.table.RunCensus;
import org.dovecote.table.TextTable;

/** Decides what a report says and in which order, whatever its format. */
final class Report {
  /** The width of the text on A4 and on Letter paper. */
  private static final PageSize PICTURE = new PageSize(160, 0, 300, 1);

  /** Methods take up the maps, the tests and the rest in turn. */
  private static final Set<Technique> NEW_PARAGRAPH =
      Set.of(Technique.CUBIC_PATCHES, Technique.WELCH, Technique.SOBOL_INDICES);

  private final ReportSubject subject;
  private final FigureFormat pictures;
  private final Set<ReportTable> wanted;
  private final Map<String, RunCensus> censuses = new LinkedHashMap<>();
  private final Set<Technique> techniques = EnumSet.noneOf(Technique.class);
  private final Set<Measure> charted = new LinkedHashSet<>();
  private final Set<ChartSpec> described = new HashSet<>();
  private final List<Block> chartFindings = new ArrayList<>();
  private final List<Block> figures = new ArrayList<>();
  private int figureCount;
  private int tableCount;

  Report(ReportSubject subject, FigureFormat pictures, Set<ReportTable> wanted) {
    this.subject = subject;
    this.pictures = pictures;
    this.wanted = wanted;
    subject.studies().forEach((name, study) -> censuses.put(name, RunCensus.of(study)));
  }

  List<Block> compose(List<ChartSpec> charts) {
    List<Block> answer = answer();
    charts.forEach(this::addChart);
    List<Measure> all = subject.results().info().shownMeasures();
    List<Measure> main =
        charted.isEmpty() ? all.subList(0, Math.min(1, all.size())) : List.copyOf(charted);
    List<Block> blocks = new ArrayList<>(preface());
    section(blocks, "Findings", findings(answer, main));
    section(blocks, "Charts", figures);
    // The tables come later, but Methods must name their techniques.
    List<Block> settings =
        wanted.contains(ReportTable.SETTINGS)
            ? List.of(numbered(SettingsTable.of(censuses)))
            : List.of();
    List<Block> summary =
        summary(main, all.stream().filter(measure -> !main.contains(measure)).toList());
    section(blocks, "Methods", methods());
    section(blocks, "Settings", settings);
    section(blocks, "References", references());
    section(blocks, "Summary", summary);
    return blocks;
  }

  private static void section(List<Block> blocks, String heading, List<? extends Block> content) {
    if (!content.isEmpty()) {
      blocks.add(new Block.Heading(1, heading));
      blocks.addAll(content);
    }
  }

  private List<Block> preface() {
    List<Block> blocks = new ArrayList<>();
    String question = subject.results().info().title();
    if (!question.isEmpty() && !question.equals(subject.title())) {
      blocks.add(new Block.Paragraph(question));
    }
    subject.notices().forEach(notice -> blocks.add(new Block.Caution(notice)));
    if (!subject.results().isFinished()) {
      blocks.add(
          new Block.Caution(
              (censuses.size() == 1 ? "This study" : "One of the studies")
                  + " is not finished; its numbers will change."
                  + planned()));
    }
    return blocks;
  }

  private String planned() {
    StudyInfo info = subject.results().info();
    return censuses.size() > 1 || subject.isSearch()
        ? ""
        : " Its design has "
            + Numbers.count(info.combinations(), "combination")
            + ", each to be run "
            + DesignText.repetitions(info)
            + ".";
  }

  private void addChart(ChartSpec spec) {
    try {
      Figure figure = Charts.figure(subject.results(), spec).withoutHeading();
      techniques.addAll(figure.techniques());
      PageRenderer page = new PageRenderer(figure, PICTURE);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      pictures.write(figure, PICTURE, file);
      figures.add(
          new Block.Picture(
              ++figureCount,
              figure.captionText(),
              file.toByteArray(),
              page.width(),
              page.height()));
    } catch (InputException e) {
      figures.add(new Block.Caution(spec.name() + " is left out: " + e.getMessage()));
      return;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (spec.parts().isEmpty()) {
      addFindings(spec, "");
    }
    for (int part = 0; part < spec.parts().size(); part++) {
      addFindings(spec.parts().get(part), Figure.letter(part));
    }
  }

  /** Once for each chart, however many figures it is part of. */
  private void addFindings(ChartSpec spec, String letter) {
    if (!described.add(spec)) {
      return;
    }
    ResolvedChart chart = Charts.resolve(subject.results(), spec);
    if (chart.options().contains(ChartOption.MEASURE)) {
      chart.shownMeasures().stream()
          .filter(subject.results().info().shownMeasures()::contains)
          .forEach(charted::add);
    }
    Findings found = chart.findings();
    Optional<Block.Tabular> table =
        found.table().filter(own -> wanted.contains(ReportTable.INDICES)).map(this::numbered);
    table.ifPresent(figures::add);
    if (!found.sentences().isEmpty()) {
      chartFindings.add(
          new Block.Paragraph(
              String.join(" ", found.sentences())
                  + " See Figure "
                  + figureCount
                  + letter
                  + table.map(own -> " and Table " + own.number()).orElse("")
                  + "."));
    }
  }

  private Block.Tabular numbered(TextTable table) {
    return new Block.Tabular(++tableCount, table);
  }

  /** What a search found; nothing for any other study. */
  private List<Block> answer() {
    if (!subject.isSearch()) {
      return List.of();
    }
    AnswerText text = new AnswerText(subject.results().info(), new Answer(subject.results()));
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Paragraph(String.join(" ", text.sentences()))));
    if (!text.answer().confirmed().isEmpty()) {
      blocks.add(numbered(text.table()));
      techniques.addAll(text.answer().techniques());
    }
    return blocks;
  }

  private List<Block> findings(List<Block> answer, List<Measure> measures) {
    List<Block> blocks = new ArrayList<>(answer);
    if (subject.results() instanceof Comparison both) {
      blocks.add(new Block.Paragraph(both.differences()));
    }
    // The highest means of a search are lucky ones.
    if (subject.studies().values().stream()
        .allMatch(study -> study.info().method().search().isEmpty())) {
      ResultFindings.paragraphs(subject, measures, techniques)
          .forEach(text -> blocks.add(new Block.Paragraph(text)));
    }
    blocks.addAll(chartFindings);
    censuses.forEach(
        (name, census) -> {
          Caveats caveats = new Caveats(census);
          String text =
              Stream.of(
                      caveats.failed().stream(),
                      caveats.ofRuns().stream(),
                      caveats.ofMethod().stream(),
                      NoticeText.ofNumbers(census.info().notices()).stream()
                          .filter(note -> !name.isEmpty()))
                  .flatMap(some -> some)
                  .collect(joining(" "));
          if (!text.isEmpty()) {
            blocks.add(
                new Block.Paragraph(
                    (name.isEmpty() ? "Caveats: " : "Caveats for “" + name + "”: ") + text));
          }
        });
    return blocks;
  }

  private List<Block> summary(List<Measure> main, List<Measure> others) {
    return Stream.of(ReportTable.SUMMARY, ReportTable.OTHERS)
        .filter(wanted::contains)
        .flatMap(
            table ->
                SummaryTables.of(
                    subject.results(), table == ReportTable.SUMMARY ? main : others, techniques)
                    .stream())
        .<Block>map(this::numbered)
        .toList();
  }

  /** What two studies have in common is said once. */
  private List<Block> methods() {
    List<Block> blocks = new ArrayList<>();
    Set<String> said = new HashSet<>();
    subject
        .studies()
        .forEach(
            (name, study) -> {
              List<String> own = MethodsText.paragraphs(study, requireNonNull(censuses.get(name)));
              if (!name.isEmpty()) {
                blocks.add(new Block.Heading(2, name));
              }
              if (own.stream().anyMatch(said::contains)) {
                blocks.add(
                    new Block.Paragraph(
                        said.containsAll(own)
                            ? "As above, with the settings of this study."
                            : "As above, except for the following."));
              }
              own.stream().filter(said::add).forEach(text -> blocks.add(new Block.Paragraph(text)));
              techniques.addAll(MethodsText.ofDesign(study.info()));
            });
    if (censuses.size() > 1) {
      blocks.add(new Block.Heading(2, "Statistics"));
    }
    techniques.stream()
        .collect(
            Collectors.groupingBy(
                technique ->
                    NEW_PARAGRAPH.stream().filter(start -> start.compareTo(technique) <= 0).count(),
                TreeMap::new,
                Collectors.mapping(
                    technique -> TechniqueText.of(technique).sentence(), joining(" "))))
        .values()
        .forEach(text -> blocks.add(new Block.Paragraph(text)));
    blocks.add(
        new Block.Paragraph(
            "The analysis was made with Dovecote " + BundledResources.VERSION + "."));
    return blocks;
  }

  private List<Block.Reference> references() {
    return Stream.concat(
            subject.studies().values().stream()
                .flatMap(study -> study.info().model().stream())
                .map(Source.Simulated::citation),
            techniques.stream()
                .flatMap(technique -> TechniqueText.of(technique).sources().stream()))
        .filter(source -> !source.isEmpty())
        .distinct()
        .sorted()
        .map(Block.Reference::new)
        .toList();
  }
}
