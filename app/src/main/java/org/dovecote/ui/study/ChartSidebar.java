package org.dovecote.ui.study;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;

/** The list of a page's charts, with the menu that adds, combines and removes them. */
record ChartSidebar(AppContext context, ChartList charts, Supplier<List<ChartSpec>> offered) {
  ScrollableColumn column() {
    ScrollableColumn side =
        new ScrollableColumn("insets 10 0 10 0, wrap 1, fillx, gapy 4", "[grow, fill]");
    JButton add = Controls.menuButton("chart-menu", "Add or remove", this::menu);
    add.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    side.add(new PlainLabel("Charts", TextStyle.HEADING), "gapleft 16");
    side.add(charts.view(), "width 0:0:");
    side.add(add, "growx 0, gap 8 push");
    return side;
  }

  private List<JMenuItem> menu() {
    List<JMenuItem> items = new ArrayList<>();
    offered
        .get()
        .forEach(
            chart ->
                items.add(
                    Controls.item(
                        "add." + Names.of(chart.kind()),
                        "Add: " + chart.kind().label(),
                        () -> charts.add(chart))));
    JMenuItem combine =
        Controls.item(
            "combine",
            "Combine charts in one figure…",
            () ->
                PartsForm.ask(context, charts.all(), ChartSpec.of(ChartKind.COMBINED))
                    .ifPresent(charts::add));
    combine.setEnabled(charts.all().size() > 1);
    JMenuItem remove =
        Controls.item(
            "remove-chart",
            "Remove the selected chart",
            () -> {
              context.navigator.announce(
                  "Removed "
                      + InputException.quote(charts.selected().name())
                      + ". Undo brings it back.");
              charts.removeSelected();
            });
    remove.setEnabled(!charts.view().isSelectionEmpty() && charts.all().size() > 1);
    items.addAll(List.of(combine, remove));
    return items;
  }
}
