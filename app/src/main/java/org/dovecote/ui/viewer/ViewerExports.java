package org.dovecote.ui.viewer;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JMenuItem;
import org.dovecote.charts.figure.Png;
import org.dovecote.formats.network.GraphMlWriter;
import org.dovecote.input.Numbers;
import org.dovecote.model.Snapshot;
import org.dovecote.replay.CourseFigure;
import org.dovecote.replay.RunPlayer;
import org.dovecote.replay.WatchedRun;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.export.FigureExport;
import org.dovecote.ui.widgets.Controls;

/** What can be taken out of the viewer at the moment that it shows. */
record ViewerExports(
    AppContext context, WatchedRun watched, RunPlayer.Frame frame, NetworkView view) {
  List<JMenuItem> menu() {
    List<JMenuItem> items = new ArrayList<>();
    if (frame.picture().isPresent() || frame.state().isPresent()) {
      items.add(Controls.item("export-picture", "The picture…", this::picture));
    }
    items.add(Controls.item("export-curves", "The curves…", this::curves));
    items.add(
        Controls.item(
            "export-film", "A film of the whole run…", new FilmForm(context, watched)::ask));
    frame
        .state()
        .ifPresent(
            state ->
                items.add(
                    Controls.item(
                        "export-network", "The network, for Gephi…", () -> network(state))));
    return items;
  }

  private String name() {
    return watched.plan().design().name();
  }

  private String caption() {
    return watched.describe().strip() + (frame.shocked() ? " It was shocked by hand." : "");
  }

  /** The curves, if there is no picture. */
  void picture() {
    String name = name() + "-step-" + frame.step();
    frame
        .picture()
        .ifPresentOrElse(
            world ->
                context
                    .dialogs
                    .save("Export the picture", name, "PNG picture", "png")
                    .ifPresent(file -> context.writeStream(file, out -> Png.write(world, out))),
            () ->
                view.figure("The network at step " + Numbers.count(frame.step()), caption())
                    .ifPresentOrElse(
                        figure -> new FigureExport(context).save(figure, name), this::curves));
  }

  private void curves() {
    new FigureExport(context)
        .save(CourseFigure.whole(frame.courses(), caption()), name() + "-curves");
  }

  private void network(Snapshot state) {
    context
        .dialogs
        .save("Export the network", name() + "-network", "GraphML", "graphml")
        .ifPresent(file -> context.writeStream(file, out -> GraphMlWriter.write(state, out)));
  }
}
