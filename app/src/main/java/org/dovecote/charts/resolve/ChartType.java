package org.dovecote.charts.resolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Palette;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.model.Measure;
import org.dovecote.results.Results;

/** One kind of chart. */
public interface ChartType {
  /** The options that mean something to it, in the order in which a form shows them. */
  List<ChartOption<?>> options();

  /** Why this study cannot have such a chart: a sentence with the remedy. */
  Optional<String> whyUnavailable(Results results);

  /** The roles that must have a setting, and get the likeliest if none is named. */
  default List<ChartOption<String>> axes() {
    return Stream.of(ChartOption.X, ChartOption.Y).filter(options()::contains).toList();
  }

  /** Whether an optional vertical axis gets a setting if none is named and one is left. */
  default boolean prefersTwoAxes() {
    return false;
  }

  /** Whether it finds a place for every varied setting by itself, so that none is held. */
  default boolean showsEverySetting() {
    return false;
  }

  /** The measures that it can show. */
  default List<Measure> measures(Results results) {
    return results.info().shownMeasures();
  }

  /** Its own defaults for options that have choices, where the first choice does not suit it. */
  default ChartSpec defaults(ResolvedChart chart) {
    boolean distinct =
        !options().contains(ChartOption.SCALE_LABEL)
            && chart.groups(ChartOption.CURVES).size()
                    * (options().contains(ChartOption.ALSO) ? chart.shownMeasures().size() : 1)
                <= Palette.DISTINCT_COLOURS;
    return ChartSpec.of(chart.spec().kind())
        .with(ChartOption.PALETTE, distinct ? PaletteName.DISTINCT : PaletteName.VIRIDIS);
  }

  Figure figure(ResolvedChart chart);

  /** Only of a chart whose figure could be made. */
  default Findings findings(ResolvedChart chart) {
    return Findings.NONE;
  }
}
