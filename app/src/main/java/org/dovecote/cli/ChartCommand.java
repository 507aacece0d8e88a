package org.dovecote.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.FigureFormat;
import org.dovecote.charts.figure.PageSize;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Names;
import org.dovecote.replay.GalleryPictures;
import org.dovecote.results.Results;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "chart",
    description =
        "Draw a chart as .png, .svg or .pdf, or write its numbers as .csv or .xlsx. Options left"
            + " out are as in the window.")
final class ChartCommand extends Subcommand {
  private final Map<ChartOption<?>, String> options =
      new TreeMap<>(Comparator.comparingInt(ChartOption.all()::indexOf));

  @Parameters(paramLabel = "STUDY", description = "The study file.")
  private Path file;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "contour, difference, line, threshold, effects, spread, time_map, series, satisfaction,"
              + " degrees, correlation, network, lattice, scatter, sensitivity, phase, triangle,"
              + " fixation, distribution, gallery or combined. A gallery plays runs again.")
  private @Nullable String kind;

  @Option(
      names = "--hold",
      paramLabel = "NAME=VALUE",
      description = "Hold a further varied setting at this value.")
  private Map<String, String> held = new LinkedHashMap<>();

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description =
          "Any other chart option: statistic, level, marks, lines, also, average, title, caption,"
              + " show_title, show_caption, x_label, y_label, scale_label, curve_names, letters,"
              + " type_size, min, max, levels, contours, region, points, palette, reverse, style,"
              + " axes, cumulative, fits, fit_curve, runs or repetition.")
  private Map<String, String> others = new LinkedHashMap<>();

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description = "page (the default), column, slide, or millimetres such as 120x90.")
  private String size = "page";

  @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG.")
  private String dpi = "";

  @Option(
      names = "--with",
      paramLabel = "STUDY",
      description =
          "Bring in another study. Which one a run is from is then a setting called study.")
  private @Nullable Path other;

  @Option(
      names = "--combine",
      paramLabel = "CHART",
      split = ",",
      description =
          "Put these charts in one figure, each by its number in the study's list, its name or its"
              + " kind.")
  private List<String> parts = new ArrayList<>();

  @Mixin private OutputOptions out;
  @Mixin private StudyModelOptions model;

  @Option(
      names = "--between",
      paramLabel = "NAME=A,B",
      description = "For a difference map: the results at B less those at A.")
  void between(String contrast) {
    options.put(ChartOption.BETWEEN, contrast);
  }

  @Option(
      names = "--x",
      paramLabel = "NAME",
      description = "The setting along the horizontal axis.")
  void x(String name) {
    options.put(ChartOption.X, name);
  }

  @Option(names = "--y", paramLabel = "NAME", description = "The setting along the vertical axis.")
  void y(String name) {
    options.put(ChartOption.Y, name);
  }

  @Option(names = "--measure", paramLabel = "NAME", description = "The measure to show.")
  void measure(String name) {
    options.put(ChartOption.MEASURE, name);
  }

  @Option(
      names = "--panels",
      paramLabel = "NAME",
      description = "The setting with a panel for each value, or none.")
  void panels(String name) {
    options.put(ChartOption.PANELS, name);
  }

  @Option(
      names = "--curves",
      paramLabel = "NAME",
      description = "The setting with a curve for each value, or none.")
  void curves(String name) {
    options.put(ChartOption.CURVES, name);
  }

  @Override
  public void run() {
    FigureFormat format = out.isStandardOutput() ? FigureFormat.CSV : FigureFormat.of(out.path());
    PageSize pageSize = paper();
    Study study = Study.open(file);
    Results results = other == null ? study : compared(study, other);
    ResolvedChart chart = Charts.resolve(results, spec(study, results));
    // Only a gallery that is asked for by name may run the model.
    if (kind != null && chart.spec().kind() == ChartKind.GALLERY) {
      try (ProgressLine line = new ProgressLine(terminal())) {
        GalleryPictures.make(
            study,
            chart,
            () -> model.models(terminal()),
            share -> line.show(share, "making the pictures"));
      }
    }
    Figure figure = chart.figure();
    options.keySet().stream()
        .filter(option -> !chart.options().contains(option))
        .forEach(
            option ->
                terminal()
                    .notice(
                        "A "
                            + Names.of(chart.spec().kind())
                            + " chart has no "
                            + option.id()
                            + " option, so it is passed over."));
    chart.heldSettings().stream()
        .filter(
            heldSetting ->
                Names.lookUp(heldSetting.setting().id(), held.keySet(), name -> name).isEmpty())
        .forEach(
            heldSetting ->
                terminal()
                    .notice(
                        heldSetting.setting().id()
                            + " is held at "
                            + heldSetting.value()
                            + "; choose another value with --hold."));
    chart.spec().held().keySet().stream()
        .filter(id -> chart.shows(id) && Names.lookUp(id, held.keySet(), name -> name).isPresent())
        .forEach(
            id ->
                terminal()
                    .notice(
                        "The chart shows every value of "
                            + id
                            + ", so --hold is passed over for it."));
    if (chart.spec().kind() == ChartKind.THRESHOLD) {
      terminal().notice(figure.caption());
    }
    out.write(terminal(), file, stream -> format.write(figure, pageSize, stream));
  }

  private Comparison compared(Study study, Path second) {
    Comparison both =
        new Comparison(FileChecks.stem(file), study, FileChecks.stem(second), Study.open(second));
    terminal().notice(both.differences());
    return both;
  }

  private ChartSpec spec(Study study, Results results) {
    List<ChartSpec> saved = Charts.of(study, study.metadata().charts());
    others.forEach((name, text) -> options.put(ChartOption.named(name), text));
    ChartKind chosen =
        !parts.isEmpty()
            ? ChartKind.COMBINED
            : kind != null
                ? Names.find("kind of chart", kind, ChartKind.values())
                : options.containsKey(ChartOption.BETWEEN)
                    ? ChartKind.DIFFERENCE
                    : saved.stream().map(ChartSpec::kind).findFirst().orElse(ChartKind.CONTOUR);
    ChartSpec spec =
        Charts.savedOrDefault(saved, chosen, Optional.ofNullable(options.get(ChartOption.MEASURE)));
    UnaryOperator<ChartSpec> forResults =
        own -> results instanceof Comparison both ? Charts.comparing(both, own) : own;
    List<ChartSpec> ownParts =
        parts.isEmpty()
            ? spec.parts()
            : parts.stream().map(name -> Charts.named(saved, name)).toList();
    spec =
        ownParts.isEmpty()
            ? forResults.apply(spec)
            : (parts.isEmpty() ? spec : ChartSpec.of(chosen))
                .withParts(ownParts.stream().map(forResults).toList());
    for (Map.Entry<ChartOption<?>, String> option : options.entrySet()) {
      spec = Charts.change(spec, option.getKey(), option.getValue());
    }
    // Charts.change may clear other options, so set them all again: none given here may be lost.
    for (Map.Entry<ChartOption<?>, String> option : options.entrySet()) {
      spec = spec.withText(option.getKey(), option.getValue());
    }
    if (chosen == ChartKind.THRESHOLD) {
      // To hold a setting asks for one threshold, whatever the saved chart does with that setting.
      for (ChartOption<String> role :
          List.of(ChartOption.Y, ChartOption.CURVES, ChartOption.PANELS)) {
        if (!options.containsKey(role)
            && spec.get(role)
                .flatMap(id -> Names.lookUp(id, held.keySet(), name -> name))
                .isPresent()) {
          spec = spec.with(role, ChartSpec.NONE);
        }
      }
    }
    for (Map.Entry<String, String> hold : held.entrySet()) {
      spec =
          spec.holding(
              Names.find("setting", hold.getKey(), results.info().settings(), StudySetting::id)
                  .id(),
              hold.getValue());
    }
    return spec;
  }

  private PageSize paper() {
    String[] sides = size.split("x", -1);
    return sides.length == 2
        ? PageSize.Preset.PAGE.pageSize().with(sides[0], sides[1], dpi)
        : Names.find("size", size, PageSize.Preset.values()).pageSize().with("", "", dpi);
  }
}
