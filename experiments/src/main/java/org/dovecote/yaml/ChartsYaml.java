package org.dovecote.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Names;

/** Chart descriptions as YAML, in a design and in a study. */
public final class ChartsYaml {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("kind", "hold", "parts"), ChartOption.all().stream().map(ChartOption::id))
          .toList();

  private ChartsYaml() {}

  public static String write(List<ChartSpec> charts) {
    return YamlNode.write(tree(charts));
  }

  public static List<ChartSpec> read(String yaml) {
    return read(YamlNode.parse(yaml));
  }

  static List<ChartSpec> read(YamlNode charts) {
    return charts.list().stream().map(ChartsYaml::chart).toList();
  }

  private static ChartSpec chart(YamlNode node) {
    ChartSpec chart =
        ChartSpec.of(Names.find("kind of chart", node.required("kind"), ChartKind.values()));
    for (Map.Entry<String, YamlNode> entry : node.map(KEYS).entrySet()) {
      if (entry.getKey().equals("hold")) {
        for (Map.Entry<String, YamlNode> held : entry.getValue().map().entrySet()) {
          chart = chart.holding(held.getKey(), held.getValue().text());
        }
      } else if (entry.getKey().equals("parts")) {
        chart = chart.withParts(read(entry.getValue()));
      } else if (!entry.getKey().equals("kind")) {
        chart = chart.withText(ChartOption.named(entry.getKey()), entry.getValue().text());
      }
    }
    return chart;
  }

  static List<Map<String, Object>> tree(List<ChartSpec> charts) {
    List<Map<String, Object>> trees = new ArrayList<>();
    for (ChartSpec chart : charts) {
      Map<String, Object> tree = new LinkedHashMap<>();
      tree.put("kind", Names.of(chart.kind()));
      ChartOption.all()
          .forEach(option -> chart.text(option).ifPresent(text -> tree.put(option.id(), text)));
      if (!chart.held().isEmpty()) {
        tree.put("hold", chart.held());
      }
      if (!chart.parts().isEmpty()) {
        tree.put("parts", tree(chart.parts()));
      }
      trees.add(tree);
    }
    return trees;
  }
}
