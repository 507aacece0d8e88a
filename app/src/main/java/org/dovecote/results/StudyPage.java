package org.dovecote.results;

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
import org.dovecote.chart.Charts;
import org.dovecote.design.ChartSpec;
import org.dovecote.design.Design;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Page;
import org.dovecote.figure.Figure;
import org.dovecote.input.Names;
import org.dovecote.study.Study;
import org.dovecote.study.StudyInfo;
import org.dovecote.table.StudyTable;
import org.dovecote.widget.Column;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;

/** The results screen. */
public final class StudyPage implements Page {
  private static final int REFRESH_MILLIS = 700;
  private static final int LARGE_STUDY = 20_000;

  private final Desk desk;
  private final Session session;
  private final ChartShelf shelf;
  private final Exports exports;
  private final ChartPane chartPane;
  private final TablePane tablePane;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel middle = new JPanel(new CardLayout());
  private final JList<String> charts = Controls.list("charts", "Charts", name -> name);
  private final JList<StudyTable> tables = Controls.list("tables", "Tables", StudyTable::label);
  private final Notices notices;
  private final Timer refresher = new Timer(REFRESH_MILLIS, event -> refresh());
  private long savedWhenDrawn;
  private StudyOverview overviewWhenDrawn;
  private int chart;

  /**
   * How many beats to let pass, so that redrawing a large study leaves its sweep most of the time.
   */
  private int rest;

  public StudyPage(Desk desk, Session session) {
    this.desk = desk;
    this.session = session;
    notices = new Notices(session);
    overviewWhenDrawn = session.overview();
    shelf = new ChartShelf(desk, session);
    exports = new Exports(desk, session);
    chartPane = new ChartPane(desk, session, this::edited);
    tablePane = new TablePane(desk, session);
    middle.add(chartPane.view(), "chart");
    middle.add(tablePane.view(), "table");
    view.add(header(), BorderLayout.NORTH);
    view.add(sidebar(), BorderLayout.WEST);
    view.add(middle, BorderLayout.CENTER);
    view.add(StatusBar.of(desk, session), BorderLayout.SOUTH);
    session.onChange(this::sessionChanged);
    savedWhenDrawn = session.progress().saved();
    sessionChanged();
    listCharts(0);
    refresher.start();
  }

  private JPanel header() {
    StudyInfo info = session.study().info();

    JPanel header = Controls.panel("insets 10 16 8 16", "[grow, fill][][][][][]");
    header.setBorder(Look.line(0, 0, 1, 0));
    header.add(
        new Text(info.title().isEmpty() ? info.name() : info.title(), Look.TITLE), "width 0:0:");
    header.add(
        Controls.primary(
            "export-chart",
            "Export chart…",
            () -> withFigure(figure -> exports.chart(figure, shelf.all().get(chart).name()))));
    header.add(Controls.button("copy", "Copy", this::copy));
    header.add(Controls.button("export-table", "Export numbers…", this::exportTable));
    header.add(Controls.button("report", "Report…", () -> exports.report(shelf.all())));
    header.add(Controls.menuButton("study-menu", "Study", this::studyMenu));
    header.add(notices.view(), Prose.WIDE + ", newline, span");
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
                    () -> withFigure(figure -> exports.all(figure, shelf.all())))));
    items.add(
        Controls.item("export-netlogo", "Export as a BehaviorSpace table…", exports::forNetLogo));
    if (!session.study().info().imported()) {
      if (session.overview().shard().count() == 1) {
        items.add(
            Controls.item(
                "enlarge",
                "Add repetitions or values…",
                () -> withDesign(design -> desk.navigator.enlarge(design, file()))));
      }
      items.add(
          Controls.item(
              "derive",
              "New experiment from this one",
              () -> withDesign(design -> desk.navigator.derive(design, file()))));
      items.add(
          Controls.item("save-design", "Save its design…", () -> withDesign(desk::saveDesign)));
    }
    return items;
  }

  private JComponent sidebar() {
    Column side = new Column("insets 10 0 10 0, wrap 1, fillx, gapy 4", "[grow, fill]");
    Stream.of(charts, tables)
        .forEach(list -> list.putClientProperty(FlatClientProperties.STYLE_CLASS, "sidebar"));
    tables.setListData(session.overview().tables().toArray(StudyTable[]::new));
    charts.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting() && !charts.isSelectionEmpty()) {
            tables.clearSelection();
            chart = charts.getSelectedIndex();
            chartPane.show(shelf.all().get(chart));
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
    side.add(new Text("Charts", Look.HEADING), "gapleft 16");
    side.add(charts, "width 0:0:");
    side.add(add, "growx 0, gap 8 push");
    side.add(new Text("Tables", Look.HEADING), "gapleft 16, gaptop 10");
    side.add(tables, "width 0:0:");
    JScrollPane scroll = side.scrolling();
    scroll.setBorder(Look.line(0, 0, 0, 1));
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
                          shelf.change(all -> all.add(ChartSpec.of(kind)));
                          listCharts(shelf.all().size() - 1);
                        })));
    JMenuItem remove =
        Controls.item(
            "remove-chart",
            "Remove the selected chart",
            () -> {
              shelf.change(all -> all.remove(chart));
              listCharts(0);
            });
    remove.setEnabled(!charts.isSelectionEmpty() && shelf.all().size() > 1);
    items.add(remove);
    return items;
  }

  private void listCharts(int selected) {
    DefaultListModel<String> names = new DefaultListModel<>();
    names.addAll(shelf.all().stream().map(ChartSpec::name).toList());
    charts.setModel(names);
    (names.isEmpty() ? tables : charts).setSelectedIndex(selected);
  }

  private void edited(ChartSpec spec) {
    shelf.change(all -> all.set(chart, spec));
    ((DefaultListModel<String>) charts.getModel()).set(chart, spec.name());
  }

  private void sessionChanged() {
    if (savedWhenDrawn == 0 || !session.running()) {
      rest = 0;
      redraw();
    }
  }

  private void refresh() {
    if (view.isShowing()) {
      session.poll();
    }
    if (chartPane.busy() || tablePane.busy()) {
      rest = savedWhenDrawn < LARGE_STUDY ? 0 : Math.min(100, rest + 4);
    } else if (rest > 0 && session.running()) {
      rest--;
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
    if (shelf.all().isEmpty() || session.progress().saved() == 0) {
      desk.dialogs.problem(
          shelf.all().isEmpty()
              ? "This study varies nothing that a chart could show; export its numbers instead."
              : "No run has finished yet, so there is no chart; wait for the first.");
      return;
    }
    Study study = session.study();
    ChartSpec spec = shelf.all().get(chart);
    desk.job().start(() -> Charts.figure(study, spec), action);
  }

  private void withDesign(Consumer<Design> action) {
    Study study = session.study();
    List<ChartSpec> present = shelf.all();
    desk.job().start(() -> study.design(desk.models()).edit().charts(present).build(), action);
  }

  private void copy() {
    if (tables.isSelectionEmpty()) {
      withFigure(exports::copy);
    } else {
      tablePane.copy();
    }
  }

  private void exportTable() {
    exports.table(tables.isSelectionEmpty() ? StudyTable.SUMMARY : tables.getSelectedValue());
  }

  private void saveStudy() {
    shelf.flush();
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
  public Map<Verb, Runnable> verbs() {
    return Map.of(
        Verb.SAVE,
        this::saveStudy,
        Verb.COPY,
        this::copy,
        Verb.REPORT,
        () -> exports.report(shelf.all()),
        Verb.EXPORT,
        tables.isSelectionEmpty()
            ? () -> withFigure(figure -> exports.chart(figure, shelf.all().get(chart).name()))
            : this::exportTable);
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
    shelf.flush();
    return session.pause();
  }
}
