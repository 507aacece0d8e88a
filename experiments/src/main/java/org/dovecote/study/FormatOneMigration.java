package org.dovecote.study;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;

/** Reads a study of format 1 as if it were of today's, and migrates it when it is to be changed. */
final class FormatOneMigration {
  private static final Pattern MIXED_REVISIONS =
      Pattern.compile(
          "Some runs were made with engine revision -?\\d+ and others with revision"
              + " (-?\\d{1,9})\\.");

  private FormatOneMigration() {}

  static StudyInfo correct(Database database, StudyInfo stored) throws SQLException {
    StudyInfo info = withUsedValues(database, stored);
    return averagedItsRecords(info) ? info.withNotices(List.of(StudyInfo.AVERAGED_RECORDS)) : info;
  }

  /**
   * Format 1 also listed values that no combination had, which shows once every combination is
   * stored.
   */
  static StudyInfo withUsedValues(Database database, StudyInfo info) throws SQLException {
    if ((info.method().condition().isEmpty() && info.method().subExperiments() == 0)
        || database.number("SELECT count(*) FROM points") < info.combinations()) {
      return info;
    }
    Map<String, Set<Value>> used = new HashMap<>();
    database.query(
        "SELECT position, settings FROM points",
        row -> {
          StoredCombination.parse(row.getInt(1), row.getString(2), info.settings())
              .values()
              .forEach(
                  (id, value) -> used.computeIfAbsent(id, first -> new HashSet<>()).add(value));
          return true;
        });
    return info.withSettings(
        info.settings().stream()
            .map(
                setting ->
                    info.sampled(setting) || !used.containsKey(setting.id())
                        ? setting
                        : setting.restrictedTo(used.get(setting.id())))
            .toList());
  }

  /** A fault of the one model that was built in when format 1 was written. */
  private static boolean averagedItsRecords(StudyInfo info) {
    return info.source().model().equals("trust")
        && info.overTime().stream()
            .map(Measure::id)
            .anyMatch(List.of("cooperation", "cooperation_gain")::contains)
        && info.setting("window").stream()
            .flatMap(window -> window.values().stream())
            .anyMatch(steps -> steps.asDouble() > 1);
  }

  /** Format 1 kept no revision with a run, only a notice if a study came to hold several. */
  static List<Integer> revisions(StudyInfo info) {
    return Stream.concat(
            Stream.of(info.source().revision()),
            info.notices().stream()
                .map(MIXED_REVISIONS::matcher)
                .filter(Matcher::matches)
                .map(notice -> Integer.valueOf(notice.group(1))))
        .toList();
  }

  /**
   * Does nothing to a newer file. Each of its two steps is a transaction, so a kill at any moment
   * leaves a whole study of one format or the other.
   */
  static void migrate(Database database, StudyInfo corrected) {
    if (database.attempt(Database::format) > 1) {
      return;
    }
    if (!corrected.networkSettings().isEmpty()) {
      // Folder names must not linger in the file's free space.
      database.attempt(
          db -> {
            db.execute("VACUUM");
            return db.number("PRAGMA secure_delete = ON");
          });
    }
    database.transaction(db -> rewrite(db, corrected));
  }

  static int rewrite(Database database, StudyInfo corrected) throws SQLException, IOException {
    if (!corrected.imported()) {
      StoredDesign.read(database, corrected).write(database);
    }
    Schema.upgrade(database, 1);
    database.update("UPDATE facts SET name = 'stamp' WHERE name = 'fingerprint'");
    return database.setProperty("info", InfoJson.write(corrected));
  }
}
