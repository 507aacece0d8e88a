package org.dovecote.ui.importing;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Timer;
import org.dovecote.formats.results.ColumnRole;
import org.dovecote.formats.results.ResultsImporter;
import org.dovecote.formats.results.Roles;
import org.dovecote.formats.results.TableProfile;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.platform.TempFolders;
import org.dovecote.prose.NoticeText;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/**
 * Asks which columns of a table's first rows are settings, and shows what an import would come to.
 */
final class RolesForm {
  private static final int ROWS = 8;
  private static final int WIDTH = 860;
  private static final int PAUSE_MILLIS = 150;

  private final TableProfile profile;
  private final JPanel view = Controls.panel("insets 0, wrap 1", "[" + WIDTH + "!, fill]");
  private final List<DropDown<ColumnRole>> pickers = new ArrayList<>();
  private final List<JCheckBox> ticks = new ArrayList<>();
  private final Roles proposed;
  private final WrappedText outcome = new WrappedText("", TextStyle.HEADING);
  private final WrappedText notices = new WrappedText("", TextStyle.TEXT);
  private final BackgroundTask trying;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> tryOut());
  private Roles roles;

  private record Trial(String size, List<String> notices) {}

  private RolesForm(AppContext context, TableProfile profile, Roles first) {
    this.profile = profile;
    roles = first;
    proposed = first;
    trying =
        new BackgroundTask(
            failure -> outcome.show(context.describeError(failure), TextStyle.ERROR));
    outcome.setName("import.outcome");
    notices.setName("import.notices");
    pause.setRepeats(false);
    ScrollableColumn words = new ScrollableColumn("insets 0, wrap 1, fillx", "[grow, fill]");
    words.add(outcome, WrappedText.WIDE);
    words.add(notices, WrappedText.WIDE);
    view.add(new PlainLabel("Which of these did you choose before each run?", TextStyle.HEADING));
    view.add(
        new WrappedText(
                "Tick those columns. Runs in which they are the same are averaged as repetitions.",
                TextStyle.MUTED)
            .at(WIDTH));
    JScrollPane table =
        new JScrollPane(
            table(),
            ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_ALWAYS);
    table.getHorizontalScrollBar().setUnitIncrement(UIScale.scale(30));
    view.add(table, "gaptop 4");
    // In a wide table, all the ticks in sight may be right.
    first.doubts().stream()
        .flatMap(doubt -> doubt.columns().stream())
        .findFirst()
        .map(ticks::get)
        .ifPresent(RolesForm::showOnceLaidOut);
    view.add(
        Controls.check(
            "import.all-roles",
            "Say what each column is, such as a step, a seed or an agent",
            false,
            on -> pickers.forEach(picker -> picker.setVisible(on))),
        "growx 0");
    view.add(words.scrolling(), "height 130!, gaptop 4");
    tryOut();
  }

  /** Empty if the user gives up. */
  static Optional<Roles> ask(AppContext context, TableProfile profile, Roles first) {
    RolesForm form = new RolesForm(context, profile, first);
    Optional<Roles> chosen =
        context.dialogs.form(
            "Import " + profile.file().fileNames(),
            form.view,
            "Import",
            () -> ResultsImporter.checked(profile, form.roles.confirmed()));
    form.pause.stop();
    form.trying.cancel();
    return chosen;
  }

  private static void showOnceLaidOut(JComponent part) {
    part.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            part.removeComponentListener(this);
            part.scrollRectToVisible(new Rectangle(part.getWidth() + UIScale.scale(60), 1));
          }
        });
  }

  private JPanel table() {
    List<String> columns = profile.file().columns();
    JPanel table = Controls.panel("insets 8, flowy, gap 10 2", "[120::220, fill]");
    List<List<String>> rows = profile.firstRows().stream().limit(ROWS).toList();
    for (int index = 0; index < columns.size(); index++) {
      int column = index;
      String name = columns.get(column).isEmpty() ? "(no name)" : columns.get(column);
      DropDown<ColumnRole> picker =
          new DropDown<>(
              "role." + name,
              "What " + name + " is",
              List.of(ColumnRole.values()),
              roles.all().get(column),
              ColumnRole::label,
              role -> pick(column, role));
      pickers.add(picker);
      picker.setVisible(false);
      JCheckBox tick =
          Controls.check(
              "chosen." + name,
              name,
              roles.all().get(column) == ColumnRole.SETTING,
              on -> pick(column, on ? ColumnRole.SETTING : unticked(column)));
      tick.putClientProperty(FlatClientProperties.STYLE, "font: bold");
      tick.setToolTipText(Controls.withoutHtml(name));
      ticks.add(tick);
      table.add(tick, "cell " + column + " 0, wmin 0, wmax 220");
      // It keeps its room while hidden, so that the dialog keeps its size.
      table.add(
          picker,
          "cell " + column + " " + (rows.size() + 1) + ", width 0:120:, hidemode 0, gaptop 4");
      for (int row = 0; row < rows.size(); row++) {
        String cell = RowReader.cell(rows.get(row), column);
        table.add(
            PlainLabel.ofUser(
                cell.isEmpty() ? " " : cell.substring(0, Math.min(cell.length(), 200)),
                TextStyle.MUTED),
            "cell " + column + " " + (row + 1) + ", width 0:120:");
      }
    }
    return table;
  }

  private ColumnRole unticked(int column) {
    boolean seed =
        proposed.doubts().stream()
            .anyMatch(
                doubt -> doubt.otherwise() == ColumnRole.SEED && doubt.columns().contains(column));
    return proposed.all().get(column) != ColumnRole.SETTING
        ? proposed.all().get(column)
        : !seed
            ? ColumnRole.MEASURE
            : roles.all().contains(ColumnRole.SEED) ? ColumnRole.RUN : ColumnRole.SEED;
  }

  private void pick(int column, ColumnRole role) {
    roles = roles.with(column, role);
    IntStream.range(0, ticks.size())
        .forEach(
            other -> ticks.get(other).setSelected(roles.all().get(other) == ColumnRole.SETTING));
    IntStream.range(0, pickers.size())
        .forEach(
            other ->
                pickers.get(other).offer(List.of(ColumnRole.values()), roles.all().get(other)));
    trying.cancel();
    showCounting();
    pause.restart();
  }

  private void showCounting() {
    outcome.show("Counting…", TextStyle.HEADING);
    notices.show(String.join("\n", doubts()), TextStyle.TEXT);
  }

  private List<String> doubts() {
    return roles.doubts().stream()
        .filter(
            doubt ->
                doubt.columns().stream()
                    .allMatch(column -> roles.all().get(column) == proposed.all().get(column)))
        .map(doubt -> "Please check: " + doubt.sentence())
        .toList();
  }

  /** A real import, into a file that is thrown away, so that what is shown is what will happen. */
  private void tryOut() {
    Roles tried = roles.confirmed();
    showCounting();
    trying.start(
        () -> trial(tried),
        found -> {
          outcome.show(found.size() + ".", TextStyle.HEADING);
          notices.show(
              Stream.concat(doubts().stream(), found.notices().stream()).collect(joining("\n")),
              TextStyle.TEXT);
        });
  }

  private Trial trial(Roles tried) {
    Path scratch =
        TempFolders.first().resolve("dovecote-" + UUID.randomUUID() + "." + Study.ENDING);
    try {
      ResultsImporter.Outcome made = ResultsImporter.write(profile, tried, scratch, fraction -> {});
      return new Trial(
          "Each row is " + made.row() + ": " + made.size(),
          Stream.concat(
                  Stream.of(columns(made.study().info())),
                  NoticeText.of(made.study().info().notices()).stream())
              .toList());
    } finally {
      scratch.toFile().delete();
    }
  }

  /**
   * Names the varied settings and the results, as most columns of a wide table are out of sight.
   */
  private static String columns(StudyInfo info) {
    return "Varied: "
        + varied(info)
        + ". Results: "
        + Names.listed(info.measures().stream().map(Measure::label).toList())
        + ".";
  }

  static String varied(StudyInfo info) {
    return info.varied().isEmpty()
        ? "nothing"
        : Names.listed(info.varied().stream().map(StudySetting::label).toList());
  }
}
