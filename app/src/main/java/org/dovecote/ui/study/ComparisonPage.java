package org.dovecote.ui.study;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.library.StudyLibrary;
import org.dovecote.report.ReportSubject;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.DocumentPage;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.library.StudyActions;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import picocli.CommandLine.Command;

/** Charts of two studies together. They are saved in the comparison, and neither study changes. */
public final class ComparisonPage implements DocumentPage {
  private final AppContext context;
  private final ChartList charts;
  private final ChartSaver saver;
  private final ChartPane chartPane;
  private final BackgroundTask reading;
  private final JPanel view = new JPanel(new BorderLayout());
  private final PlainLabel heading = PlainLabel.ofUser("", TextStyle.TITLE);
  private final WrappedText differences = new WrappedText("", TextStyle.MUTED);
  private ComparisonOverview overview;

  public ComparisonPage(AppContext context, ComparisonOverview first) {
    this.context = context;
    overview = first;
    reading = context.newTask();
    charts = new ChartList(first.charts());
    saver =
        new ChartSaver(
            context, charts, () -> CompletableFuture.completedFuture(true), first::saved);
    chartPane = new ChartPane(context, () -> overview.both(), charts);
    heading.setName("heading");
    differences.setName("differences");

    JPanel header = Controls.panel("insets 10 16 8 16", "[grow, fill][][][][]");
    header.setBorder(TextStyle.border(0, 0, 1, 0));
    header.add(heading, "width 0:0:");
    header.add(Controls.primary("export-chart", "Export chart…", this::export));
    header.add(Controls.button("copy", "Copy", this::copy));
    header.add(Controls.button("report", "Report…", this::report));
    header.add(
        Controls.menuButton(
            "comparison-menu",
            "Comparison",
            () -> new StudyActions(context, file(), title()).menu()));
    header.add(differences, WrappedText.WIDE + ", newline, span");

    view.add(header, BorderLayout.NORTH);
    view.add(
        new ChartSidebar(context, charts, () -> overview.offered()).column().asSidebar(),
        BorderLayout.WEST);
    view.add(chartPane.view(), BorderLayout.CENTER);
    Controls.undoShortcuts(view, charts::undo, charts::redo);
    showHeading();
    charts.onSelect(chartPane::show);
    charts.view().setSelectedIndex(0);
  }

  private void showHeading() {
    heading.setText(title());
    differences.show(overview.both().differences(), TextStyle.MUTED);
  }

  private void export() {
    withFigure(
        figure -> new FigureExport(context).save(figure, title() + "-" + charts.selected().name()));
  }

  private void copy() {
    withFigure(new FigureExport(context)::copy);
  }

  private void report() {
    new ReportForm(context, ReportSubject.of(title(), overview.both()), charts.all()).ask();
  }

  private void withFigure(Consumer<Figure> action) {
    Comparison both = overview.both();
    ChartSpec spec = charts.selected();
    context.newTask().start(() -> Charts.figure(both, spec), action);
  }

  @Override
  public Path file() {
    return overview.saved().file();
  }

  @Override
  public void reload() {
    Path file = file();
    StudyLibrary library = context.library();
    reading.start(
        () -> ComparisonOverview.read(file, library),
        read -> {
          overview = read;
          showHeading();
          context.navigator.retitle(this);
          chartPane.refresh();
        },
        failure -> {
          context.navigator.close(this);
          context.showError(failure);
        });
  }

  /** Either study may have grown, moved or gone meanwhile. */
  @Override
  public void shown() {
    reload();
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return overview.title();
  }

  @Override
  public Map<Command, Runnable> commands() {
    return Map.of(
        Command.EXPORT,
        this::export,
        Command.COPY,
        this::copy,
        Command.REPORT,
        this::report,
        Command.UNDO,
        charts::undo,
        Command.REDO,
        charts::redo);
  }

  @Override
  public CompletableFuture<?> close() {
    reading.cancel();
    chartPane.stop();
    return saver.flush();
  }

  @Override
  public String helpTopic() {
    return "comparing.md";
  }
}
