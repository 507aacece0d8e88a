package org.dovecote.intake;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Dialogs;
import org.dovecote.figure.Axes;
import org.dovecote.figure.Extent;
import org.dovecote.figure.Figure;
import org.dovecote.figure.Palette;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Numbers;
import org.dovecote.model.Network;
import org.dovecote.model.structure.Clustering;
import org.dovecote.model.structure.Degrees;
import org.dovecote.network.NetworkFile;
import org.dovecote.widget.Controls;
import org.dovecote.widget.FigureView;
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

  public static void choose(Desk desk, Consumer<Path> accepted) {
    desk.dialogs
        .open(
            "Choose a network",
            "Networks",
            Stream.concat(NetworkFile.ENDINGS.stream(), Stream.of("csv", "tsv", "txt", "xlsx"))
                .toArray(String[]::new))
        .ifPresent(file -> show(desk, file, accepted));
  }

  public static void show(Desk desk, Path file, Consumer<Path> accepted) {
    desk.navigator.announce("Reading " + FileChecks.name(file) + "…");
    desk.job()
        .start(
            () -> preview(NetworkFile.read(file)),
            preview -> {
              desk.navigator.announce("");
              FigureView chart = new FigureView("degrees", desk.job(), 1.35);
              chart.show(preview.degrees());
              JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
              content.add(Dialogs.prose(preview.words()));
              content.add(chart.component(), "height 230!, gaptop 6");
              if (desk.dialogs.ask(FileChecks.name(file), content, "Use this network") == 0) {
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
            ink -> {
              XYSeries series = new XYSeries(0);
              bins.forEach(bin -> series.add(bin.degree(), bin.agents()));
              XYBarRenderer bars = new XYBarRenderer();
              bars.setBarPainter(new StandardXYBarPainter());
              bars.setShadowVisible(false);
              bars.setSeriesPaint(0, ink.legible(Palette.DOVE));
              return new XYPlot(
                  new XYBarDataset(new XYSeriesCollection(series), 0.85),
                  Axes.linear(
                      "Number of neighbours", new Extent(-0.5, Math.max(10, series.getMaxX() + 1))),
                  Axes.linear("Agents", new Extent(0, Math.max(10, 1.05 * series.getMaxY()))),
                  bars);
            },
            Figure.Probe.NONE);
    return new Preview(
        words.strip(),
        new Figure("", "", List.of(panel), 0.4, null, ink -> List.of(), file.statistics()));
  }
}
