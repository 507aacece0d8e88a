package org.dovecote.charts.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.chartspec.PaletteName;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;

/**
 * Bands of colour between ascending bounds. Data beyond an end take its colour, and the bar says
 * so.
 */
public record ColourScale(
    String label, List<Double> bounds, Palette palette, Interval data, boolean reversed) {
  private static final int DEFAULT_BANDS = 10;
  private static final int MAX_BANDS = 14;
  private static final double BAR_WIDTH = 9;
  private static final double GAP = 10;

  /** Even bands with round bounds, unless the user chose the ends, the bands or the contours. */
  public static ColourScale even(String label, Interval data, ChartSpec spec) {
    double reach = Math.max(-data.low(), data.high());
    Interval shown =
        Palette.forMap(spec) == Palette.DIVERGING && data.low() < 0 && data.high() > 0
            ? new Interval(-reach, reach)
            : data;
    Interval interval = shown.rounded(MAX_BANDS).limited(spec);
    boolean chosenEnds =
        spec.get(ChartOption.MIN).isPresent() || spec.get(ChartOption.MAX).isPresent();
    int bands =
        spec.get(ChartOption.BANDS)
            .orElse(
                chosenEnds
                    ? DEFAULT_BANDS
                    : (int)
                        Math.round(
                            interval.length() / Interval.roundStep(shown.length() / MAX_BANDS)));
    DoubleStream inner =
        spec.get(ChartOption.CONTOURS)
            .map(
                chosen ->
                    chosen.values().stream()
                        .mapToDouble(Value::asDouble)
                        .filter(level -> !chosenEnds || interval.contains(level)))
            .orElseGet(
                () ->
                    IntStream.range(1, bands)
                        .mapToDouble(band -> interval.low() + interval.length() * band / bands));
    return of(
        label,
        DoubleStream.concat(DoubleStream.of(interval.low(), interval.high()), inner)
            .map(bound -> tidy(bound, interval)),
        data,
        spec);
  }

  /** With these bounds, in any order, and the description's colours. */
  public static ColourScale of(String label, DoubleStream bounds, Interval data, ChartSpec spec) {
    return new ColourScale(
        spec.get(ChartOption.SCALE_LABEL).orElse(label),
        bounds.sorted().distinct().boxed().toList(),
        Palette.forMap(spec),
        data,
        spec.get(ChartOption.REVERSE).orElse(false));
  }

  /** Red below 0 and blue above it by default, in mirrored bands around a narrow, neutral one. */
  public static ColourScale aboutZero(String label, Interval data, ChartSpec spec) {
    ChartSpec coloured =
        spec.get(ChartOption.PALETTE).isPresent()
            ? spec
            : spec.with(ChartOption.PALETTE, PaletteName.DIVERGING);
    double reach = Math.max(-data.low(), data.high());
    if (isCustom(spec)) {
      ColourScale chosen = even(label, new Interval(-reach, reach), mirroredEnds(coloured));
      return of(
          label,
          chosen.bounds().stream()
              .flatMapToDouble(bound -> DoubleStream.of(bound + 0.0, 0.0 - bound)),
          data,
          coloured);
    }
    double step = Interval.roundStep(reach / 6);
    return of(
        label,
        DoubleStream.concat(
                DoubleStream.of(Interval.roundStep(step / 5)),
                IntStream.rangeClosed(1, (int) Math.ceil(reach / step - 1e-9))
                    .mapToDouble(band -> band * step))
            .map(bound -> Numbers.significant(bound, 12))
            .flatMap(bound -> DoubleStream.of(-bound, bound)),
        data,
        coloured);
  }

  /** Zero stays in the middle, whichever ends were chosen. */
  private static ChartSpec mirroredEnds(ChartSpec spec) {
    return Stream.of(ChartOption.MIN, ChartOption.MAX)
        .flatMap(end -> spec.get(end).stream())
        .map(end -> end.decimal().abs())
        .filter(end -> end.signum() > 0)
        .max(Comparator.naturalOrder())
        .map(
            end ->
                spec.with(ChartOption.MIN, Value.of(end.negate()))
                    .with(ChartOption.MAX, Value.of(end)))
        .orElse(spec.without(ChartOption.MIN).without(ChartOption.MAX));
  }

  /** One colour, for data that have only one value. */
  public static ColourScale single(String label, double value, ChartSpec spec) {
    return new ColourScale(
        spec.get(ChartOption.SCALE_LABEL).orElse(label),
        List.of(value, value),
        Palette.forMap(spec),
        new Interval(value, value),
        false);
  }

  private boolean isSingle() {
    return bounds.get(0).equals(bounds.get(bands()));
  }

  /** Whether the description says anything about where the colours change. */
  public static boolean isCustom(ChartSpec spec) {
    return Stream.of(ChartOption.MIN, ChartOption.MAX, ChartOption.BANDS, ChartOption.CONTOURS)
        .anyMatch(option -> spec.get(option).isPresent());
  }

  private static double tidy(double bound, Interval interval) {
    return Math.abs(bound) < 1e-9 * interval.length() ? 0 : Numbers.significant(bound, 12);
  }

  public int bands() {
    return bounds.size() - 1;
  }

  public Color band(int band) {
    return isSingle()
        ? palette.at(0.5)
        : palette.at((reversed ? bands() - 1 - band : band) / Math.max(1.0, bands() - 1));
  }

  public Color colour(double value) {
    return band(bandOf(value));
  }

  public int bandOf(double value) {
    int band = 0;
    while (band < bands() - 1 && value >= bounds.get(band + 1)) {
      band++;
    }
    return band;
  }

  /** A bound, exactly if all are short, or else with the decimals that the narrowest band needs. */
  public String boundLabel(int index) {
    if (isSingle()) {
      return Axes.number(bounds.get(0), 6);
    }
    double narrowest =
        IntStream.range(0, bands())
            .mapToDouble(band -> bounds.get(band + 1) - bounds.get(band))
            .min()
            .orElse(1);
    int needed =
        bounds.stream()
            .mapToInt(bound -> BigDecimal.valueOf(bound).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    int enough = 1 - (int) Math.floor(Math.log10(narrowest) + 1e-9);
    int decimals = Math.max(0, needed <= enough + 3 ? needed : enough);
    String beyond =
        index == 0 && data.low() < bounds.get(0) - 1e-6 * narrowest
            ? "≤"
            : index == bands() && data.high() > bounds.get(index) + 1e-6 * narrowest ? "≥" : "";
    if (narrowest >= Axes.LARGE / 100
        && Math.max(-bounds.get(0), bounds.get(bands())) >= Axes.LARGE) {
      return beyond + Axes.number(bounds.get(index), 6);
    }
    return beyond
        + String.format(Locale.ROOT, "%." + decimals + "f", bounds.get(index)).replace('-', '−');
  }

  double width(Graphics2D g) {
    return GAP + BAR_WIDTH + 4 + labelWidth(g) + 4 + 10 * Math.max(1, label.lines().count());
  }

  private double labelWidth(Graphics2D g) {
    return IntStream.rangeClosed(0, bands())
        .mapToDouble(index -> FigureTheme.width(g, FigureTheme.SMALL, boundLabel(index)))
        .max()
        .orElse(0);
  }

  void drawBar(Graphics2D g, FigureTheme theme, double left, double top, double height) {
    double x = left + GAP;
    double each = height / bands();
    for (int band = 0; band < bands(); band++) {
      // Each band is laid over the last, so that no seam shows between them.
      g.setColor(band(band));
      g.fill(new Rectangle2D.Double(x, top, BAR_WIDTH, height - band * each));
    }
    g.setColor(theme.text());
    g.setStroke(FigureTheme.line(0.5));
    g.draw(new Rectangle2D.Double(x, top, BAR_WIDTH, height));
    g.setFont(FigureTheme.SMALL);
    for (int index = isSingle() ? 1 : 0; index <= bands(); index += (int) Math.ceil(8.5 / each)) {
      double y = isSingle() ? top + height / 2 : top + height - index * each;
      g.draw(new Line2D.Double(x + BAR_WIDTH, y, x + BAR_WIDTH + 2, y));
      g.drawString(boundLabel(index), (float) (x + BAR_WIDTH + 4), (float) (y + 2.8));
    }
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(x + BAR_WIDTH + 4 + labelWidth(g) + 9, top + height / 2);
    turned.rotate(-Math.PI / 2);
    for (String line : label.lines().toList()) {
      FigureTheme.centred(
          turned, FigureTheme.fitting(g, FigureTheme.LABEL, line, height + 24), line, 0, 0);
      turned.translate(0, 10);
    }
    turned.dispose();
  }
}
