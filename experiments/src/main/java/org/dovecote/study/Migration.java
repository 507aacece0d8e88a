package org.dovecote.study;

import java.io.IOException;
import java.sql.SQLException;
import org.dovecote.results.StudyInfo;

/** Brings a study of an earlier format up to today's, just before it is first changed. */
final class Migration {
  private Migration() {}

  /**
   * Does nothing to a file of today's format. Each step is a transaction, so a kill at any moment
   * leaves a whole study of one format or the other.
   *
   * @param info as {@link Study} reads it from this file
   */
  static void migrate(Database database, StudyInfo info) {
    int format = database.attempt(Database::format);
    if (format == Schema.FORMAT) {
      return;
    }
    if (format == 1 && !info.networkSettings().isEmpty()) {
      // Folder names must not linger in the file's free space.
      database.attempt(
          db -> {
            db.execute("VACUUM");
            return db.number("PRAGMA secure_delete = ON");
          });
    }
    database.transaction(db -> rewrite(db, info));
  }

  static int rewrite(Database database, StudyInfo info) throws SQLException, IOException {
    int format = database.format();
    if (format == 1) {
      if (info.model().isPresent()) {
        StoredDesign.read(database, info).write(database);
      }
      database.update("UPDATE facts SET name = 'stamp' WHERE name = 'fingerprint'");
    }
    Schema.upgrade(database, format);
    HistoryTable.begin(
        database, EarlierFormats.stage(database, info), EarlierFormats.roundRules(database));
    return StoredInfo.write(database, info);
  }
}
