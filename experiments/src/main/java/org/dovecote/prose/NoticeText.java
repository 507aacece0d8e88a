package org.dovecote.prose;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.results.Notice;

/** The wording of every {@link Notice}. */
public final class NoticeText {
  private NoticeText() {}

  public static List<String> of(List<Notice> notices) {
    return notices.stream().map(NoticeText::of).toList();
  }

  /** Of those notices that bear on one of these subjects. */
  public static List<String> of(List<Notice> notices, Set<Notice.Subject> subjects) {
    return of(notices.stream().filter(notice -> subjects.contains(notice.subject())).toList());
  }

  /** Leaves out how a file was read, which is no part of what its numbers mean. */
  public static List<String> ofNumbers(List<Notice> notices) {
    return of(notices, EnumSet.complementOf(EnumSet.of(Notice.Subject.READING)));
  }

  public static String of(Notice notice) {
    if (notice instanceof Notice.SettingGained gained) {
      return "The model gained the setting "
          + InputException.quote(gained.label())
          + " after "
          + Numbers.count(gained.runs(), "run")
          + " had been made; those are listed with its default, "
          + gained.shownDefault()
          + ".";
    }
    if (notice instanceof Notice.MixedRevisions mixed) {
      return "Some runs were made with engine revision "
          + mixed.first()
          + " and others with revision "
          + mixed.later()
          + ".";
    }
    if (notice instanceof Notice.MixedPrograms mixed) {
      return "Some runs were made with "
          + mixed.first()
          + " and others with "
          + mixed.later()
          + ".";
    }
    if (notice instanceof Notice.DataChanged data) {
      return "The data file "
          + InputException.quote(data.file())
          + " was changed after "
          + Numbers.count(data.runs(), "run")
          + ", so these results mix runs of its old and new contents.";
    }
    if (notice instanceof Notice.Overwritten setting) {
      return "The model's setup overwrites "
          + InputException.quote(setting.label())
          + ", so runs may not have used the value that they are listed with.";
    }
    if (notice instanceof Notice.Unconfirmed roles) {
      return "Please check: " + roles.doubt();
    }
    if (notice instanceof Notice.Copies) {
      return "All repetitions of a combination gave the same results. If chance should play a part,"
          + " the model fixes its own seed, and they are copies of one run.";
    }
    if (notice instanceof Notice.NoPhases) {
      return "Nothing was sharpened, as no three or more measures side by side add up to 1 in the"
          + " grid's runs, with the first and the last above 0 in some; sharpen one measure"
          + " instead.";
    }
    if (notice instanceof Notice.Messages messages) {
      return "In "
          + Numbers.count(messages.runs(), "run")
          + " the model said “"
          + StringUtils.abbreviate(messages.text(), "…", 200)
          + "”.";
    }
    if (notice instanceof Notice.AveragedRecords) {
      return "The Dovecote that began this study stored the mean over the last steps as each run's"
          + " last record of cooperation, and as the one at a shock.";
    }
    if (notice instanceof Notice.StudyOfOtherRevision changed) {
      return "This study was begun with engine revision "
          + changed.then()
          + " and this is revision "
          + changed.now()
          + ", so the same seed may now give other results.";
    }
    if (notice instanceof Notice.RunOfOtherRevision changed) {
      return "This run was made with engine revision "
          + changed.then()
          + " and this is revision "
          + changed.now()
          + ", so its seed may now give other results.";
    }
    if (notice instanceof Notice.Failures failures) {
      // The reason is a model's own message, which may lack its full stop.
      return Numbers.count(failures.runs(), "run")
          + " failed: "
          + failures.reason()
          + (failures.reason().matches(".*[.!?]") ? "" : ".");
    }
    if (notice instanceof Notice.OtherFailures others) {
      return Numbers.count(others.runs()) + " more failed for other reasons.";
    }
    return ((Notice.Quoted) notice).sentence();
  }
}
