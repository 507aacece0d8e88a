package org.dovecote.formats.behaviorspace;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.TextFile;
import org.dovecote.formats.XmlTree;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.w3c.dom.Element;

/** Reads the experiments of a setup file in either dialect, or of a .nlogo or .nlogox model. */
public final class SetupReader {
  public static final List<String> ENDINGS =
      List.of("xml", "nlogo", "nlogox", "nlogo3d", "nlogox3d");

  public static final int MAX_MEGABYTES = 20;
  private static final String SECTION_BREAK = "@#$#@#$#@";
  private static final int EXPERIMENTS_SECTION = 7;
  private static final List<String> WRAPPERS = List.of("metrics", "constants", "subexperiments");
  private static final List<String> CODE =
      List.of(
          "preexperiment",
          "setup",
          "go",
          "final",
          "postrun",
          "postexperiment",
          "exitcondition",
          "runmetricscondition");

  private SetupReader() {}

  public static boolean reads(Path file) {
    return ENDINGS.contains(FileChecks.ending(file));
  }

  public static List<BehaviorSpaceExperiment> read(Path file) {
    String text = TextFile.read(file, MAX_MEGABYTES, "a NetLogo file");
    try {
      return parse(text);
    } catch (InputException e) {
      throw e.in(FileChecks.name(file));
    }
  }

  /** The parts of a .nlogo file. Any other text is one part. */
  public static List<String> sections(String text) {
    return List.of(text.split("(?m)^" + Pattern.quote(SECTION_BREAK) + "[ \\t]*$", -1));
  }

  /** The experiments in a setup file's or a model's text, which may have none. */
  public static List<BehaviorSpaceExperiment> experimentsIn(String text) {
    List<String> sections = sections(text);
    String xml =
        sections.size() == 1
            ? text
            : sections.size() > EXPERIMENTS_SECTION ? sections.get(EXPERIMENTS_SECTION) : "";
    return xml.isBlank()
        ? List.of()
        : experiments(XmlTree.parse(xml)).map(SetupReader::experiment).toList();
  }

  static List<BehaviorSpaceExperiment> parse(String text) {
    List<BehaviorSpaceExperiment> experiments = experimentsIn(text);
    if (experiments.isEmpty()) {
      throw new InputException(
          "It holds no BehaviorSpace experiment; make one in NetLogo under Tools, BehaviorSpace,"
              + " and save again.");
    }
    return experiments;
  }

  private static Stream<Element> experiments(Element element) {
    return switch (tag(element)) {
      case "experiment" -> Stream.of(element);
      case "experiments", "model" -> children(element).flatMap(SetupReader::experiments);
      default -> Stream.empty();
    };
  }

  private static BehaviorSpaceExperiment experiment(Element element) {
    List<BehaviorSpaceVariable> variables = new ArrayList<>();
    List<List<BehaviorSpaceVariable>> subExperiments = new ArrayList<>();
    List<String> metrics = new ArrayList<>();
    Map<String, String> commands = new LinkedHashMap<>();
    String limit = attribute(element, "timeLimit", "0");
    for (Element child : children(element).toList()) {
      switch (tag(child)) {
        case "metric" -> metrics.add(child.getTextContent().strip());
        case "timelimit" -> limit = attribute(child, "steps", attribute(child, "ticks", "0"));
        case "subexperiment" ->
            subExperiments.add(children(child).map(SetupReader::variable).toList());
        default -> {
          if (!CODE.contains(tag(child))) {
            variables.add(variable(child));
          } else if (!child.getTextContent().isBlank()) {
            commands.put(child.getTagName(), child.getTextContent().strip());
          }
        }
      }
    }
    long repetitions =
        Numbers.whole(
            "The number of repetitions",
            attribute(element, "repetitions", "1"),
            1,
            Integer.MAX_VALUE);
    List<String> leftOut = new ArrayList<>();
    // Of two listings, BehaviorSpace sets the later last; but with sub-experiments it sees only the
    // first.
    List<BehaviorSpaceVariable> kept = listedOnce(variables, subExperiments.isEmpty(), leftOut);
    subExperiments.replaceAll(sub -> listedOnce(sub, false, leftOut));
    return new BehaviorSpaceExperiment(
        attribute(element, "name", ""),
        (int) repetitions,
        Numbers.whole("The time limit", limit, 0, Long.MAX_VALUE),
        kept,
        subExperiments,
        metrics,
        commands,
        new BehaviorSpaceExperiment.Manner(
            Boolean.parseBoolean(
                attribute(
                    element,
                    "runMetricsEveryStep",
                    attribute(element, "runMetricsEveryTick", "true"))),
            attribute(element, "sequentialRunOrder", "true").equalsIgnoreCase("false"),
            leftOut));
  }

  private static List<BehaviorSpaceVariable> listedOnce(
      List<BehaviorSpaceVariable> variables, boolean lastWins, List<String> leftOut) {
    Map<String, BehaviorSpaceVariable> kept = new LinkedHashMap<>();
    for (BehaviorSpaceVariable variable : variables) {
      String key = BehaviorSpaceExperiment.key(variable);
      BehaviorSpaceVariable lost =
          lastWins ? kept.remove(key) : kept.containsKey(key) ? variable : null;
      kept.putIfAbsent(key, variable);
      if (lost != null
          && (lost.count().intValue() > 1
              || !lost.literals().equals(requireNonNull(kept.get(key)).literals()))) {
        leftOut.add(
            "the "
                + (lastWins ? "earlier" : "later")
                + " of two listings of "
                + InputException.quote(variable.name())
                + ", whose values BehaviorSpace never uses");
      }
    }
    return List.copyOf(kept.values());
  }

  private static BehaviorSpaceVariable variable(Element set) {
    String name = attribute(set, "variable", "");
    return switch (tag(set)) {
      case "steppedvalueset" ->
          new BehaviorSpaceVariable(
              name,
              true,
              Stream.of("first", "step", "last").map(part -> attribute(set, part, "")).toList());
      case "enumeratedvalueset" ->
          new BehaviorSpaceVariable(
              name, false, children(set).map(value -> attribute(value, "value", "")).toList());
      default ->
          throw new InputException(
              "BehaviorSpace has no element "
                  + InputException.quote(set.getTagName())
                  + "; correct its name or remove it.");
    };
  }

  /** The child elements, looking through NetLogo 7's wrappers, so that both dialects read alike. */
  private static Stream<Element> children(Element parent) {
    return XmlTree.children(parent)
        .flatMap(child -> WRAPPERS.contains(tag(child)) ? children(child) : Stream.of(child));
  }

  private static String tag(Element element) {
    return element.getTagName().toLowerCase(Locale.ROOT);
  }

  private static String attribute(Element element, String name, String fallback) {
    return IntStream.range(0, element.getAttributes().getLength())
        .mapToObj(element.getAttributes()::item)
        .filter(attribute -> attribute.getNodeName().equalsIgnoreCase(name))
        .map(attribute -> attribute.getNodeValue().strip())
        .findFirst()
        .orElse(fallback);
  }
}
