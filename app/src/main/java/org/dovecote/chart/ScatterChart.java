package org.dovecote.chart;

import static org.dovecote.design.ChartOption.CURVES;
import static org.dovecote.design.ChartOption.MAX;
import static org.dovecote.design.ChartOption.MEASURE;
import static org.dovecote.design.ChartOption.MIN;
import static org.dovecote.design.ChartOption.PALETTE;
import static org.dovecote.design.ChartOption.PANELS;
import static org.dovecote.design.ChartOption.TITLE;
import static org.dovecote.design.ChartOption.X;
import static org.dovecote.design.ChartOption.X_LABEL;
import static org.dovecote.design.ChartOption.Y_LABEL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dovecote.design.ChartOption;
import org.dovecote.figure.Extent;
import org.dovecote.figure.Figure;
import org.dovecote.model.Measure;
import org.dovecote.study.Study;

/**
 * A dot for each combination: a measure against one setting, whatever the other sampled ones are.
 */
final class ScatterChart implements Chart {
  @Override
  public List<ChartOption> options() {
    return List.of(MEASURE, X, CURVES, PANELS, PALETTE, TITLE, X_LABEL, Y_LABEL, MIN, MAX);
  }

  @Override
  public Optional<String> obstacle(Study study) {
    return study.info().varied().isEmpty()
        ? Optional.of(
            "A scatter chart needs a varied setting, and this study has none; vary or sample one.")
        : Optional.empty();
  }

  @Override
  public Figure figure(Selection selection) {
    SettingAxis x = new SettingAxis(selection.role(X).orElseThrow());
    Facets<List<Mark>> marks = new Facets<>(selection, ArrayList::new);
    Caption caption = Mark.gather(selection, x, x, marks);
    CurvePanels panels = new CurvePanels(selection);
    for (Facets.Facet<List<Mark>> facet : marks.all()) {
      panels.add(
          facet.panel(),
          new Curve(
              marks.curves.label(facet.curve()),
              facet.data().stream()
                  .map(mark -> new Curve.Knot(x.place(mark.x()), mark.mean()))
                  .toList(),
              Curve.Look.DOTS,
              facet.curve(),
              marks.curves.size()));
    }
    Measure measure = selection.measure();
    Extent wide = x.extent();
    Extent tall = Extent.of(panels.ys());
    panels.probe(
        panel ->
            (across, up) ->
                marks
                    .curves
                    .indices()
                    .boxed()
                    .flatMap(curve -> marks.get(panel, curve).stream())
                    .min(
                        Comparator.comparingDouble(
                            mark ->
                                Math.hypot(
                                    (x.place(mark.x()) - across) / wide.length(),
                                    (mark.mean() - up) / tall.length())))
                    .map(mark -> mark.hit(x.setting().describe(mark.x()), measure)));
    return panels.figure(
        measure.label(),
        caption.text("Each dot is the mean of " + Mark.runs(marks)),
        () -> x.axis(selection.text(X_LABEL, x.setting().label()), wide.padded(0.03)),
        panels::measureAxis,
        Mark.table(marks, measure, x, x));
  }
}
