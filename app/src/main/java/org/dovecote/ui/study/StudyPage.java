package org.dovecote.ui.study;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Timer;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.input.Names;
import org.dovecote.results.StudyInfo;
import org.dovecote.study.Study;
import org.dovecote.table.StudyTable;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** The results screen. */
public final class StudyPage implements Page {
  private static final int REFRESH_MILLIS = 700;
  private static final int LARGE_STUDY = 20_000;

  private final AppContext context;
  private final StudySession session;
  private final SavedCharts savedCharts;
  private final ExportActions exports;
  private final ChartPane chartPane;
  private final TablePane tablePane;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel middle = new JPanel(new CardLayout());
  private final JList<String> charts = Controls.list("charts", "Charts", name -> name);
  private final JList<StudyTable> tables = Controls.list("tables", "Tables", StudyTable::label);
  private final NoticeBar notices;
  private final Timer refresher = new Timer(REFRESH_MILLIS, event -> refresh());
  private long savedWhenDrawn;
  private StudyOverview overviewWhenDrawn;
  private int chart;

  /**
   * How many beats to let pass, so that redrawing a large study leaves its sweep most of the time.
   */
  private int ticksToSkip;

  public StudyPage(AppContext context, StudySession session) {
    this.context = context;
    this.session = session;
    notices = new NoticeBar(session);
    overviewWhenDrawn = session.overview();
    savedCharts = new SavedCharts(context, session);
    exports = new ExportActions(context, session);
    chartPane = new ChartPane(context, session, this::edited);
    tablePane = new TablePane(context, session);
    middle.add(chartPane.view(), "chart");
    middle.add(tablePane.view(), "table");
    view.add(header(), BorderLayout.NORTH);
    view.add(sidebar(), BorderLayout.WEST);
    view.add(middle, BorderLayout.CENTER);
    view.add(StatusBar.of(context, session), BorderLayout.SOUTH);
    session.onChange(this::sessionChanged);
    savedWhenDrawn = session.progress().saved();
    sessionChanged();
    listCharts(0);
    refresher.start();
  }

  private JPanel header() {
    StudyInfo info = session.study().info();

    JPanel header = Controls.panel("insets 10 16 8 16", "[grow, fill][][][][][]");
    header.setBorder(TextStyle.border(0, 0, 1, 0));
    header.add(
        new PlainLabel(info.title().isEmpty() ? info.name() : info.title(), TextStyle.TITLE),
        "width 0:0:");
    header.add(Controls.primary("export-chart", "Export chart…", this::exportChart));
    header.add(Controls.button("copy", "Copy", this::copy));
    header.add(Controls.button("export-table", "Export numbers…", this::exportTable));
    header.add(Controls.button("report", "Report…", () -> exports.report(savedCharts.all())));
    header.add(Controls.menuButton("study-menu", "Study", this::studyMenu));
    header.add(notices.view(), WrappedText.WIDE + ", newline, span");
    return header;
  }

  private List<JMenuItem> studyMenu() {
    List<JMenuItem> items =
        new ArrayList<>(
            List.of(
                Controls.item("save-study", "Save the study as…", this::saveStudy),
                Controls.item(
                    "export-all",
                    "Export all charts…",
                    () -> withFigure(figure -> exports.all(figure, savedCharts.all())))));
    items.add(
        Controls.item("export-netlogo", "Export as a BehaviorSpace table…", exports::forNetLogo));
    if (!session.study().info().imported()) {
      if (session.overview().shard().count() == 1) {
        items.add(
            Controls.item(
                "enlarge",
                "Add repetitions or values…",
                () -> withDesign(design -> context.navigator.extend(design, file()))));
      }
      items.add(
          Controls.item(
              "derive",
              "New experiment from this one",
              () -> withDesign(design -> context.navigator.derive(design, file()))));
      items.add(
          Controls.item("save-design", "Save its design…", () -> withDesign(context::saveDesign)));
    }
    return items;
  }

  private JComponent sidebar() {
    ScrollableColumn side =
        new ScrollableColumn("insets 10 0 10 0, wrap 1, fillx, gapy 4", "[grow, fill]");
    Stream.of(charts, tables)
        .forEach(list -> list.putClientProperty(FlatClientProperties.STYLE_CLASS, "sidebar"));
    tables.setListData(session.overview().tables().toArray(StudyTable[]::new));
    charts.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting() && !charts.isSelectionEmpty()) {
            tables.clearSelection();
            chart = charts.getSelectedIndex();
            chartPane.show(savedCharts.all().get(chart));
            ((CardLayout) middle.getLayout()).show(middle, "chart");
          }
        });
    tables.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting() && !tables.isSelectionEmpty()) {
            charts.clearSelection();
            tablePane.show(tables.getSelectedValue());
            ((CardLayout) middle.getLayout()).show(middle, "table");
          }
        });
    JButton add = Controls.menuButton("chart-menu", "Add or remove", this::chartMenu);
    add.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    side.add(new PlainLabel("Charts", TextStyle.HEADING), "gapleft 16");
    side.add(charts, "width 0:0:");
    side.add(add, "growx 0, gap 8 push");
    side.add(new PlainLabel("Tables", TextStyle.HEADING), "gapleft 16, gaptop 10");
    side.add(tables, "width 0:0:");
    JScrollPane scroll = side.scrolling();
    scroll.setBorder(TextStyle.border(0, 0, 0, 1));
    scroll.setPreferredSize(UIScale.scale(new Dimension(195, 100)));
    return scroll;
  }

  private List<JMenuItem> chartMenu() {
    List<JMenuItem> items = new ArrayList<>();
    session
        .overview()
        .kinds()
        .forEach(
            kind ->
                items.add(
                    Controls.item(
                        "add." + Names.of(kind),
                        "Add: " + kind.label(),
                        () -> {
                          savedCharts.change(all -> all.add(ChartSpec.of(kind)));
                          listCharts(savedCharts.all().size() - 1);
                        })));
    JMenuItem remove =
        Controls.item(
            "remove-chart",
            "Remove the selected chart",
            () -> {
              savedCharts.change(all -> all.remove(chart));
              listCharts(0);
            });
    remove.setEnabled(!charts.isSelectionEmpty() && savedCharts.all().size() > 1);
    items.add(remove);
    return items;
  }

  private void listCharts(int selected) {
    DefaultListModel<String> names = new DefaultListModel<>();
    names.addAll(savedCharts.all().stream().map(ChartSpec::name).toList());
    charts.setModel(names);
    (names.isEmpty() ? tables : charts).setSelectedIndex(selected);
  }

  private void edited(ChartSpec spec) {
    savedCharts.change(all -> all.set(chart, spec));
    ((DefaultListModel<String>) charts.getModel()).set(chart, spec.name());
  }

  private void sessionChanged() {
    if (savedWhenDrawn == 0 || !session.running()) {
      ticksToSkip = 0;
      redraw();
    }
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
        || !session.overview().equals(overviewWhenDrawn)) {
      overviewWhenDrawn = session.overview();
      savedWhenDrawn = session.progress().saved();
      if (!tables.isSelectionEmpty()) {
        tablePane.refresh();
      } else if (!charts.isSelectionEmpty()) {
        chartPane.refresh();
      }
    }
  }

  /** Makes the figure afresh, so that an export holds every run saved so far. */
  private void withFigure(Consumer<Figure> action) {
    if (savedCharts.all().isEmpty() || session.progress().saved() == 0) {
      context.dialogs.showError(
          savedCharts.all().isEmpty()
              ? "This study varies nothing that a chart could show; export its numbers instead."
              : "No run has finished yet, so there is no chart; wait for the first.");
      return;
    }
    Study study = session.study();
    ChartSpec spec = savedCharts.all().get(chart);
    context.newTask().start(() -> Charts.figure(study, spec), action);
  }

  private void withDesign(Consumer<Design> action) {
    Study study = session.study();
    List<ChartSpec> present = savedCharts.all();
    context
        .newTask()
        .start(() -> study.design(context.models()).edit().charts(present).build(), action);
  }

  private void copy() {
    if (tables.isSelectionEmpty()) {
      withFigure(new FigureExport(context)::copy);
    } else {
      tablePane.copy();
    }
  }

  private void exportChart() {
    withFigure(figure -> exports.chart(figure, savedCharts.all().get(chart).name()));
  }

  private void exportTable() {
    exports.table(tables.isSelectionEmpty() ? StudyTable.SUMMARY : tables.getSelectedValue());
  }

  private void saveStudy() {
    savedCharts.flush();
    exports.study();
  }

  public Path file() {
    return session.study().file();
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return session.study().info().name();
  }

  @Override
  public Map<Command, Runnable> commands() {
    return Map.of(
        Command.SAVE,
        this::saveStudy,
        Command.COPY,
        this::copy,
        Command.REPORT,
        () -> exports.report(savedCharts.all()),
        Command.EXPORT,
        tables.isSelectionEmpty() ? this::exportChart : this::exportTable);
  }

  /** Done once the sweep has let go of the file. */
  public CompletableFuture<Boolean> pause() {
    return session.pause();
  }

  @Override
  public CompletableFuture<?> close() {
    refresher.stop();
    notices.stop();
    chartPane.stop();
    tablePane.stop();
    savedCharts.flush();
    return session.pause();
  }
}
