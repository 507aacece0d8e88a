package org.dovecote.ui.study;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.comparison.Comparison;
import org.dovecote.files.FileChecks;
import org.dovecote.library.LibraryEntry;
import org.dovecote.library.StudyLibrary;
import org.dovecote.library.StudyTitles;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Charts of two studies together. Nothing here is saved into either. */
final class ComparisonPage implements Page {
  private final AppContext context;
  private final Comparison both;
  private final ChartList charts;
  private final ChartPane chartPane;
  private final JPanel view = new JPanel(new BorderLayout());

  /** Asks for the other study, and opens the page with this one's charts. */
  static void ask(AppContext context, Study study, List<ChartSpec> ownCharts) {
    StudyLibrary library = context.library();
    context
        .newTask()
        .start(
            () ->
                library.entries().stream()
                    .filter(
                        entry -> entry.readable() && !FileChecks.same(entry.file(), study.file()))
                    .toList(),
            others ->
                choose(context, others).ifPresent(other -> open(context, study, other, ownCharts)));
  }

  private static void open(AppContext context, Study study, Path file, List<ChartSpec> ownCharts) {
    context
        .newTask()
        .start(
            () -> {
              Study other = Study.open(file);
              boolean alike = StudyTitles.of(study).equals(StudyTitles.of(other));
              Function<Study, String> name =
                  each -> alike ? FileChecks.stem(each.file()) : StudyTitles.of(each);
              Comparison both = new Comparison(name.apply(study), study, name.apply(other), other);
              return Map.entry(both, Charts.comparing(both, ownCharts));
            },
            found ->
                context.navigator.show(
                    new ComparisonPage(context, found.getKey(), found.getValue())));
  }

  /** Offers the library before a file chooser, as unnamed studies are kept in an obscure folder. */
  private static Optional<Path> choose(AppContext context, List<LibraryEntry> others) {
    if (!others.isEmpty()) {
      JList<LibraryEntry> list =
          Controls.list("compare.recent", "Your studies", LibraryEntry::title);
      list.setListData(others.toArray(LibraryEntry[]::new));
      list.setSelectedIndex(0);
      JPanel content = Controls.panel("insets 0, wrap 1", "[420!, fill]");
      content.add(new PlainLabel("Which study?").naming(list));
      content.add(new JScrollPane(list), "height 180!");
      int answer = context.dialogs.ask("Compare with", content, "Compare", "Another file…");
      if (answer != 1) {
        return Optional.ofNullable(list.getSelectedValue())
            .filter(entry -> answer == 0)
            .map(LibraryEntry::file);
      }
    }
    return context.dialogs.open("Compare with", "Dovecote study", Study.ENDING);
  }

  private ComparisonPage(AppContext context, Comparison both, List<ChartSpec> specs) {
    this.context = context;
    this.both = both;
    charts = new ChartList(specs);
    chartPane = new ChartPane(context, () -> both, charts);
    WrappedText differences = new WrappedText(both.differences(), TextStyle.MUTED);
    differences.setName("differences");
    JPanel header = Controls.panel("insets 10 16 8 16", "[grow, fill][][]");
    header.setBorder(TextStyle.border(0, 0, 1, 0));
    header.add(PlainLabel.ofUser(both.info().name(), TextStyle.TITLE), "width 0:0:");
    header.add(Controls.primary("export-chart", "Export chart…", this::export));
    header.add(Controls.button("copy", "Copy", this::copy));
    header.add(differences, WrappedText.WIDE + ", newline, span");
    ScrollableColumn side =
        new ScrollableColumn("insets 10 0 10 0, wrap 1, fillx, gapy 4", "[grow, fill]");
    side.add(new PlainLabel("Charts", TextStyle.HEADING), "gapleft 16");
    side.add(charts.view(), "width 0:0:");
    view.add(header, BorderLayout.NORTH);
    view.add(side.asSidebar(), BorderLayout.WEST);
    view.add(chartPane.view(), BorderLayout.CENTER);
    Controls.undoShortcuts(view, charts::undo, charts::redo);
    charts.onSelect(chartPane::show);
    charts.view().setSelectedIndex(0);
  }

  private void export() {
    withFigure(
        figure ->
            new FigureExport(context)
                .save(figure, both.info().name() + "-" + charts.selected().name()));
  }

  private void copy() {
    withFigure(new FigureExport(context)::copy);
  }

  private void withFigure(Consumer<Figure> action) {
    ChartSpec spec = charts.selected();
    context.newTask().start(() -> Charts.figure(both, spec), action);
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return "Compare: " + both.info().name();
  }

  @Override
  public Map<Command, Runnable> commands() {
    return Map.of(
        Command.EXPORT,
        this::export,
        Command.COPY,
        this::copy,
        Command.UNDO,
        charts::undo,
        Command.REDO,
        charts::redo);
  }

  @Override
  public CompletableFuture<?> close() {
    chartPane.stop();
    return Page.super.close();
  }

  @Override
  public String helpTopic() {
    return "charts.md#comparing";
  }
}
