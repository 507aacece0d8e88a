package org.dovecote.ui.study;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.dovecote.charts.ResolvedChart;
import org.dovecote.charts.figure.Figure;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.FigureView;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.jspecify.annotations.Nullable;

/** One chart with its options. Hovering reads a point, and clicking lists its runs. */
final class ChartPane {
  private final AppContext context;
  private final StudySession session;
  private final JPanel view = new JPanel(new BorderLayout());
  private final FigureView figureView;
  private final WrappedText message = new WrappedText("", TextStyle.MUTED);
  private final PlainLabel readout = new PlainLabel(" ", TextStyle.MUTED);
  private final ChartForm form;
  private final BackgroundTask building;
  private final BackgroundTask listing;
  private final Consumer<ChartSpec> edited;
  private ChartSpec spec = ChartSpec.of(ChartKind.CONTOUR);

  private @Nullable Measure measure;
  private String usualHint = " ";

  private record BuiltChart(ResolvedChart chart, Optional<Figure> figure, String problem) {}

  ChartPane(AppContext context, StudySession session, Consumer<ChartSpec> edited) {
    this.context = context;
    this.session = session;
    this.edited = edited;
    building = context.newTask();
    listing = context.newTask();
    figureView = new FigureView("chart", context.newTask(), 1.55);
    form = new ChartForm(this::edit);
    message.setName("chart.message");
    readout.setName("readout");
    JPanel middle = Controls.panel("insets 0, fill, wrap 1, gap 0", "[grow, fill]");
    middle.add(figureView.component(), "grow, push, width 0:0:, height 0:0:");
    middle.add(message, WrappedText.WIDE + ", push, gap 60 60");
    middle.add(readout, "width 0:0:, gap 12 12 5 5");
    view.add(middle, BorderLayout.CENTER);
    view.add(form.view(), BorderLayout.EAST);
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            Optional<Figure.Hit> hit = figureView.hit(event);
            readout.show(
                hit.map(Figure.Hit::text).orElse(usualHint),
                hit.isPresent() ? TextStyle.TEXT : TextStyle.MUTED);
            event
                .getComponent()
                .setCursor(
                    Cursor.getPredefinedCursor(
                        hit.isPresent() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR));
          }

          @Override
          public void mousePressed(MouseEvent event) {
            figureView
                .hit(event)
                .ifPresent(
                    hit ->
                        RunPicker.open(
                            context, listing, session.study(), hit, requireNonNull(measure)));
          }
        };
    figureView.component().addMouseListener(mouse);
    figureView.component().addMouseMotionListener(mouse);
  }

  JComponent view() {
    return view;
  }

  void show(ChartSpec next) {
    spec = next;

    form.forget();
    refresh();
  }

  private void edit(UnaryOperator<ChartSpec> change) {
    spec = change.apply(spec);
    edited.accept(spec);
    refresh();
  }

  boolean busy() {
    return building.busy();
  }

  void refresh() {
    Study study = session.study();
    ChartSpec wanted = spec;
    building.start(
        () -> {
          ResolvedChart chart = new ResolvedChart(study, wanted);
          try {
            return new BuiltChart(chart, Optional.of(chart.figure()), "");
          } catch (InputException e) {
            return new BuiltChart(chart, Optional.empty(), e.getMessage());
          }
        },
        this::onBuilt,
        failure -> showMessage(context.describeError(failure)));
  }

  private void onBuilt(BuiltChart built) {
    form.show(built.chart());
    if (built.figure().isEmpty() || session.progress().saved() == 0) {
      showMessage(
          session.progress().saved() > 0
              ? built.problem()
              : session.running()
                  ? "The chart will appear as soon as the first run has finished."
                  : "No run has finished yet. Press Resume, and the chart will fill in.");
      return;
    }

    measure =
        built.chart().options().contains(ChartOption.MEASURE) ? built.chart().measure() : null;
    showMessage("");
    figureView.show(built.figure().get());
    String hint =
        Figure.HitTester.NONE.equals(built.figure().get().panels().get(0).hitTester())
            ? " "
            : "Point at the chart to read a value; click to see its runs.";
    if (!hint.equals(usualHint)) {
      usualHint = hint;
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
