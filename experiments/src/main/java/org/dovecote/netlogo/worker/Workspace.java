package org.dovecote.netlogo.worker;

import java.io.File;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One open model in NetLogo. */
final class Workspace {
  /** The innermost of the model's own procedures in NetLogo's trace. */
  private static final Pattern CALLER = Pattern.compile("called by procedure (?!__)(\\S+)");

  private final Reflection java = new Reflection();
  private final Object workspace;
  private final Object world;
  private final Constructor<?> owners;
  private final Object observer;
  private final Object savedDimensions;
  private final Map<String, Object> savedValues = new LinkedHashMap<>();
  private final Map<String, Object> commands = new HashMap<>();
  private final Map<String, Object> reporters = new HashMap<>();

  Workspace(String file, String jar, List<String> variables) throws Exception {
    // Isolated from our class path, whose libraries would hide those of NetLogo's extensions.
    ClassLoader loader =
        new URLClassLoader(
            new URL[] {new File(jar).toURI().toURL()}, ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    workspace = java.get(loader.loadClass("org.nlogo.headless.HeadlessWorkspace"), "newInstance");
    java.call(workspace, "open", file, false);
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
    for (String variable : variables) {
      savedValues.put(variable, java.get(world, "getObserverVariableByName", variable));
    }
  }

  /** Restores the model to its state when opened, then applies this seed and these variables. */
  void reset(int seed, Map<String, String> literals) throws Exception {
    run("file-close-all");
    java.call(workspace, "clearAll");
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
    // Many models seed themselves from this number, and so get the same seed again.
    java.call(workspace, "behaviorSpaceRunNumber", seed);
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
