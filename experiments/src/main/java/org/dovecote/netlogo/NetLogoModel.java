package org.dovecote.netlogo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.RunsInNetLogo;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Parameter;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Value;
import org.dovecote.netlogo.worker.Protocol;
import org.dovecote.plugins.ProgramNotFound;
import org.dovecote.plugins.ScriptedModel;

/** A user's NetLogo model. Nothing of it is run until it is probed, checked or started. */
final class NetLogoModel implements Model, RunsInNetLogo, ScriptedModel {
  /** How long a trial setup may take. Learning which monitors are numbers is not worth more. */
  private static final long PROBE_MILLIS = 20_000;

  private static final String SEEDS_ITSELF =
      "The model calls random-seed itself. Where it does, the stored seed does not decide the run,"
          + " and repetitions may be copies of each other.";

  private final NetLogoFile file;
  private final Map<String, String> added;
  private final NetLogoProvider.Choice netLogo;
  private final ModelSettings settings;
  private final ModelMeasures measures;
  private final List<String> cautions;

  NetLogoModel(
      NetLogoFile file,
      Map<String, String> added,
      NetLogoProvider.Choice netLogo,
      Set<String> noNumbers) {
    this.file = file;
    this.added = Collections.unmodifiableMap(new LinkedHashMap<>(added));
    this.netLogo = netLogo;
    settings = new ModelSettings(file);
    measures = new ModelMeasures(file, settings.parameters, added, noNumbers);
    cautions =
        Stream.concat(
                file.cautions().stream(),
                Stream.of(SEEDS_ITSELF).filter(caution -> file.seedsItself()))
            .toList();
  }

  @Override
  public String id() {
    return NetLogoProvider.ID;
  }

  @Override
  public String name() {
    return FileChecks.stem(file.path());
  }

  private String program() {
    return netLogo.installation().map(Installation::name).orElse("NetLogo");
  }

  @Override
  public String description() {
    return "The model is the file "
        + FileChecks.name(file.path())
        + ". Each run starts from a cleared world, is given its seed and settings, runs the setup"
        + " commands, and repeats the go commands until they stop, the stop condition holds or the"
        + " step limit is reached."
        + added.entrySet().stream()
            .map(
                reporter ->
                    " The measure “"
                        + reporter.getKey()
                        + "” is the reporter “"
                        + oneLine(reporter.getValue())
                        + "”.")
            .collect(joining())
        + (file.seedsItself() ? " " + SEEDS_ITSELF : "");
  }

  /** NetLogo's major version, as NetLogo 6 and 7 give different results for the same seed. */
  @Override
  public int revision() {
    return netLogo.installation().map(Installation::major).orElse(0);
  }

  @Override
  public List<Parameter> parameters() {
    return Collections.unmodifiableList(settings.parameters);
  }

  @Override
  public List<Measure> measures() {
    return Collections.unmodifiableList(measures.measures);
  }

  @Override
  public Map<String, String> usualRanges() {
    return Collections.unmodifiableMap(settings.usualRanges);
  }

  @Override
  public boolean hasNetwork() {
    return false;
  }

  /** What random-seed accepts, so that anyone can repeat the run in NetLogo. */
  @Override
  public long usableSeed(long seed) {
    return seed & Integer.MAX_VALUE;
  }

  @Override
  public long memoryBytes(Settings given) {
    return WorkerPool.memoryBytes();
  }

  @Override
  public Optional<ModelSource> source() {
    return Optional.of(
        new ModelSource(
            file.path().toString(), file.texts(), added, program(), netLogo.problem(), cautions));
  }

  private WorkerPool pool() {
    return WorkerPool.of(
        netLogo.installation().orElseThrow(() -> new ProgramNotFound(netLogo.problem())), file);
  }

  @Override
  public Simulation start(Settings given, long seed, Set<String> wanted) {
    return new NetLogoRun(pool(), startRequest(given::value, seed), measures.reporters, wanted);
  }

  /** Only what differs from the saved values is sent, as the worker restores those itself. */
  private List<String> startRequest(Function<String, Value> values, long seed) {
    List<String> request = new ArrayList<>(List.of(Protocol.START, Long.toString(seed)));
    Stream.of(ModelSettings.STEP_LIMIT, ModelSettings.SETUP, ModelSettings.GO, ModelSettings.STOP)
        .forEach(id -> request.add(values.apply(id).toString()));
    for (Parameter parameter : settings.parameters) {
      String variable = settings.variables.get(parameter.id());
      Value value = values.apply(parameter.id());
      if (variable != null && !value.equals(parameter.defaultValue())) {
        request.addAll(List.of(variable, settings.literal(parameter.id(), value)));
      }
    }
    return request;
  }

  @Override
  public Optional<String> check(Settings given) {
    return proofread(given)
        .or(
            () ->
                Optional.of(given.value(ModelSettings.STOP).toString())
                    .filter(
                        stop ->
                            !stop.isBlank()
                                && !withWorker(worker -> mayBeACondition(worker, given, stop)))
                    .map(
                        stop ->
                            "The stop condition "
                                + InputException.quote(stop)
                                + " does not give true or false; make it a comparison, such as"
                                + " ticks > 100."));
  }

  @Override
  public Optional<String> proofread(Settings given) {
    return file.change().or(() -> withWorker(worker -> firstMistake(worker, given)));
  }

  @Override
  public Optional<String> proofreadMeasures() {
    return withWorker(this::mistakeInAdded);
  }

  @Override
  public String extensionsHash() {
    return file.extensionsHash();
  }

  @Override
  public String joinable(String id, String text) {
    return CODE_SETTINGS.containsValue(id) ? NetLogoCode.withoutInnerComments(text) : text;
  }

  private Optional<String> firstMistake(WorkerProcess worker, Settings given) {
    Function<String, String> code = id -> given.value(id).toString();
    return mistake(worker, "The setup commands", Protocol.COMMANDS, code.apply(ModelSettings.SETUP))
        .or(
            () ->
                mistake(worker, "The go commands", Protocol.COMMANDS, code.apply(ModelSettings.GO)))
        .or(
            () ->
                mistake(
                    worker,
                    "The stop condition",
                    Protocol.REPORTER,
                    code.apply(ModelSettings.STOP)))
        .or(() -> mistakeInAdded(worker));
  }

  /**
   * Whether the code may report true or false. The compiler cannot tell, so it is run after setup.
   */
  private boolean mayBeACondition(WorkerProcess worker, Settings given, String code) {
    try {
      worker.ask(startRequest(given::value, 1), PROBE_MILLIS);
      return List.of(Protocol.TRUE, Protocol.FALSE, Protocol.FAILED)
          .containsAll(worker.ask(List.of(Protocol.MEASURE, code), PROBE_MILLIS));
    } catch (WorkerProcess.Refused | WorkerProcess.Died | CancellationException cannotTell) {
      return true;
    }
  }

  private Optional<String> mistakeInAdded(WorkerProcess worker) {
    return added.entrySet().stream()
        .flatMap(
            reporter ->
                mistake(worker, "The reporter", Protocol.REPORTER, reporter.getValue()).stream())
        .findFirst();
  }

  private static Optional<String> mistake(
      WorkerProcess worker, String what, String kind, String code) {
    try {
      if (!code.isBlank()) {
        worker.ask(List.of(Protocol.COMPILE, kind, code));
      }
      return Optional.empty();
    } catch (WorkerProcess.Refused e) {
      return Optional.of(
          what
              + " "
              + InputException.quote(code)
              + " cannot be run ("
              + NetLogoCode.clause(e.getMessage())
              + "); correct "
              + (kind.equals(Protocol.COMMANDS) ? "them, or pick those of a button." : "it."));
    }
  }

  @Override
  public Model probed() {
    Set<String> noNumbers =
        withWorker(
            worker -> {
              mistakeInAdded(worker)
                  .ifPresent(
                      problem -> {
                        throw new InputException(problem);
                      });
              return noNumbers(worker);
            });
    added.values().stream()
        .filter(code -> noNumbers.contains(oneLine(code)))
        .findFirst()
        .ifPresent(
            code -> {
              throw new InputException(
                  "The reporter "
                      + InputException.quote(code)
                      + " gives text, a list or agents; make it give a number, such as with count"
                      + " or mean.");
            });
    return new NetLogoModel(file, added, netLogo, noNumbers);
  }

  /**
   * The code of the measures that report no number after setup. A failing setup is not an error
   * here, as the user has yet to choose the commands and values.
   */
  private Set<String> noNumbers(WorkerProcess worker) {
    Set<String> found = new HashSet<>();
    try {
      worker.ask(
          startRequest(
              id -> Names.find("setting", id, settings.parameters, Parameter::id).defaultValue(),
              1),
          PROBE_MILLIS);
      for (Measure measure : measures.measures.stream().filter(Measure::standard).toList()) {
        String code = measures.reporters.get(measure.id());
        if (code != null
            && worker
                .ask(List.of(Protocol.MEASURE, code), PROBE_MILLIS)
                .contains(Protocol.NO_NUMBER)) {
          found.add(code);
        }
      }
      return found;
    } catch (WorkerProcess.Refused | WorkerProcess.Died | CancellationException cannotTell) {
      return found;
    }
  }

  private <T> T withWorker(Function<WorkerProcess, T> work) {
    WorkerPool pool = pool();
    WorkerProcess worker;
    try {
      worker = pool.borrow();
    } catch (StorageException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
    try {
      return work.apply(worker);
    } catch (WorkerProcess.Died e) {
      throw new StorageException(e.getMessage() + " Try again.", e);
    } finally {
      pool.giveBack(worker);
    }
  }

  @Override
  public void release() {
    netLogo.installation().ifPresent(found -> pool().endIdle());
  }

  @Override
  public List<BehaviorSpaceExperiment> experiments() {
    return file.experiments();
  }

  @Override
  public Map<String, String> variables() {
    return Collections.unmodifiableMap(settings.variables);
  }

  @Override
  public Map<String, String> reporters() {
    return Collections.unmodifiableMap(measures.reporters);
  }

  @Override
  public String literal(String id, Value value) {
    return settings.literal(id, value);
  }

  @Override
  public String oneLine(String code) {
    return NetLogoCode.oneLine(code);
  }
}
