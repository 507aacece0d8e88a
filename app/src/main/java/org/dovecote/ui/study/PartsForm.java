package org.dovecote.ui.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;

/** Asks which charts a combined figure is made of. They are lettered in the order of ticking. */
final class PartsForm {
  private PartsForm() {}

  static Optional<ChartSpec> ask(AppContext context, List<ChartSpec> charts, ChartSpec figure) {
    List<ChartSpec> offered =
        Stream.concat(charts.stream(), figure.parts().stream())
            .filter(chart -> chart.kind() != ChartKind.COMBINED)
            .distinct()
            .toList();
    List<ChartSpec> chosen = new ArrayList<>(figure.parts());
    Map<ChartSpec, PlainLabel> letters = new HashMap<>();
    Runnable letter =
        () ->
            letters.forEach(
                (chart, label) ->
                    label.setText(
                        chosen.contains(chart) ? Figure.letter(chosen.indexOf(chart)) : ""));
    JPanel form = Controls.panel("insets 0, wrap 2", "[26!][grow, fill]");
    form.add(
        Dialogs.wrappedText(
            "Tick the charts in the order in which they should stand. When you later edit one of"
                + " them, the figure follows."),
        "span");
    for (ChartSpec chart : offered) {
      PlainLabel label = new PlainLabel("", TextStyle.HEADING);
      letters.put(chart, label);
      form.add(label);
      form.add(
          Controls.check(
              "part." + letters.size(),
              chart.name(),
              chosen.contains(chart),
              ticked -> {
                chosen.removeIf(chart::equals);
                if (ticked) {
                  chosen.add(chart);
                }
                letter.run();
              }),
          "width 0:0:");
    }
    letter.run();
    return context.dialogs.form(
        "Combine charts in one figure", form, "Combine", () -> figure.withParts(chosen));
  }
}
