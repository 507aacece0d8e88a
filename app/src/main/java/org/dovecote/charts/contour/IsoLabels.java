package org.dovecote.charts.contour;

import java.awt.Point;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places the labels of iso-lines. A label sits on a straight stretch where no other line, label or
 * obstacle comes near, or else is left out, as matplotlib does.
 */
final class IsoLabels {
  static final double HEIGHT = 7;

  private static final double MAX_BEND = 1.3;
  private static final double STEEP = Math.toRadians(75);
  private static final double TRY_EVERY = 3;
  private static final double BUCKET = 12;

  /** The room wanted around a label: the first that can be had. */
  private static final List<Double> CLEARANCES = List.of(4.0, 1.0);

  private final Area allowed;
  private final Map<Point, List<Piece>> pieces = new HashMap<>();
  private final List<Label> labels = new ArrayList<>();

  /** The text of a bound, at a place. */
  record Label(int bound, AffineTransform place, Shape box) {}

  /** A piece of a line, so far along it. An obstacle is a line of its own. */
  private record Piece(Line2D segment, Object line, double along) {}

  /** An iso-line on the page, with the distance along it to each of its points. */
  private static final class Line {
    final List<Point2D> points;
    final double[] along;

    Line(List<Point2D> points) {
      this.points = points;
      along = new double[points.size()];
      for (int index = 1; index < along.length; index++) {
        along[index] = along[index - 1] + points.get(index).distance(points.get(index - 1));
      }
    }

    double length() {
      return along[along.length - 1];
    }

    Point2D at(double distance) {
      int found = Arrays.binarySearch(along, distance);
      int next = Math.max(1, Math.min(along.length - 1, found >= 0 ? found : -found - 1));
      double share = (distance - along[next - 1]) / Math.max(1e-12, along[next] - along[next - 1]);
      Point2D from = points.get(next - 1);
      Point2D to = points.get(next);
      return new Point2D.Double(
          from.getX() + share * (to.getX() - from.getX()),
          from.getY() + share * (to.getY() - from.getY()));
    }
  }

  private IsoLabels(Area allowed) {
    this.allowed = allowed;
  }

  /**
   * At most one label for each of a bound's three longest lines. All is in the page's units.
   *
   * @param linesByBound the lines of each bound, from bound 1
   */
  static List<Label> place(
      List<List<List<Point2D>>> linesByBound,
      IntToDoubleFunction widthOfBound,
      Area allowed,
      List<Line2D> obstacles) {
    IsoLabels placer = new IsoLabels(allowed);
    obstacles.forEach(obstacle -> placer.index(new Piece(obstacle, obstacle, 0)));
    List<List<Line>> lines =
        linesByBound.stream().map(ofBound -> ofBound.stream().map(Line::new).toList()).toList();
    for (Line line : lines.stream().flatMap(List::stream).toList()) {
      for (int index = 1; index < line.points.size(); index++) {
        placer.index(
            new Piece(
                new Line2D.Double(line.points.get(index - 1), line.points.get(index)),
                line,
                line.along[index - 1]));
      }
    }
    for (int bound = lines.size(); bound >= 1; bound--) {
      double width = widthOfBound.applyAsDouble(bound);
      for (Line line :
          lines.get(bound - 1).stream()
              .sorted(Comparator.comparingDouble(each -> -each.length()))
              .limit(3)
              .toList()) {
        placer.label(bound, line, width).ifPresent(placer.labels::add);
      }
    }
    return placer.labels;
  }

  private void index(Piece piece) {
    buckets(piece.segment().getBounds2D())
        .forEach(bucket -> pieces.computeIfAbsent(bucket, first -> new ArrayList<>()).add(piece));
  }

  /** Only those within the picture, as an enlarged map's lines run far beyond it. */
  private Stream<Point> buckets(Rectangle2D box) {
    Rectangle2D all = allowed.getBounds2D();
    return IntStream.rangeClosed(
            bucket(Math.max(box.getMinX(), all.getMinX() - BUCKET)),
            bucket(Math.min(box.getMaxX(), all.getMaxX() + BUCKET)))
        .boxed()
        .flatMap(
            x ->
                IntStream.rangeClosed(
                        bucket(Math.max(box.getMinY(), all.getMinY() - BUCKET)),
                        bucket(Math.min(box.getMaxY(), all.getMaxY() + BUCKET)))
                    .mapToObj(y -> new Point(x, y)));
  }

  private static int bucket(double place) {
    return (int) Math.floor(place / BUCKET);
  }

  /** As near to the line's middle as there is room. */
  private Optional<Label> label(int bound, Line line, double width) {
    int tries = (int) Math.min(400, (line.length() - 2 * width) / 2 / TRY_EVERY);
    double gap = (line.length() - 2 * width) / 2 / Math.max(1, tries);
    for (double clearance : CLEARANCES) {
      for (int attempt = 0; attempt <= 2 * tries && gap > 0; attempt++) {
        int steps = (attempt + 1) / 2 * (attempt % 2 == 0 ? 1 : -1);
        Optional<Label> label =
            labelAt(bound, line, line.length() / 2 + steps * gap, width, clearance);
        if (label.isPresent()) {
          return label;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Label> labelAt(
      int bound, Line line, double along, double width, double clearance) {
    Line2D chord = new Line2D.Double(line.at(along - width / 2), line.at(along + width / 2));
    if (chord.getP1().distance(chord.getP2()) < 0.9 * width
        || DoubleStream.of(-0.25, 0, 0.25)
            .anyMatch(share -> chord.ptSegDist(line.at(along + share * width)) > MAX_BEND)) {
      return Optional.empty();
    }
    AffineTransform place =
        AffineTransform.getTranslateInstance(
            (chord.getX1() + chord.getX2()) / 2, (chord.getY1() + chord.getY2()) / 2);
    double angle = Math.atan((chord.getY2() - chord.getY1()) / (chord.getX2() - chord.getX1()));
    // Steep labels all read upwards, or a 0.9 among them would be taken for 6.0.
    place.rotate(angle > STEEP ? angle - Math.PI : angle);
    Rectangle2D room = box(width, clearance);
    Shape around = place.createTransformedShape(room);
    AffineTransform toLabel = inverse(place);
    boolean crowded =
        buckets(around.getBounds2D())
            .flatMap(bucket -> pieces.getOrDefault(bucket, List.of()).stream())
            .filter(
                piece ->
                    !piece.line().equals(line)
                        || piece.along() > along + width
                        || piece.along() + piece.segment().getP1().distance(piece.segment().getP2())
                            < along - width)
            .anyMatch(
                piece ->
                    room.intersectsLine(
                        new Line2D.Double(
                            toLabel.transform(piece.segment().getP1(), null),
                            toLabel.transform(piece.segment().getP2(), null))));
    Label label = new Label(bound, place, place.createTransformedShape(box(width, 0)));
    Rectangle2D bounds = place.createTransformedShape(box(width, 1)).getBounds2D();
    Rectangle2D apart = place.createTransformedShape(box(width, 4)).getBounds2D();
    return !crowded
            && allowed.contains(bounds)
            && labels.stream().noneMatch(other -> other.box().intersects(apart))
        ? Optional.of(label)
        : Optional.empty();
  }

  private static Rectangle2D box(double width, double margin) {
    return new Rectangle2D.Double(
        -width / 2 - margin, -HEIGHT / 2 - margin, width + 2 * margin, HEIGHT + 2 * margin);
  }

  private static AffineTransform inverse(AffineTransform place) {
    try {
      return place.createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new IllegalStateException("A turn and a shift can always be undone", e);
    }
  }
}
