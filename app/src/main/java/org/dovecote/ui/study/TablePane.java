package org.dovecote.ui.study;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.awt.event.ActionEvent;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.table.CellText;
import org.dovecote.table.StudyTable;
import org.dovecote.table.Table;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.export.CopiedTable;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.jspecify.annotations.Nullable;

/** One of a study's tables: sortable, and its cells copy into a spreadsheet or a document. */
final class TablePane {
  private static final int MAX_CELLS = 1_000_000;
  private static final int MEASURED_ROWS = 200;

  private final AppContext context;
  private final StudySession session;
  private final JPanel view = Controls.panel("insets 0, fill, gap 0", "[grow, fill][]");
  private final JTable table = Controls.named(new JTable(), "table", "Table");
  private final WrappedText note = new WrappedText("", TextStyle.MUTED);
  private final JButton watch = Controls.button("watch", "Watch the selected run", this::watch);
  private final BackgroundTask loading;
  private StudyTable shown = StudyTable.SUMMARY;

  private static final class RowsModel extends AbstractTableModel {
    private static final long serialVersionUID = 1;

    final transient List<String> header = new ArrayList<>();
    final transient List<List<@Nullable Object>> rows = new ArrayList<>();
    boolean cut;

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return header.size();
    }

    @Override
    public String getColumnName(int column) {
      return Controls.withoutHtml(header.get(column));
    }

    @Override
    public @Nullable Object getValueAt(int row, int column) {
      return rows.get(row).get(column);
    }
  }

  TablePane(AppContext context, StudySession session) {
    this.context = context;
    this.session = session;
    loading =
        new BackgroundTask(failure -> note.show(context.describeError(failure), TextStyle.ERROR));
    note.setName("table.note");
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setCellSelectionEnabled(true);
    table.setFillsViewportHeight(true);
    DefaultTableCellRenderer cells =
        new DefaultTableCellRenderer() {
          @Override
          protected void setValue(@Nullable Object cell) {
            setHorizontalAlignment(CellText.isNumber(cell) ? RIGHT : LEFT);
            setText(CellText.rounded(cell));
          }
        };
    cells.putClientProperty("html.disable", true);
    table.setDefaultRenderer(Object.class, cells);
    // Swing's own copying also offers the cells as unescaped HTML.
    table
        .getActionMap()
        .put(
            "copy",
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                copy();
              }
            });
    table
        .getSelectionModel()
        .addListSelectionListener(event -> watch.setEnabled(table.getSelectedRow() >= 0));
    JScrollPane scroll = new JScrollPane(table);
    scroll.setBorder(TextStyle.border(0, 0, 1, 0));
    view.add(scroll, "grow, push, span, wrap, width 0:0:, height 0:0:");
    view.add(note, WrappedText.WIDE + ", gap 12 12 6 6");
    view.add(watch, "gap 0 12 6 6");
  }

  JComponent view() {
    return view;
  }

  void show(StudyTable which) {
    shown = which;
    table.setRowSorter(null);
    table.setModel(new RowsModel());
    note.show("Reading the table…", TextStyle.MUTED);
    watch.setVisible(which == StudyTable.RUNS && session.study().info().model().isPresent());
    watch.setEnabled(false);
    refresh();
  }

  /**
   * Whether a reload must wait: during loading, or while cells are selected in a running study, so
   * that they do not move under the user's hand.
   */
  boolean busy() {
    return loading.busy() || (session.running() && table.getSelectedRow() >= 0);
  }

  void refresh() {
    Study study = session.study();
    StudyTable which = shown;
    loading.start(() -> load(study, which), this::onLoaded);
  }

  private static RowsModel load(Study study, StudyTable which) {
    Table source = which.forReading(study);
    List<String> header = source.labels();
    List<Optional<StudySetting>> settings =
        IntStream.range(0, header.size())
            .mapToObj(column -> source.setting(column).flatMap(study.info()::setting))
            .toList();
    List<Integer> kept =
        IntStream.range(0, header.size())
            .filter(column -> settings.get(column).map(StudySetting::varies).orElse(true))
            .boxed()
            .toList();
    RowsModel loaded = new RowsModel();
    kept.forEach(column -> loaded.header.add(header.get(column)));
    loaded.cut =
        !source.forFirstRows(
            MAX_CELLS / kept.size(),
            row -> {
              List<@Nullable Object> cells = new ArrayList<>(kept.size());
              kept.forEach(column -> cells.add(readable(row.get(column), settings.get(column))));
              loaded.rows.add(cells);
            });
    return loaded;
  }

  private static @Nullable Object readable(@Nullable Object cell, Optional<StudySetting> setting) {
    return cell instanceof Value value && !value.isNumber() && setting.isPresent()
        ? setting.get().parameter().display(value)
        : cell;
  }

  private void onLoaded(RowsModel loaded) {
    if (table.getModel() instanceof RowsModel present && present.header.equals(loaded.header)) {
      present.rows.clear();
      present.rows.addAll(loaded.rows);
      present.fireTableDataChanged();
    } else {
      table.setModel(loaded);
      TableRowSorter<RowsModel> sorter = new TableRowSorter<>(loaded);
      for (int column = 0; column < loaded.header.size(); column++) {
        sorter.setComparator(
            column, Comparator.comparingDouble(CellText::number).thenComparing(String::valueOf));
        TableColumn sized = table.getColumnModel().getColumn(column);
        int at = column;
        // Fit the first cells as well as the heading: a choice or a seed is often wider than it.
        FontMetrics type = table.getFontMetrics(table.getFont());
        int widest =
            Stream.concat(
                    Stream.of(loaded.header.get(column)),
                    loaded.rows.stream()
                        .limit(MEASURED_ROWS)
                        .map(row -> CellText.rounded(row.get(at))))
                .mapToInt(type::stringWidth)
                .max()
                .orElse(0);
        sized.setPreferredWidth(
            Math.max(
                UIScale.scale(70),
                Math.min(
                        widest,
                        Math.max(UIScale.scale(240), type.stringWidth(loaded.header.get(column))))
                    + UIScale.scale(30)));
      }
      table.setRowSorter(sorter);
    }
    note.show(
        loaded.rows.isEmpty()
            ? "Rows will appear here as runs finish."
            : (loaded.cut ? "The first " : "")
                + Numbers.count(loaded.rows.size(), "row")
                + ". Click a heading to sort. An export has "
                + (loaded.cut ? "every row, " : "")
                + "every digit and the fixed settings too.",
        TextStyle.MUTED);
  }

  /** The selected cells, or with none the whole table under its headings. */
  void copy() {
    boolean all = table.getSelectedRow() < 0;
    int[] rows = all ? IntStream.range(0, table.getRowCount()).toArray() : table.getSelectedRows();
    int[] columns =
        all ? IntStream.range(0, table.getColumnCount()).toArray() : table.getSelectedColumns();
    // The spreadsheet on this computer expects this computer's decimal mark.
    char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
    List<List<@Nullable Object>> cells =
        Arrays.stream(rows)
            .mapToObj(
                row ->
                    Arrays.stream(columns)
                        .<@Nullable Object>mapToObj(column -> table.getValueAt(row, column))
                        .toList())
            .toList();
    List<String> header =
        rows.length == table.getRowCount()
            ? Arrays.stream(columns).mapToObj(table::getColumnName).toList()
            : List.of();
    table.getToolkit().getSystemClipboard().setContents(new CopiedTable(header, cells, mark), null);
    context.navigator.announce("Copied " + Numbers.count(rows.length, "row") + ".");
  }

  private void watch() {
    RunPicker.watch(
        context,
        session.study(),
        Math.round(
            CellText.number(
                table
                    .getModel()
                    .getValueAt(table.convertRowIndexToModel(table.getSelectedRow()), 0))));
  }

  void stop() {
    loading.cancel();
  }
}
