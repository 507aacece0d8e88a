package org.dovecote.charts.resolve;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.prose.Caveats;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.Notice;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.table.RunCensus;

/** What a chart says of itself. All of it comes from the runs that the chart has read. */
public record CaptionWriter(ResolvedChart chart, RunCensus census, boolean finished) {
  /** After the chart's own words come every setting that a reader could not assume, and caveats. */
  public String text(String lead) {
    return text(lead, List.of());
  }

  /** With sentences of the chart's own before the caveats. */
  public String text(String lead, List<String> own) {
    List<String> settings = new ArrayList<>();
    census.settings().stream()
        .filter(setting -> !chart.shows(setting.id()))
        .forEach(setting -> describe(setting).ifPresent(settings::add));
    String pooled =
        census.varied().stream()
            .filter(setting -> census.info().sampled(setting) && !chart.shows(setting.id()))
            .map(setting -> Names.inSentence(setting.shortName()))
            .collect(joining(", "));
    if (!pooled.isEmpty() && chart.spec().kind() != ChartKind.SENSITIVITY) {
      settings.add(
          (chart.options().contains(ChartOption.REPETITION)
                  ? "each panel at its first sampled "
                  : "over the whole sample of ")
              + pooled);
    }
    String averaged =
        chart.averaged().isEmpty()
            ? ""
            : "; averaged over "
                + Names.listed(chart.averaged().stream().map(this::averagedValues).toList());
    List<String> notes =
        Stream.of(
                own.stream(),
                symbols(),
                chart.results().captionNotes().stream(),
                blanks(),
                new Caveats(census).brief().stream(),
                new Caveats(census)
                        .gaps(
                            chart.options().contains(ChartOption.MARKS)
                                ? List.of(chart.measure())
                                : List.of())
                        .stream(),
                history())
            .flatMap(some -> some)
            .toList();
    return lead
        + averaged
        + (settings.isEmpty() ? "" : "; " + String.join(", ", settings))
        + "."

        // On a line of their own, or "noise = 5. 11 of 12 runs" would read as 5.11.
        + (notes.isEmpty() ? "" : "\n" + String.join(" ", notes));
  }

  private Optional<String> describe(StudySetting asRun) {
    StudyInfo info = census.info();
    if (asRun.varies()) {
      boolean byCondition =
          !info.method().condition().isEmpty() && info.method().subExperiments() == 0;
      return info.sampled(asRun)
          ? Optional.empty()
          : Optional.of(
              asRun.shortName()
                  + (byCondition
                      ? " follows from " + info.conditionInWords()
                      : " changes with the settings shown"));
    }
    Value value = asRun.values().get(0);
    boolean assumed =
        value.equals(asRun.parameter().defaultValue())
            && !asRun.hasSymbol()
            && !info.setting(asRun.id()).orElseThrow().varies();
    return assumed ? Optional.empty() : Optional.of(asRun.describe(value));
  }

  private Stream<String> history() {
    return Stream.concat(
        NoticeText.of(
            census.info().notices(),
            chart.spec().kind() == ChartKind.SERIES
                ? Set.of(Notice.Subject.RESULTS, Notice.Subject.RECORDS_OVER_TIME)
                : Set.of(Notice.Subject.RESULTS))
            .stream(),
        finished ? Stream.empty() : Stream.of("The study is not finished."));
  }

  private String averagedValues(StudySetting setting) {
    return "the " + Numbers.count(setting.values().size(), "value") + " of " + quoted(setting);
  }

  /** A legend has room only for a symbol. */
  private Stream<String> symbols() {
    return Stream.concat(chart.role(ChartOption.CURVES).stream(), chart.averaged().stream())
        .filter(StudySetting::hasSymbol)
        .map(setting -> setting.id() + " is the " + Names.inSentence(setting.plainLabel()) + ".");
  }

  private Stream<String> blanks() {
    return Stream.concat(
        census.info().settings().stream()
            .filter(
                setting ->
                    chart.shows(setting.id())
                        && census.sometimesInapplicable().contains(setting.id()))
            .map(
                setting ->
                    "Runs to which "
                        + quoted(setting)
                        + " does not apply are shown at each of its values."),
        chart.required().stream()
            .map(setting -> "Any run with no value of " + quoted(setting) + " is left out."));
  }

  private static String quoted(StudySetting setting) {
    return setting.hasSymbol() ? setting.id() : "“" + setting.label() + "”";
  }
}
