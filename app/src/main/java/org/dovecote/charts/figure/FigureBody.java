package org.dovecote.charts.figure;

import java.awt.Graphics2D;
import java.util.Optional;

/** All of a figure below its heading, laid out for one width. */
interface FigureBody {
  double naturalHeight();

  /** How much of a given height it takes. */
  double heightWithin(double room);

  void draw(Graphics2D g, double top, double room);

  /** The panels that the pointer can read. */
  Optional<PanelGrid> grid();
}
