package org.dovecote.chartspec;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The description of a chart. Whatever it leaves out is chosen to suit the study.
 *
 * @param held by setting id, the value at which a varied setting is held
 */
public record ChartSpec(
    ChartKind kind, Map<ChartOption, String> options, Map<String, String> held) {
  /** As the value of PANELS or CURVES: use no setting for them. */
  public static final String NONE = "none";

  public ChartSpec {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
    held = Collections.unmodifiableMap(new TreeMap<>(held));
  }

  public static ChartSpec of(ChartKind kind) {
    return new ChartSpec(kind, Map.of(), Map.of());
  }

  public Optional<String> get(ChartOption option) {
    return Optional.ofNullable(options.get(option));
  }

  public double number(ChartOption option, double fallback) {
    return get(option).map(Double::parseDouble).orElse(fallback);
  }

  public String name() {
    return get(ChartOption.NAME).orElse(kind.label());
  }

  /** Sets an option, or with blank text returns it to its default. */
  public ChartSpec with(ChartOption option, String text) {
    Map<ChartOption, String> changed = new TreeMap<>(options);
    changed.remove(option);
    if (!text.isBlank()) {
      changed.put(option, option.check(text.strip()));
    }
    return new ChartSpec(kind, changed, held);
  }

  public ChartSpec holding(String setting, String value) {
    Map<String, String> changed = new TreeMap<>(held);
    changed.put(setting, value);
    return new ChartSpec(kind, options, changed);
  }
}
