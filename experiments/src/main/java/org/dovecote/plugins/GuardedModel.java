package org.dovecote.plugins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.design.Routine;
import org.dovecote.files.FileChecks;
import org.dovecote.files.StorageException;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Parameter;
import org.dovecote.model.Passage;
import org.dovecote.model.Preset;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Strategy;

/**
 * A model from a file, as everything outside its provider sees it. A worker can start only through
 * the methods that may run code, and each of those is refused here unless the user has agreed to
 * that very code. So no screen has to remember to ask, and a plug-in's provider is held to it too.
 */
public final class GuardedModel implements Model, ScriptedModel {
  private final Model model;
  private final Consent consent;
  private final CodeMark mark;

  private GuardedModel(Model model, Consent consent) {
    this.model = model;
    this.consent = consent;
    mark = CodeMark.ofModel(model);
  }

  /**
   * Guards a model from a file. Any other model is plug-in code, which the user chose to install.
   */
  static Model of(Model model, Consent consent) {
    return model.source().isPresent() ? new GuardedModel(model, consent) : model;
  }

  /**
   * Casts a model to an interface if it implements that, looking through the guard if necessary.
   */
  public static <T> Optional<T> as(Class<T> role, Model model) {
    return Optional.of(
            model instanceof GuardedModel guarded && !role.isInstance(guarded)
                ? guarded.model
                : model)
        .filter(role::isInstance)
        .map(role::cast);
  }

  /** The class that does a model's work. */
  public static Class<?> classOf(Model model) {
    return (model instanceof GuardedModel guarded ? guarded.model : model).getClass();
  }

  @Override
  public Model probed() {
    require(mark.measures(model));
    return new GuardedModel(model.probed(), consent);
  }

  @Override
  public Optional<String> check(Settings settings) {
    require(settings);
    return model.check(settings);
  }

  @Override
  public Simulation start(Settings settings, long seed, Set<String> measures) {
    require(settings);
    return model.start(settings, seed, measures);
  }

  @Override
  public Simulation start(
      Settings settings, long seed, Set<String> measures, Routine routine, long number) {
    require(settings);
    require(mark.code(routine));
    return scripted()
        .map(own -> own.start(settings, seed, measures, routine, number))
        .orElseGet(() -> model.start(settings, seed, measures));
  }

  @Override
  public Optional<String> runOnce(Routine routine, Routine.Place place) {
    require(mark.code(routine));
    return scripted().flatMap(own -> own.runOnce(routine, place));
  }

  @Override
  public ModelHabits habits() {
    return ModelHabits.of(model);
  }

  @Override
  public Optional<String> proofread(Routine routine) {
    require(Stream.empty());
    return scripted().flatMap(own -> own.proofread(routine));
  }

  /** Even proofreading needs consent to the model, as opening it loads its extensions. */
  @Override
  public Optional<String> proofread(Settings settings) {
    require(Stream.empty());
    return scripted().flatMap(own -> own.proofread(settings));
  }

  @Override
  public Optional<String> proofreadMeasures() {
    require(Stream.empty());
    return scripted().flatMap(ScriptedModel::proofreadMeasures);
  }

  private void require(Settings settings) {
    require(
        Stream.concat(
            mark.measures(model), mark.texts(model, id -> Stream.of(settings.value(id)))));
  }

  private void require(Stream<CodeMark> typed) {
    if (!consent.covers(mark) || !typed.allMatch(consent::covers)) {
      // A StorageException stops the sweep, rather than being stored as one run's failure.
      throw new StorageException(
          FileChecks.withoutFolder(model.source().orElseThrow().file())
              + " is not what you agreed to run, as it, its folder or its commands have changed;"
              + " open it again, and you will be asked.",
          new SecurityException("No consent"));
    }
  }

  private Optional<ScriptedModel> scripted() {
    return as(ScriptedModel.class, model);
  }

  @Override
  public String extensionsHash() {
    return scripted().map(ScriptedModel::extensionsHash).orElse("");
  }

  @Override
  public String joinable(String id, String text) {
    return scripted().map(own -> own.joinable(id, text)).orElse(text);
  }

  @Override
  public String id() {
    return model.id();
  }

  @Override
  public String name() {
    return model.name();
  }

  @Override
  public String description() {
    return model.description();
  }

  @Override
  public List<Passage> passages() {
    return model.passages();
  }

  @Override
  public String citation() {
    return model.citation();
  }

  @Override
  public int revision() {
    return model.revision();
  }

  @Override
  public List<Parameter> parameters() {
    return model.parameters();
  }

  @Override
  public List<Measure> measures() {
    return model.measures();
  }

  @Override
  public List<Strategy> strategies() {
    return model.strategies();
  }

  @Override
  public List<Preset> presets() {
    return model.presets();
  }

  @Override
  public List<String> watchedMeasures() {
    return model.watchedMeasures();
  }

  @Override
  public Map<String, String> aliases() {
    return model.aliases();
  }

  @Override
  public Optional<String> stepLimit() {
    return model.stepLimit();
  }

  @Override
  public Optional<String> conflict(Settings settings) {
    return model.conflict(settings);
  }

  @Override
  public long memoryBytes(Settings settings) {
    return model.memoryBytes(settings);
  }

  @Override
  public Map<String, String> usualRanges() {
    return model.usualRanges();
  }

  @Override
  public boolean hasNetwork() {
    return model.hasNetwork();
  }

  @Override
  public long usableSeed(long seed) {
    return model.usableSeed(seed);
  }

  @Override
  public Optional<ModelSource> source() {
    return model.source();
  }

  @Override
  public void release() {
    model.release();
  }
}
