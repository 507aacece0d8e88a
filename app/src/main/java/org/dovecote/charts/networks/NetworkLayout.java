package org.dovecote.charts.networks;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.model.Network;
import org.dovecote.model.structure.JGraphs;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;

/** Places a network's agents in the unit square, by JGraphT's Fruchterman-Reingold layout. */
public final class NetworkLayout {
  private static final double SIDE = 1000;

  /** The drawing has this many sides of room, since agents pressed against a wall would line up. */
  private static final double ROOM = 10;

  private static final double CENTRE = ROOM * SIDE / 2;

  /** Below 1 it magnifies the middle, where a small world's agents crowd. */
  private static final double FISHEYE = 0.55;

  private final List<Point2D> places;
  private final List<Point2D> shown;
  private final Rectangle2D bounds;

  private NetworkLayout(List<Point2D> places) {
    this.places = places;
    double x = places.stream().mapToDouble(Point2D::getX).average().orElse(0);
    double y = places.stream().mapToDouble(Point2D::getY).average().orElse(0);
    shown =
        places.stream()
            .map(
                place -> {
                  double scale =
                      Math.pow(1 + Math.hypot(place.getX() - x, place.getY() - y), FISHEYE - 1);
                  return Point2D.of(scale * (place.getX() - x), scale * (place.getY() - y));
                })
            .toList();
    bounds = new Rectangle2D.Double(0, 0, 1e-9, 1e-9);
    shown.forEach(place -> bounds.add(place.getX(), place.getY()));
  }

  /** From a fixed random start, so the same network always looks the same. */
  public static NetworkLayout of(Network network, int iterations) {
    Random random = new Random(1);
    return new NetworkLayout(
            Stream.generate(
                    () ->
                        Point2D.of(
                            CENTRE + SIDE * (random.nextDouble() - 0.5),
                            CENTRE + SIDE * (random.nextDouble() - 0.5)))
                .limit(network.agents())
                .toList())
        .refined(network, iterations, 0.1);
  }

  /**
   * Follows a network that has changed a little.
   *
   * @param heat the longest first move of an agent, as a share of the drawing's side
   */
  public NetworkLayout refined(Network network, int iterations, double heat) {
    Forces forces = new Forces(iterations, heat);
    forces.setInitializer(places::get);
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(ROOM * SIDE, ROOM * SIDE));
    forces.layout(JGraphs.of(network), model);
    return new NetworkLayout(IntStream.range(0, places.size()).mapToObj(model::get).toList());
  }

  public double x(int agent) {
    return 0.5
        + (shown.get(agent).getX() - bounds.getCenterX())
            / Math.max(bounds.getWidth(), bounds.getHeight());
  }

  public double y(int agent) {
    return 0.5
        + (shown.get(agent).getY() - bounds.getCenterY())
            / Math.max(bounds.getWidth(), bounds.getHeight());
  }

  /** Adds a pull towards the middle, without which loners would drift to the walls. */
  private static final class Forces extends IndexedFRLayoutAlgorithm2D<Integer, DefaultEdge> {
    Forces(int iterations, double heat) {
      super(iterations, 1.0, 1 / ROOM, new Random(1));
      temperatureModelSupplier =
          (model, count) ->
              (iteration, maximum) -> heat * SIDE * (1 - (double) iteration / maximum);
    }

    /** Linear rather than square, or a small world collapses into a knot. */
    @Override
    protected double attractiveForce(double distance) {
      return distance;
    }

    @Override
    protected Map<Integer, Point2D> calculateRepulsiveForces(
        Graph<Integer, DefaultEdge> graph, LayoutModel2D<Integer> model) {
      Map<Integer, Point2D> forces = super.calculateRepulsiveForces(graph, model);
      forces.replaceAll(
          (agent, force) -> {
            double pull = Math.max(0.5, 5.0 - graph.degreeOf(agent));
            return Point2D.of(
                force.getX() + pull * (CENTRE - model.get(agent).getX()),
                force.getY() + pull * (CENTRE - model.get(agent).getY()));
          });
      return forces;
    }
  }
}
