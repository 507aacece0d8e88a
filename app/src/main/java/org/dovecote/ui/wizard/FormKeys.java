package org.dovecote.ui.wizard;

/**
 * The keys of a {@link FormState}, apart from those of its settings, which {@link SettingFields}
 * makes.
 */
final class FormKeys {
  /** The design that the wizard started from, as YAML; it supplies the model and the charts. */
  static final String BASE = "base";

  /** The study that is being enlarged, if any. */
  static final String STUDY = "study";

  /** The study that the design came from, if any. It holds the networks that a draft only names. */
  static final String SOURCE = "source";

  static final String NAME = "name";
  static final String TITLE = "title";
  static final String CONDITION = "condition";
  static final String CONDITION_ON = "condition.on";
  static final String REPETITIONS = "repetitions";
  static final String SEED = "seed";
  static final String SAMPLE = "sample";
  static final String SAMPLE_SIZE = "sample.size";
  static final String PRECISE = "precise";
  static final String PRECISE_MEASURE = "precise.measure";
  static final String PRECISE_WITHIN = "precise.within";
  static final String PRECISE_LEAST = "precise.least";
  static final String SHARPEN = "sharpen";
  static final String SHARPEN_MEASURE = "sharpen.measure";
  static final String SHARPEN_HALVINGS = "sharpen.halvings";
  static final String THRESHOLD = "threshold";
  static final String THRESHOLD_MEASURE = "threshold.measure";
  static final String THRESHOLD_LEVEL = "threshold.level";
  static final String THRESHOLD_SETTING = "threshold.setting";

  /** As the value of {@link #SAMPLE}, the kind of design that has targets. */
  static final String SEARCH = "search";

  static final String BUDGET = "budget";

  /** The tags of a search's targets. */
  static final String TARGETS = "targets";

  static final String MEASURES = "measures";
  static final String OVER_TIME = "over-time";
  static final String EVERY = "over-time.every";
  static final String NETWORKS = "networks";
  static final String TIME_LIMIT = "time-limit";
  static final String SEED_SLIDER = "seed-slider";

  /** The tags of the sub-experiments. */
  static final String SUBS = "subs";

  /** When adding to a study, the ids of the settings that apply to some run of it. */
  static final String APPLIED = "study.settings";

  private FormKeys() {}

  static String measure(String id) {
    return "measure." + id;
  }

  static String overTime(String id) {
    return "over-time.measure." + id;
  }

  /** The ids of the settings that a sub-experiment sets. */
  static String subSettings(String tag) {
    return "sub." + tag;
  }
}
