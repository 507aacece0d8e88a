package org.dovecote.chartspec;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dovecote.input.InputException;

/**
 * The description of a chart. Whatever it leaves out is chosen to suit the study.
 *
 * @param options each with a value of its own type
 * @param held by setting id, the value at which a varied setting is held
 * @param parts the charts of a combined figure, in order
 */
public record ChartSpec(
    ChartKind kind,
    Map<ChartOption<?>, Object> options,
    Map<String, String> held,
    List<ChartSpec> parts) {
  /** As many as fit a page. */
  public static final int MAX_PARTS = 6;

  /** As the value of PANELS or CURVES: use no setting for them. */
  public static final String NONE = "none";

  public ChartSpec {
    options = Map.copyOf(options);
    parts = List.copyOf(parts);
    held = Collections.unmodifiableMap(new TreeMap<>(held));
  }

  public static ChartSpec of(ChartKind kind) {
    return new ChartSpec(kind, Map.of(), Map.of(), List.of());
  }

  /** This figure, made of other charts. */
  public ChartSpec withParts(List<ChartSpec> charts) {
    if (kind != ChartKind.COMBINED
        || charts.size() < 2
        || charts.size() > MAX_PARTS
        || charts.stream().anyMatch(chart -> chart.kind == ChartKind.COMBINED)) {
      throw new InputException(
          "A combined figure takes from 2 to " + MAX_PARTS + " ordinary charts; choose that many.");
    }
    return new ChartSpec(kind, options, held, charts);
  }

  public <T> Optional<T> get(ChartOption<T> option) {
    return Optional.ofNullable(option.type().cast(options.get(option)));
  }

  /** An option's value as it is typed and saved. */
  public <T> Optional<String> text(ChartOption<T> option) {
    return get(option).map(option::format);
  }

  /**
   * The oldest format of a design that knows all that it says. Format 3 added nothing to charts.
   */
  public int designFormat() {
    if (!needsNothingAfter(ChartKind.DIFFERENCE, ChartOption.BETWEEN)
        || get(ChartOption.STYLE).filter(MapStyle::mayFit).isPresent()) {
      return 4;
    }
    return needsNothingAfter(ChartKind.SENSITIVITY, ChartOption.REPETITION)
            && !options.containsValue(PaletteName.DISTINCT)
        ? 1
        : 2;
  }

  /** Kinds and options are declared in the order in which they were added. */
  private boolean needsNothingAfter(ChartKind lastKind, ChartOption<?> lastOption) {
    return kind.compareTo(lastKind) <= 0
        && ChartOption.all()
            .subList(0, ChartOption.all().indexOf(lastOption) + 1)
            .containsAll(options.keySet());
  }

  public String name() {
    return get(ChartOption.NAME).orElse(kind.label());
  }

  public <T> ChartSpec with(ChartOption<T> option, T value) {
    Map<ChartOption<?>, Object> changed = new HashMap<>(options);
    changed.put(option, value);
    return new ChartSpec(kind, changed, held, parts);
  }

  /** Returns an option to its default. */
  public ChartSpec without(ChartOption<?> option) {
    Map<ChartOption<?>, Object> changed = new HashMap<>(options);
    changed.remove(option);
    return new ChartSpec(kind, changed, held, parts);
  }

  /** Sets an option from typed text, or refuses it; blank text returns it to its default. */
  public <T> ChartSpec withText(ChartOption<T> option, String text) {
    return text.isBlank() ? without(option) : with(option, option.parse(text.strip()));
  }

  public ChartSpec holding(String setting, String value) {
    Map<String, String> changed = new TreeMap<>(held);
    changed.put(setting, value);
    return new ChartSpec(kind, options, changed, parts);
  }
}
