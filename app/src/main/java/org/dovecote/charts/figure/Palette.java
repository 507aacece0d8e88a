package org.dovecote.charts.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;

/** Colours that stay apart for colour-blind readers, and mostly in black-and-white print. */
public enum Palette {
  VIRIDIS(
      0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151,
      0xbddf26, 0xfde725),
  MAGMA(
      0x000004, 0x140e36, 0x3b0f70, 0x641a80, 0x8c2981, 0xb73779, 0xde4968, 0xf7705c, 0xfe9f6d,
      0xfecf92, 0xfcfdbf),
  BLUES(0xe3eef9, 0xc6dbef, 0x9ecae1, 0x6baed6, 0x4292c6, 0x2171b5, 0x08519c, 0x08306b),
  DIVERGING(
      0xb2182b, 0xd6604d, 0xf4a582, 0xfddbc7, 0xececec, 0xd1e5f0, 0x92c5de, 0x4393c3, 0x2166ac),
  /** It stops short of white, which means no data, and of black, which prints as a blot. */
  GREYSCALE(0x707070, 0xefefef),
  /** Okabe and Ito's colours, without the yellow that a thin line would lose on white. */
  DISTINCT(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9);

  public static final int DISTINCT_COLOURS = 6;

  public static final Color DOVE = new Color(0x0072b2);
  public static final Color HAWK = new Color(0xe69f00);

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable colours.
  private final List<Color> stops;

  Palette(int... stops) {
    this.stops = Arrays.stream(stops).mapToObj(Color::new).toList();
  }

  public static Palette of(PaletteName name) {
    return switch (name) {
      case VIRIDIS -> VIRIDIS;
      case MAGMA -> MAGMA;
      case BLUES -> BLUES;
      case DIVERGING -> DIVERGING;
      case GREYSCALE -> GREYSCALE;
      case DISTINCT -> DISTINCT;
    };
  }

  /** A map's colours must have an order. */
  static Palette forMap(ChartSpec spec) {
    return of(
        spec.get(ChartOption.PALETTE)
            .filter(name -> name != PaletteName.DISTINCT)
            .orElse(PaletteName.VIRIDIS));
  }

  public Color at(double fraction) {
    double place = Math.min(1, Math.max(0, fraction)) * (stops.size() - 1);
    int below = Math.min((int) place, stops.size() - 2);
    return blend(stops.get(below), stops.get(below + 1), place - below);
  }

  /** The colour of one curve among several; the palest end is left out, as lines are thin. */
  public Color curve(int index, int count) {

    double fraction = index / Math.max(1.0, count - 1);
    return switch (this) {
      case DISTINCT -> count <= stops.size() ? stops.get(index) : at(fraction);
      case BLUES -> at(1 - 0.7 * fraction);
      case DIVERGING -> at(fraction < 0.5 ? 0.5 * fraction : 0.5 + 0.5 * fraction);
      case GREYSCALE -> blend(new Color(0x202020), new Color(0xa0a0a0), fraction);
      default -> at(0.85 * fraction);
    };
  }

  public static Color blend(Color from, Color to, double share) {
    IntBinaryOperator mix = (a, b) -> (int) Math.round(a + (b - a) * share);
    return new Color(
        mix.applyAsInt(from.getRed(), to.getRed()),
        mix.applyAsInt(from.getGreen(), to.getGreen()),
        mix.applyAsInt(from.getBlue(), to.getBlue()));
  }
}
