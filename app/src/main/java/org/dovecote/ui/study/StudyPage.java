package org.dovecote.ui.study;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.library.StudyTitles;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Notice;
import org.dovecote.results.Source;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.table.StudyTable;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.DocumentPage;
import org.dovecote.ui.context.ModelGate;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.importing.ResultsImportFlow;
import org.dovecote.ui.library.StudyActions;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import picocli.CommandLine.Command;

/** The results screen. */
public final class StudyPage implements DocumentPage {
  private static final int REFRESH_MILLIS = 700;
  private static final int LARGE_STUDY = 20_000;

  private final AppContext context;
  private final StudySession session;
  private final ChartList charts;
  private final ChartSaver saver;
  private final ExportActions exports;
  private final ChartPane chartPane;
  private final TablePane tablePane;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel middle = new JPanel(new CardLayout());

  private final JList<StudyTable> tables = Controls.list("tables", "Tables", StudyTable::label);
  private final NoticeBar notices;
  private final Timer refresher = new Timer(REFRESH_MILLIS, event -> refresh());
  private boolean hadShares;
  private int picturesWhenDrawn;
  private long savedWhenDrawn;
  private StudyOverview overviewWhenDrawn;

  /**
   * Timer ticks to skip before redrawing, so that drawing a large study does not slow its sweep.
   */
  private int ticksToSkip;

  public StudyPage(AppContext context, StudySession session) {
    this.context = context;
    this.session = session;
    notices = new NoticeBar(session);
    overviewWhenDrawn = session.overview();
    hadShares = hasShares();
    charts = new ChartList(session.overview().charts());
    saver = new ChartSaver(context, charts, session::saving, () -> session.study().metadata());
    exports = new ExportActions(context, session);
    chartPane = new ChartPane(context, new StudyChartSource(context, session), charts);
    tablePane = new TablePane(context, session);
    middle.add(chartPane.view(), "chart");
    middle.add(tablePane.view(), "table");
    view.add(header(), BorderLayout.NORTH);
    view.add(sidebar(), BorderLayout.WEST);
    view.add(middle, BorderLayout.CENTER);
    view.add(footer(), BorderLayout.SOUTH);
    session.onChange(this::sessionChanged);
    savedWhenDrawn = session.progress().saved();
    sessionChanged();
    (charts.all().isEmpty() ? tables : charts.view()).setSelectedIndex(0);
    Controls.undoShortcuts(view, charts::undo, charts::redo);
    refresher.start();
  }

  private JPanel header() {
    JPanel header = Controls.panel("insets 10 16 8 16", "[grow, fill][][][][][]");
    header.setBorder(TextStyle.border(0, 0, 1, 0));
    PlainLabel heading = PlainLabel.ofUser("", TextStyle.TITLE);
    heading.setName("heading");
    WrappedText question = new WrappedText("", TextStyle.TEXT);
    Runnable update =
        () -> {
          String asked = session.study().info().title();
          heading.setText(title());
          question.show(asked.equals(title()) ? "" : asked, TextStyle.TEXT);
        };
    session.onChange(update);
    update.run();
    header.add(heading, "width 0:0:");
    header.add(Controls.primary("export-chart", "Export chart…", this::exportChart));
    header.add(Controls.button("copy", "Copy", this::copy));
    header.add(Controls.button("export-table", "Export numbers…", this::exportTable));
    header.add(Controls.button("report", "Report…", () -> exports.report(charts.all())));
    header.add(Controls.menuButton("study-menu", "Study", this::studyMenu));
    header.add(question, WrappedText.WIDE + ", newline, span");

    return header;
  }

  /** Notices come and go, so they stand below the controls. */
  private JPanel footer() {
    JPanel footer = Controls.panel("insets 0, wrap 1, gap 0", "[grow, fill]");
    footer.setBorder(TextStyle.border(1, 0, 0, 0));
    footer.add(notices.view(), WrappedText.WIDE + ", gap 16 16 8 0");
    footer.add(StatusBar.of(context, session), "width 0:0:");
    return footer;
  }

  private void confirmRoles() {
    Path file = session.study().file();
    context
        .newTask()
        .start(
            () -> {
              try (StudyWriter writer = StudyWriter.open(file)) {
                writer.confirmRoles();
                return file;
              }
            },
            confirmed -> session.reload());
  }

  private List<JMenuItem> studyMenu() {
    List<JMenuItem> items =
        new ArrayList<>(
            List.of(
                Controls.item(
                    "compare",
                    "Compare with…",
                    () -> new ComparisonOpening(context).ask(session.study(), charts.all())),
                Controls.item("send-copy", "Send a copy…", onceSaved(exports::sendCopy)),
                Controls.item("move-study", "Move…", onceSaved(exports::move)),
                Controls.item(
                    "export-all", "Export all charts…", () -> exports.all(charts.all()))));
    items.add(
        Controls.item("export-netlogo", "Export as a BehaviorSpace table…", exports::forNetLogo));
    if (session.study().info().source() instanceof Source.Imported) {
      items.add(
          Controls.item(
              "change-roles",
              "Change the roles of its columns…",
              () -> new ResultsImportFlow(context).correct(session.study())));
      if (session.study().info().notices().stream()
          .anyMatch(Notice.Unconfirmed.class::isInstance)) {
        items.add(
            Controls.item("confirm-roles", "Confirm the roles of its columns", this::confirmRoles));
      }
    } else {
      if (session.overview().shard().count() == 1) {
        items.add(
            session.study().info().method().search().isPresent()
                ? Controls.item(
                    "enlarge", "Search further…", () -> SearchTools.searchFurther(context, session))
                : Controls.item(
                    "enlarge",
                    "Add repetitions or values…",
                    () ->
                        withDesign(
                            false, design -> context.navigator.extend(design, session.study()))));
      }
      items.add(
          Controls.item(
              "derive",
              "New experiment from this one",
              () -> withDesign(true, design -> context.navigator.derive(design, session.study()))));
      items.add(
          Controls.item(
              "save-design",
              "Save its design…",
              () -> {
                Function<ModelRegistry, Design> load = design(true);
                context.newTask().start(() -> load.apply(context.models()), context::saveDesign);
              }));
      if (session.overview().modelIsFile()) {
        items.add(Controls.item("save-model", "Save its model…", exports::model));
      }
    }
    items.addAll(new StudyActions(context, file(), title()).menu());
    return items;
  }

  private JComponent sidebar() {
    ScrollableColumn side =
        new ChartSidebar(
                context,
                charts,
                () -> session.overview().kinds().stream().map(Charts::fresh).toList())
            .column();
    tables.putClientProperty(FlatClientProperties.STYLE_CLASS, "sidebar");
    tables.setListData(session.overview().tables().toArray(StudyTable[]::new));
    charts.onSelect(
        () -> {
          tables.clearSelection();
          chartPane.show();
          ((CardLayout) middle.getLayout()).show(middle, "chart");
        });
    tables.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting() && !tables.isSelectionEmpty()) {
            charts.view().clearSelection();
            tablePane.show(tables.getSelectedValue());
            ((CardLayout) middle.getLayout()).show(middle, "table");
          }
        });
    side.add(new PlainLabel("Tables", TextStyle.HEADING), "gapleft 16, gaptop 10");
    side.add(tables, "width 0:0:");
    return side.asSidebar();
  }

  private void sessionChanged() {
    context.navigator.retitle(this);
    // Only runs show that a measure gives lists, and so which charts and tables suit.
    if (session.overview().tables().contains(StudyTable.LISTS)
        && tables.getModel().getSize() < session.overview().tables().size()) {
      StudyTable shown = tables.getSelectedValue();
      tables.setListData(session.overview().tables().toArray(StudyTable[]::new));
      tables.setSelectedValue(shown, false);
      charts.beginAgain(session.overview().charts());
    }
    // And only runs show that measures are shares of one whole.
    if (!hadShares && hasShares()) {
      hadShares = true;
      charts.beginAgain(session.overview().charts());
    }
    if (savedWhenDrawn == 0 || !session.running()) {
      ticksToSkip = 0;
      redraw();
    }
  }

  private boolean hasShares() {
    return !Collections.disjoint(
        session.overview().kinds(), Set.of(ChartKind.PHASE, ChartKind.TRIANGLE));
  }

  private void refresh() {
    if (view.isShowing()) {
      session.poll();
    }
    if (chartPane.busy() || tablePane.busy()) {
      ticksToSkip = savedWhenDrawn < LARGE_STUDY ? 0 : Math.min(100, ticksToSkip + 4);
    } else if (ticksToSkip > 0 && session.running()) {
      ticksToSkip--;
    } else if (view.isShowing()) {
      redraw();
    }
  }

  private void redraw() {
    if (session.progress().saved() != savedWhenDrawn
        || session.pictureRounds() != picturesWhenDrawn
        || !session.overview().equals(overviewWhenDrawn)) {
      picturesWhenDrawn = session.pictureRounds();
      overviewWhenDrawn = session.overview();
      savedWhenDrawn = session.progress().saved();
      if (!tables.isSelectionEmpty()) {
        tablePane.refresh();
      } else if (!charts.view().isSelectionEmpty()) {
        chartPane.refresh();
      }
    }
  }

  /** Makes the figure afresh, so that an export holds every run saved so far. */
  private void withFigure(Consumer<Figure> action) {
    if (charts.all().isEmpty() || session.progress().saved() == 0) {
      context.dialogs.showError(
          charts.all().isEmpty()
              ? "This study varies nothing that a chart could show; export its numbers instead."
              : "No run has finished yet, so there is no chart; wait for the first.");
      return;
    }
    Study study = session.study();
    ChartSpec spec = charts.selected();
    context.newTask().start(() -> Charts.figure(study, spec), action);
  }

  private void withDesign(boolean forNewStudy, Consumer<Design> action) {
    new ModelGate(context).pass(design(forNewStudy), action);
  }

  private Function<ModelRegistry, Design> design(boolean forNewStudy) {
    Study study = session.study();
    List<ChartSpec> present = charts.all();
    return models ->
        study
            .design(forNewStudy ? models.changing(ModelFiles::forNewStudy) : models)
            .edit()
            .name(StudyTitles.of(study))
            .charts(present)
            .build();
  }

  private void copy() {
    if (tables.isSelectionEmpty()) {
      withFigure(new FigureExport(context)::copy);
    } else {
      tablePane.copy();
    }
  }

  private void exportChart() {
    withFigure(figure -> exports.chart(figure, charts.selected().name()));
  }

  private void exportTable() {
    exports.table(tables.isSelectionEmpty() ? StudyTable.SUMMARY : tables.getSelectedValue());
  }

  private Runnable onceSaved(Runnable action) {
    return () -> BackgroundTask.after(saver.flush(), action);
  }

  @Override
  public void reload() {
    session.reload();
  }

  @Override
  public Path file() {
    return session.study().file();
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return StudyTitles.of(session.study());
  }

  @Override
  public String activity() {
    return !session.running() ? "" : session.waiting() ? "waiting" : session.progress().percent();
  }

  @Override
  public Map<Command, Runnable> commands() {
    return Map.of(
        Command.UNDO,
        charts::undo,
        Command.REDO,
        charts::redo,
        Command.SAVE,
        onceSaved(exports::copyOrMove),
        Command.COPY,
        this::copy,
        Command.REPORT,
        () -> exports.report(charts.all()),
        Command.EXPORT,
        tables.isSelectionEmpty() ? this::exportChart : this::exportTable);
  }

  /** Done once the sweep has let go of the file. */
  public CompletableFuture<Boolean> pause() {
    return session.pause().thenCombine(saver.flush(), (paused, saved) -> true);
  }

  @Override
  public CompletableFuture<?> close() {
    refresher.stop();
    notices.stop();
    chartPane.stop();
    tablePane.stop();
    return pause();
  }

  @Override
  public String helpTopic() {
    return tables.isSelectionEmpty() ? "results.md#the-charts" : "results.md#the-tables";
  }
}
