package org.dovecote.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.input.Numbers;
import org.dovecote.model.Network;
import org.dovecote.model.structure.Clustering;
import org.dovecote.model.structure.Degrees;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.FigureView;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** What a network file holds, shown before it is used. */
public final class NetworkPreview {
  private NetworkPreview() {}

  private record Preview(String words, Figure degrees) {}

  public static void choose(AppContext context, Consumer<Path> accepted) {
    context
        .dialogs
        .open(
            "Choose a network",
            "Networks",
            Stream.concat(NetworkFile.ENDINGS.stream(), Stream.of("csv", "tsv", "txt", "xlsx"))
                .toArray(String[]::new))
        .ifPresent(file -> show(context, file, accepted));
  }

  public static void show(AppContext context, Path file, Consumer<Path> accepted) {
    context.navigator.announce("Reading " + FileChecks.name(file) + "…");
    context
        .newTask()
        .start(
            () -> preview(NetworkFile.read(file)),
            preview -> {
              context.navigator.announce("");
              FigureView chart = new FigureView("degrees", context.newTask(), 1.35);
              chart.show(preview.degrees());
              JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
              content.add(Dialogs.wrappedText(preview.words()));
              content.add(chart.component(), "height 230!, gaptop 6");
              if (context.dialogs.ask(FileChecks.name(file), content, "Use this network") == 0) {
                accepted.accept(file.toAbsolutePath());
              }
            });
  }

  private static Preview preview(NetworkFile file) {
    Network network = file.network();
    String words =
        Numbers.count(network.agents(), "agent")
            + " and "
            + Numbers.count(network.links(), "link")
            + ". Mean degree "
            + Numbers.rounded(Degrees.mean(network), 3)
            + ", largest "
            + Degrees.max(network)
            + "; clustering "
            + Numbers.rounded(Clustering.mean(network), 3)
            + ". "
            + String.join(" ", file.notices());
    List<Degrees.Bin> bins = Degrees.histogram(network);
    Figure.Panel panel =
        new Figure.Panel(
            "",
            theme -> {
              XYSeries series = new XYSeries(0);
              bins.forEach(bin -> series.add(bin.degree(), bin.agents()));
              XYBarRenderer bars = new XYBarRenderer();
              bars.setBarPainter(new StandardXYBarPainter());
              bars.setShadowVisible(false);
              bars.setSeriesPaint(0, theme.legible(Palette.DOVE));
              return new XYPlot(
                  new XYBarDataset(new XYSeriesCollection(series), 0.85),
                  Axes.linear(
                      "Number of neighbours",
                      new Interval(-0.5, Math.max(10, series.getMaxX() + 1))),
                  Axes.linear("Agents", new Interval(0, Math.max(10, 1.05 * series.getMaxY()))),
                  bars);
            },
            Figure.HitTester.NONE);
    return new Preview(
        words.strip(),
        new Figure("", "", List.of(panel), 0.4, null, theme -> List.of(), file.statistics()));
  }
}
