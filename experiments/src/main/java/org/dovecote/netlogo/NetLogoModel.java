package org.dovecote.netlogo;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.Routine;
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
import org.dovecote.model.Passage;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Value;
import org.dovecote.netlogo.worker.Protocol;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.plugins.ProgramNotFound;
import org.dovecote.plugins.ScriptedModel;

/** A user's NetLogo model. Nothing of it is run until it is probed, checked or started. */
final class NetLogoModel implements Model, RunsInNetLogo, ScriptedModel {
  /** How long a trial setup may take. Learning which monitors are numbers is not worth more. */
  private static final long PROBE_MILLIS = 20_000;

  private final NetLogoFile file;
  private final Map<String, String> added;
  private final NetLogoProvider.Choice netLogo;
  private final ModelSettings settings;
  private final ModelMeasures measures;
  private final CodeHabits habits;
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
    habits = new CodeHabits(file, settings, measures);
    cautions =
        Stream.concat(
                file.cautions().stream(),
                Stream.of(CodeHabits.SEEDS_ITSELF).filter(caution -> habits.seedsItself()))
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
    return file.introduction().isEmpty() ? method() : file.introduction();
  }

  @Override
  public List<Passage> passages() {
    return List.of(Passage.of(method()));
  }

  @Override
  public List<String> watchedMeasures() {
    return measures.telling();
  }

  @Override
  public ModelHabits habits() {
    return habits;
  }

  private String method() {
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
        + (habits.seedsItself() ? " " + CodeHabits.SEEDS_ITSELF : "");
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
    return start(given, seed, wanted, Routine.NONE, seed);
  }

  @Override
  public Simulation start(
      Settings given, long seed, Set<String> wanted, Routine routine, long number) {
    List<String> request = startRequest(given::value, seed, routine, number);
    List<String> code =
        Stream.of(request, routine.code().values(), measures.reporters.values())
            .flatMap(Collection::stream)
            .toList();
    return new NetLogoRun(
        pool(),
        new NetLogoRun.Script(
            request,
            routine,
            measures.reporters,
            settings.variables,
            habits.usesRunNumber(code),
            habits.mentions("user-message", code),
            habits.writesFiles()),
        wanted);
  }

  @Override
  public Optional<String> runOnce(Routine routine, Routine.Place place) {
    return withWorker(
        worker -> {
          try {
            worker.ask(List.of(Protocol.START, "0", "0", routine.experiment(), "0", "", "", ""));
            worker.ask(List.of(Protocol.RUN, routine.code(place)));
            return Optional.empty();
          } catch (WorkerProcess.Refused e) {
            return Optional.of(NetLogoCode.clause(e.getMessage()));
          }
        });
  }

  private Value savedValue(String id) {
    return Names.find("setting", id, settings.parameters, Parameter::id).defaultValue();
  }

  private List<String> trialRequest(Function<String, Value> values) {
    return startRequest(values, 1, Routine.NONE, 1);
  }

  /** Only what differs from the saved values is sent, as the worker restores those itself. */
  private List<String> startRequest(
      Function<String, Value> values, long seed, Routine routine, long number) {
    List<String> request =
        new ArrayList<>(
            List.of(
                Protocol.START,
                Long.toString(seed),
                Integer.toString((int) number),
                routine.experiment()));
    Stream.of(ModelSettings.STEP_LIMIT, ModelSettings.SETUP, ModelSettings.GO, ModelSettings.STOP)
        .forEach(id -> request.add(values.apply(id).toString()));
    for (Parameter parameter : settings.parameters) {
      String variable = settings.variables.get(parameter.id());
      Value value =
          parameter.id().equals(routine.seedSlider())
              ? Value.of(BigDecimal.valueOf(seed))
              : values.apply(parameter.id());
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
                                && !habits.writesFiles()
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
  public Optional<String> proofread(Routine routine) {
    return routine.code().isEmpty()
        ? Optional.empty()
        : withWorker(
            worker ->
                routine.code().entrySet().stream()
                    .flatMap(
                        code ->
                            mistake(
                                worker,
                                "The " + Names.inSentence(code.getKey().label()),
                                code.getKey() == Routine.Place.RECORD_WHEN
                                    ? Protocol.REPORTER
                                    : Protocol.COMMANDS,
                                code.getValue())
                                .stream())
                    .findFirst());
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
      worker.ask(trialRequest(given::value), PROBE_MILLIS);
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
    Map<String, String> tried =
        withWorker(
            worker -> {
              mistakeInAdded(worker)
                  .ifPresent(
                      problem -> {
                        throw new InputException(problem);
                      });
              return habits.writesFiles() ? Map.of() : valuesAfterSetup(worker);
            });
    added.values().stream()
        .filter(code -> Protocol.NO_VALUE.equals(tried.get(oneLine(code))))
        .findFirst()
        .ifPresent(
            code -> {
              throw new InputException(
                  "The reporter "
                      + InputException.quote(code)
                      + " gives agents; make it give a number or a list, such as with count or"
                      + " of.");
            });
    return new NetLogoModel(
        file,
        added,
        netLogo,
        tried.keySet().stream()
            .filter(code -> !NetLogoRun.isNumber(tried.getOrDefault(code, "")))
            .collect(Collectors.toSet()));
  }

  /**
   * By code. A failing setup is not an error here, as the user has yet to choose the commands and
   * values.
   */
  private Map<String, String> valuesAfterSetup(WorkerProcess worker) {
    Map<String, String> found = new HashMap<>();
    try {
      worker.ask(trialRequest(this::savedValue), PROBE_MILLIS);
      for (Measure measure : measures.measures) {
        String code = measures.reporters.get(measure.id());
        if (code != null && measure.standard()) {
          found.put(code, worker.ask(List.of(Protocol.MEASURE, code), PROBE_MILLIS).get(0));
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
  public boolean usesRunNumber(Collection<String> code) {
    return habits.usesRunNumber(code);
  }

  @Override
  public Map<String, String> reporters() {
    Map<String, String> own = new LinkedHashMap<>(measures.reporters);
    own.values().removeIf(code -> code.startsWith(Protocol.PEN));
    return own;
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
