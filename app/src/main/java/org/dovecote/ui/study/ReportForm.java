package org.dovecote.ui.study;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.report.ReportFormat;
import org.dovecote.report.ReportSubject;
import org.dovecote.report.ReportTable;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;

/** Asks for a report's format, charts and tables, and writes it. */
final class ReportForm {
  private static final String FORMAT = "report.format";

  private final AppContext context;
  private final ReportSubject subject;
  private final List<ChartSpec> charts;
  private final List<JCheckBox> chartTicks = new ArrayList<>();
  private final Map<ReportTable, JCheckBox> tableTicks = new EnumMap<>(ReportTable.class);
  private final Set<ReportTable> touched = EnumSet.noneOf(ReportTable.class);

  ReportForm(AppContext context, ReportSubject subject, List<ChartSpec> charts) {
    this.context = context;
    this.subject = subject;
    this.charts = charts;
  }

  void ask() {
    List<ReportFormat> formats = List.of(ReportFormat.values());
    DropDown<ReportFormat> format =
        new DropDown<>(
            FORMAT,
            "Format",
            formats,
            Names.lookUp(context.preferences.get(FORMAT, ""), formats, Names::of)
                .orElse(ReportFormat.DOCX),
            ReportFormat::label,
            this::tickUsualTables);
    JPanel form = Controls.panel("insets 0, wrap 2, gapx 20", "[250!, fill][fill]");
    form.add(
        new PlainLabel("Every report has its findings, methods and references.", TextStyle.MUTED),
        "span");
    form.add(new PlainLabel("Format").naming(format), "split 2, growx 0");
    form.add(format, "wrap 10");
    form.add(chartList(), "top, hmax 340");
    form.add(tableList(), "top");
    tickUsualTables(format.picked());
    if (context.dialogs.ask("Report", form, "Save…") == 0) {
      context.preferences.set(FORMAT, format.picked().ending());
      context
          .dialogs
          .save(
              "Save a report",
              subject.title() + "-report",
              format.picked().label(),
              format.picked().ending(),
              formats.stream().map(ReportFormat::ending).toList())
          .ifPresent(this::write);
    }
  }

  private JComponent chartList() {
    ScrollableColumn list = new ScrollableColumn("insets 0, wrap 1, fillx", "[grow, fill]");
    list.add(new PlainLabel("Charts", TextStyle.HEADING));
    for (ChartSpec chart : charts) {
      JCheckBox tick =
          Controls.check("report.chart." + (chartTicks.size() + 1), chart.name(), true, on -> {});
      chartTicks.add(tick);
      list.add(tick, "width 0:0:");
    }
    JScrollPane scroll = list.scrolling();
    scroll.setPreferredSize(new Dimension(0, list.getPreferredSize().height + 2));
    return scroll;
  }

  private JPanel tableList() {
    JPanel list = Controls.panel("insets 0, wrap 1", "[fill]");
    list.add(new PlainLabel("Tables", TextStyle.HEADING));
    for (ReportTable table : ReportTable.values()) {
      JCheckBox tick =
          Controls.check(
              "report.table." + Names.of(table), table.label(), false, on -> touched.add(table));
      tableTicks.put(table, tick);
      list.add(tick);
    }
    list.add(
        new PlainLabel(
            "A table of means has a row for each of "
                + Numbers.count(subject.results().info().combinations(), "combination")
                + ".",
            TextStyle.MUTED));
    return list;
  }

  private void tickUsualTables(ReportFormat format) {
    tableTicks.forEach(
        (table, tick) ->
            tick.setSelected(
                touched.contains(table) ? tick.isSelected() : table.isUsual(subject, format)));
  }

  private void write(Path file) {
    List<ChartSpec> chosen =
        IntStream.range(0, charts.size())
            .filter(index -> chartTicks.get(index).isSelected())
            .mapToObj(charts::get)
            .toList();
    Set<ReportTable> tables =
        tableTicks.entrySet().stream()
            .filter(entry -> entry.getValue().isSelected())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    context.write(file, () -> ReportFormat.of(file).write(subject, chosen, tables, file));
  }
}
