package org.dovecote.formats.behaviorspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** The two forms of a setup file. Neither generation of NetLogo imports the other's. */
public enum SetupDialect {
  NETLOGO_6,
  NETLOGO_7;

  public String xml(BehaviorSpaceExperiment experiment) {
    boolean old = this == NETLOGO_6;
    List<String> body = new ArrayList<>();
    Consumer<String> optional =
        place ->
            Optional.ofNullable(experiment.commands().get(place))
                .ifPresent(code -> body.add(code(place, code)));
    optional.accept("preExperiment");
    Stream.of("setup", "go")
        .forEach(place -> body.add(code(place, experiment.commands().getOrDefault(place, place))));
    // Before 6.4 it is called final, which 6.4 reads too.
    Optional.ofNullable(experiment.commands().get("postRun"))
        .ifPresent(code -> body.add(code(old ? "final" : "postRun", code)));
    optional.accept("postExperiment");
    if (old && experiment.timeLimit() > 0) {
      body.add("<timeLimit steps=\"" + experiment.timeLimit() + "\"/>");
    }
    optional.accept("exitCondition");
    body.addAll(
        group(
            "metrics",
            experiment.metrics().stream().map(metric -> code("metric", metric)).toList()));
    optional.accept("runMetricsCondition");
    body.addAll(group("constants", valueSets(experiment.variables())));
    body.addAll(
        group(
            "subExperiments",
            experiment.subExperiments().stream()
                .flatMap(sub -> element("subExperiment", "", valueSets(sub)).stream())
                .toList()));
    String attributes =
        attribute("name", experiment.name())
            + attribute("repetitions", "" + experiment.repetitions())
            + (old ? "" : attribute("sequentialRunOrder", "true"))
            + attribute("runMetricsEveryStep", "" + experiment.manner().everyStep())
            + (old ? "" : attribute("timeLimit", "" + experiment.timeLimit()));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + (old ? "<!DOCTYPE experiments SYSTEM \"behaviorspace.dtd\">\n" : "")
        + String.join("\n", element("experiments", "", element("experiment", attributes, body)))
        + "\n";
  }

  private static String code(String tag, String code) {
    return "<" + tag + ">" + escape(code) + "</" + tag + ">";
  }

  private List<String> group(String wrapper, List<String> lines) {
    return this == NETLOGO_6 || lines.isEmpty() ? lines : element(wrapper, "", lines);
  }

  private static List<String> valueSets(List<BehaviorSpaceVariable> variables) {
    return variables.stream()
        .flatMap(
            variable -> {
              String name = attribute("variable", variable.name());
              List<String> literals = variable.literals();
              return variable.stepped()
                  ? Stream.of(
                      "<steppedValueSet"
                          + name
                          + attribute("first", literals.get(0))
                          + attribute("step", literals.get(1))
                          + attribute("last", literals.get(2))
                          + "/>")
                  : element(
                      "enumeratedValueSet",
                      name,
                      literals.stream()
                          .map(literal -> "<value" + attribute("value", literal) + "/>")
                          .toList())
                      .stream();
            })
        .toList();
  }

  private static List<String> element(String tag, String attributes, List<String> inside) {
    return Stream.of(
            Stream.of("<" + tag + attributes + ">"),
            inside.stream().map(line -> "  " + line),
            Stream.of("</" + tag + ">"))
        .flatMap(lines -> lines)
        .toList();
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + escape(value) + "\"";
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }
}
