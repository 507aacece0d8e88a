package org.dovecote.netlogo.worker;

import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** One open model in NetLogo. */
final class Workspace {
  /** The innermost of the model's own procedures in NetLogo's trace. */
  private static final Pattern CALLER = Pattern.compile("called by procedure (?!__)(\\S+)");

  private final Reflection java = new Reflection();
  private final ClassLoader loader;
  private final Object workspace;
  private final Object world;
  private final Constructor<?> owners;
  private final Object observer;
  private final Object savedDimensions;
  private final List<Object> savedShape;
  private final Map<String, Object> savedValues = new LinkedHashMap<>();
  private final Map<String, Object> commands = new HashMap<>();
  private final Map<String, Object> reporters = new HashMap<>();

  Workspace(String file, String jar, boolean old, List<String> variables) throws Exception {
    loader = UserMessages.loader(new File(jar));
    Thread.currentThread().setContextClassLoader(loader);
    workspace = java.get(loader.loadClass("org.nlogo.headless.HeadlessWorkspace"), "newInstance");
    if (old) {
      new OldModel(java, loader, workspace).open(file);
    } else {
      java.call(workspace, "open", file, false);
    }
    if (java.has(workspace, "setShouldUpdatePlots", false)) {
      java.call(workspace, "setShouldUpdatePlots", false);
    }
    world = java.get(workspace, "world");
    owners =
        Arrays.stream(loader.loadClass("org.nlogo.api.SimpleJobOwner").getConstructors())
            .filter(each -> each.getParameterCount() == 3)
            .findFirst()
            .orElseThrow();
    observer = java.get(loader.loadClass("org.nlogo.core.AgentKindJ"), "Observer");
    savedDimensions = java.get(world, "getDimensions");
    savedShape = shape();
    for (String variable : variables) {
      savedValues.put(variable, java.get(world, "getObserverVariableByName", variable));
    }
  }

  private List<Object> shape() throws Exception {
    return List.of(
        java.get(world, "wrappingAllowedInX"),
        java.get(world, "wrappingAllowedInY"),
        java.get(world, "patchSize"));
  }

  /**
   * Restores the model to its state when opened, applies this seed and these variables, and returns
   * the value of each.
   */
  Map<String, Object> reset(int seed, Map<String, String> literals) throws Exception {
    run("file-close-all");
    java.call(workspace, "clearAll");
    if (!shape().equals(savedShape)) {
      java.call(workspace, "setDimensions", savedDimensions, savedShape.get(2));
      java.call(workspace, "changeTopology", savedShape.get(0), savedShape.get(1));
    }
    Object dimensions = savedDimensions;
    Map<String, Object> values = new LinkedHashMap<>(savedValues);
    for (Map.Entry<String, String> given : literals.entrySet()) {
      Object value = java.get(workspace, "readFromString", given.getValue());
      if ((Boolean) java.get(world, "isDimensionVariable", given.getKey())) {
        dimensions =
            java.get(
                world,
                "setDimensionVariable",
                given.getKey(),
                ((Number) value).intValue(),
                dimensions);
      } else {
        values.put(given.getKey(), value);
      }
    }
    if (!(Boolean) java.get(world, "equalDimensions", dimensions)) {
      java.call(workspace, "setDimensions", dimensions);
    }
    for (Map.Entry<String, Object> value : values.entrySet()) {
      java.call(world, "setObserverVariableByName", value.getKey(), value.getValue());
    }
    java.call(generator(), "setSeed", (long) seed);
    return values;
  }

  void introduce(int runNumber, String experiment) throws Exception {
    java.call(workspace, "behaviorSpaceRunNumber", runNumber);
    java.call(workspace, "behaviorSpaceExperimentName", experiment);
  }

  /** The variables that no longer have these values. */
  List<String> changedSince(Map<String, Object> values) throws Exception {
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, Object> value : values.entrySet()) {
      if (!value.getValue().equals(java.call(world, "getObserverVariableByName", value.getKey()))) {
        changed.add(value.getKey());
      }
    }
    return changed;
  }

  byte[] picture() throws Exception {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.setUseCache(false);
    ImageIO.write((RenderedImage) java.get(workspace, "exportView"), "png", png);
    return png.toByteArray();
  }

  /**
   * The last height of a pen, given as two texts; or a list of those of a plot's pens, given as
   * one.
   */
  @Nullable Object lastPlotted(String names) throws Exception {
    List<Object> wanted =
        items(java.get(workspace, "readFromString", "[" + names + "]")).orElseThrow();
    List<Object> heights = new ArrayList<>();
    for (Object plot :
        named(java.get(java.get(workspace, "plotManager"), "plots"), wanted.subList(0, 1))) {
      for (Object pen : named(java.get(plot, "pens"), wanted.subList(1, wanted.size()))) {
        Object points = java.get(pen, "points");
        heights.add(
            (Boolean) java.get(points, "isEmpty")
                ? Double.NaN
                : java.get(java.get(points, "last"), "y"));
      }
    }
    return wanted.size() == 1 ? heights : heights.stream().findFirst().orElse(null);
  }

  /** Those with the name, or all if none is given. */
  private List<Object> named(Object all, List<Object> names) throws Exception {
    List<Object> found = new ArrayList<>();
    for (Object each : items(all).orElseThrow()) {
      if (names.isEmpty()
          || names.get(0).toString().equalsIgnoreCase(java.get(each, "name").toString())) {
        found.add(each);
      }
    }
    return found;
  }

  /** Empty unless it is a list, of Java's or of Scala's. */
  Optional<List<Object>> items(Object value) throws Exception {
    if (value instanceof List<?> list) {
      return Optional.of(new ArrayList<>(list));
    }
    if (!java.has(value, "apply", 0) || !java.has(value, "length")) {
      return Optional.empty();
    }
    List<Object> items = new ArrayList<>();
    for (int index = 0, size = (Integer) java.get(value, "length"); index < size; index++) {
      items.add(java.get(value, "apply", index));
    }
    return Optional.of(items);
  }

  /** As NetLogo's print would show it. */
  String printed(Object value) throws Exception {
    return value instanceof String text
        ? text
        : java.get(loader.loadClass("org.nlogo.api.Dump"), "logoObject", value).toString();
  }

  Object compileCommands(String code) throws Exception {
    return compiled(commands, "compileCommands", code);
  }

  Object compileReporter(String code) throws Exception {
    return compiled(reporters, "compileReporter", code);
  }

  private Object compiled(Map<String, Object> known, String how, String code) throws Exception {
    Object procedure = known.get(code);
    if (procedure == null) {
      procedure = java.get(workspace, how, code);
      known.put(code, procedure);
    }
    return procedure;
  }

  /** Returns whether the commands said stop. */
  boolean run(String code) throws Exception {
    boolean stopped =
        (Boolean)
            java.get(workspace, "runCompiledCommands", owner(generator()), compileCommands(code));
    if (takeError() instanceof Exception error) {
      throw withProcedureName(error);
    }
    return stopped;
  }

  /**
   * Adds the failing procedure to the message, but not the agent, so that like failures are
   * grouped.
   */
  private Exception withProcedureName(Exception error) throws Exception {
    if (java.has(error, "runtimeErrorMessage")) {
      Matcher caller = CALLER.matcher(java.get(error, "runtimeErrorMessage").toString());
      if (caller.find()) {
        String cause = String.valueOf(error.getMessage()).strip().replaceFirst("\\.$", "");
        String procedure = caller.group(1).toLowerCase(Locale.ROOT);
        return new Exception(cause + " (in the procedure " + procedure + ").", error);
      }
    }
    return error;
  }

  /**
   * Evaluates a reporter with a copy of the random generator, so that measuring cannot change the
   * run. A failure is returned as its exception.
   */
  @Nullable Object report(String code) throws Exception {
    Object value =
        java.call(
            workspace,
            "runCompiledReporter",
            owner(java.get(generator(), "clone")),
            compileReporter(code));
    Object error = takeError();
    return value == null ? error : value;
  }

  /** NetLogo keeps a runtime error rather than throwing it. */
  private @Nullable Object takeError() throws Exception {
    Object error = java.call(workspace, "lastLogoException");
    if (error != null) {
      java.call(workspace, "clearLastLogoException");
    }
    return error;
  }

  private Object generator() throws Exception {
    return java.get(world, "mainRNG");
  }

  private Object owner(Object generator) throws ReflectiveOperationException {
    return owners.newInstance("Dovecote", generator, observer);
  }
}
