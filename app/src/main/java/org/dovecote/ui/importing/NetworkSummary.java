package org.dovecote.ui.importing;

import java.util.List;
import org.dovecote.charts.figure.Axes;
import org.dovecote.charts.figure.Figure;
import org.dovecote.charts.figure.Interval;
import org.dovecote.charts.figure.Palette;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.input.Numbers;
import org.dovecote.model.Network;
import org.dovecote.model.structure.Clustering;
import org.dovecote.model.structure.Degrees;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A network in a few sentences, with a chart of its degrees. */
record NetworkSummary(NetworkFile file, String words, Figure degrees) {
  /** Not for the event thread. */
  static NetworkSummary of(NetworkFile file) {
    Network network = file.network();
    String words =
        file.format()
            + ": "
            + Numbers.count(network.agents(), "agent")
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
    return new NetworkSummary(
        file,
        words.strip(),
        new Figure("", "", List.of(panel), 0.4, null, theme -> List.of(), file.statistics()));
  }
}
