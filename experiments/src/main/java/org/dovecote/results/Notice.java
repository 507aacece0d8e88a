package org.dovecote.results;

/** Something that the reader of a study should know. {@code NoticeText} puts it into words. */
public sealed interface Notice {
  /** What a notice bears on, which decides where it is shown. */
  enum Subject {
    /** Every result. */
    RESULTS,
    /** Only the records over time. */
    RECORDS_OVER_TIME,
    /** How a file was read. */
    READING
  }

  default Subject subject() {
    return Subject.RESULTS;
  }

  /** The model gained a setting after {@code runs} runs, which are listed with its default. */
  record SettingGained(String label, String shownDefault, long runs) implements Notice {}

  record MixedRevisions(int first, int later) implements Notice {}

  /** Runs were added with another version of the program that runs the model. */
  record MixedPrograms(String first, String later) implements Notice {}

  /** A file that the model reads was changed after so many runs. */
  record DataChanged(String file, long runs) implements Notice {}

  /** The model's setup changes a setting that the design gives values. */
  record Overwritten(String label) implements Notice {}

  /** In every combination, all repetitions gave the same results. */
  record Copies() implements Notice {}

  /** The borders between phases were to be sharpened, but no measures are shares of one whole. */
  record NoPhases() implements Notice {}

  /** So many runs showed this message. */
  record Messages(String text, long runs) implements Notice {}

  /**
   * A doubt about an imported table's roles, which stays until the user confirms or changes them.
   */
  record Unconfirmed(String doubt) implements Notice {
    @Override
    public Subject subject() {
      return Subject.READING;
    }
  }

  /** The first release stored a mean over the last steps in place of the last record. */
  record AveragedRecords() implements Notice {
    @Override
    public Subject subject() {
      return Subject.RECORDS_OVER_TIME;
    }
  }

  /** The model is no longer of the revision that a study was begun with. */
  record StudyOfOtherRevision(int then, int now) implements Notice {}

  /** The model is no longer of the revision that made a run. */
  record RunOfOtherRevision(int then, int now) implements Notice {}

  /** A number of runs failed for one reason, given in the model's own words. */
  record Failures(String reason, long runs) implements Notice {}

  /** The failures whose reasons are too rare to list. */
  record OtherFailures(long runs) implements Notice {}

  /**
   * Words that are only ever passed on: a file reader's, or those that an earlier release stored.
   */
  record Quoted(String sentence, Subject subject) implements Notice {}
}
