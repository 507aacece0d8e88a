package org.dovecote.ui.study;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.dovecote.charts.Charts;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.resolve.Quantity;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.MapStyle;
import org.dovecote.input.InputException;
import org.dovecote.results.Results;
import org.dovecote.statistics.Technique;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.FigureView;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.jspecify.annotations.Nullable;

/** One chart with its options and its tools. */
final class ChartPane {
  private final AppContext context;
  private final ChartSource source;
  private final JPanel view = new JPanel(new BorderLayout());
  private final FigureView figureView;
  private final WrappedText message = new WrappedText("", TextStyle.MUTED);
  private final PlainLabel readout = new PlainLabel(" ", TextStyle.MUTED);
  private final Map<JButton, ChartSource.Tool> tools = new LinkedHashMap<>();
  private final ChartForm form;
  private final ChartKeys keys;
  private final BackgroundTask building;
  private final ChartList charts;
  private final JButton undo;
  private final JButton redo;
  private @Nullable BuiltChart built;
  private String hint = " ";

  private record BuiltChart(ResolvedChart chart, Optional<Figure> figure, String problem) {}

  /** It shows, and edits, whichever chart of the list is selected. */
  ChartPane(AppContext context, ChartSource source, ChartList charts) {
    this.context = context;
    this.source = source;
    this.charts = charts;
    building = context.newTask();
    figureView = new FigureView("chart", context.newTask(), 1.55);
    form =
        new ChartForm(
            this::edit,
            () ->
                Optional.ofNullable(built)
                    .flatMap(BuiltChart::figure)
                    .map(Figure::caption)
                    .orElse(""));
    undo = Controls.quiet("chart.undo", "Undo", charts::undo);
    redo = Controls.quiet("chart.redo", "Redo", charts::redo);
    message.setName("chart.message");
    readout.setName("readout");
    JPanel middle = Controls.panel("insets 0, fill, wrap 1, gap 0", "[grow, fill]");
    view.add(toolbar(), BorderLayout.NORTH);
    middle.add(figureView.component(), "grow, push, width 0:0:, height 0:0:");
    middle.add(message, WrappedText.WIDE + ", push, gap 60 60");
    middle.add(readout, "width 0:0:, gap 12 12 5 5");
    view.add(middle, BorderLayout.CENTER);
    view.add(form.view(), BorderLayout.EAST);
    Consumer<Optional<Figure.Hit>> read =
        hit ->
            readout.show(
                hit.map(Figure.Hit::text).orElse(hint),
                hit.isPresent() ? TextStyle.TEXT : TextStyle.MUTED);
    Consumer<Figure.Hit> pick = hit -> source.listRuns(hit, requireNonNull(built).chart());
    keys = new ChartKeys(figureView, read, pick);
    ChartPointer.attach(
        figureView, read, pick, region -> replace(spec -> spec.with(ChartOption.REGION, region)));
    charts.onChange(
        () -> {
          undo.setEnabled(charts.canUndo());
          redo.setEnabled(charts.canRedo());
        });
  }

  private JPanel toolbar() {
    JPanel bar = Controls.panel("insets 5 12 5 8, fillx", "");
    bar.setBorder(TextStyle.border(0, 0, 1, 0));
    List<ChartSource.Tool> all = new ArrayList<>(source.tools());
    all.add(
        new ChartSource.Tool(
            "whole-map",
            "Whole map",
            "Show all of the map again",
            chart -> chart.spec().get(ChartOption.REGION).isPresent(),
            chart -> replace(spec -> spec.without(ChartOption.REGION))));
    all.add(
        new ChartSource.Tool(
            "show-means",
            "Show the means",
            "Show what the runs gave, with no fit",
            chart -> showsAFit(chart, true),
            chart -> replace(spec -> spec.with(ChartOption.STYLE, MapStyle.BANDS))));
    all.add(
        new ChartSource.Tool(
            "show-fit",
            "Show a fit",
            "Pool neighbouring runs into a smooth surface",
            chart -> showsAFit(chart, false),
            chart -> replace(spec -> spec.with(ChartOption.STYLE, MapStyle.FITTED))));
    all.add(
        new ChartSource.Tool(
            "parts",
            "Choose its charts…",
            "Change which charts the figure holds, or their order",
            chart -> chart.spec().kind() == ChartKind.COMBINED,
            chart ->
                PartsForm.ask(context, charts.all(), charts.selected())
                    .ifPresent(figure -> replace(old -> figure))));
    for (ChartSource.Tool tool : all) {
      JButton button =
          Controls.button(
              tool.name(), tool.text(), () -> tool.action().accept(requireNonNull(built).chart()));
      button.setToolTipText(tool.tip());
      button.setVisible(false);
      tools.put(button, tool);
      bar.add(button);
    }
    // Whichever tools there are, the bar keeps its height and the rest their place.
    bar.add(Box.createVerticalStrut(new JButton("X").getPreferredSize().height), "pushx");
    bar.add(
        Controls.quiet(
            "copy-caption",
            "Copy caption",
            () ->
                Optional.ofNullable(built)
                    .flatMap(BuiltChart::figure)
                    .ifPresent(new FigureExport(context)::copyCaption)));
    Stream.of(undo, redo)
        .forEach(
            button -> {
              button.setEnabled(false);
              bar.add(button, "gapleft 0");
            });
    return bar;
  }

  /** Whether it is a map that can be fitted, and is or is not. */
  private boolean showsAFit(ResolvedChart chart, boolean wanted) {
    return chart.spec().kind() == ChartKind.CONTOUR
        && Quantity.of(chart).canBeFitted()
        && requireNonNull(built)
            .figure()
            .filter(
                figure ->
                    !Collections.disjoint(
                        figure.techniques(),
                        wanted
                            ? Set.of(Technique.LOCAL_LOGISTIC, Technique.LOCAL_LINEAR)
                            : Set.of(Technique.CUBIC_PATCHES, Technique.TRIANGLES)))
            .isPresent();
  }

  JComponent view() {
    return view;
  }

  /** Rebuilds the form and redraws the chart, after a change that did not come from the form. */
  void show() {
    form.forget();
    showChange();
  }

  private void edit(UnaryOperator<ChartSpec> change) {
    charts.edit(change);
    showChange();
  }

  private void showChange() {
    readout.show(hint, TextStyle.MUTED);
    figureView.component().expect();
    keys.forget();
    refresh();
  }

  private void replace(UnaryOperator<ChartSpec> change) {
    charts.editAsOneStep(change);
    show();
  }

  boolean busy() {
    return building.busy();
  }

  void refresh() {
    Results results = source.results();
    ChartSpec wanted = charts.selected();
    building.start(
        () -> {
          ResolvedChart chart = Charts.resolve(results, wanted);
          try {
            return new BuiltChart(chart, Optional.of(chart.figure()), "");
          } catch (InputException e) {
            return new BuiltChart(chart, Optional.empty(), e.getMessage());
          }
        },
        this::onBuilt,
        failure -> showMessage(context.describeError(failure)));
  }

  private void onBuilt(BuiltChart next) {
    built = next;
    form.show(next.chart());
    tools.forEach(
        (button, tool) ->
            button.setVisible(
                tool.suits().test(next.chart())
                    // A gallery that is whole has nothing left to make.
                    && (next.chart().spec().kind() != ChartKind.GALLERY
                        || next.figure().isEmpty())));
    if (next.figure().isEmpty() || source.waitingMessage().isPresent()) {
      showMessage(source.waitingMessage().orElse(next.problem()));
      return;
    }
    showMessage("");
    figureView.show(next.figure().get());
    String wanted =
        !next.figure().get().hasPoints()
            ? " "
            : "Point to read a value"
                + (source.listsRuns() ? "; click to see its runs" : "")
                + (next.chart().options().contains(ChartOption.REGION)
                    ? "; drag to enlarge."
                    : ".");
    if (!wanted.equals(hint)) {
      hint = wanted;
      readout.show(hint, TextStyle.MUTED);
    }
  }

  private void showMessage(String sentence) {
    message.show(sentence, TextStyle.MUTED);
    figureView.component().setVisible(sentence.isEmpty());
    readout.setVisible(sentence.isEmpty());
  }

  void stop() {
    building.cancel();
  }
}
