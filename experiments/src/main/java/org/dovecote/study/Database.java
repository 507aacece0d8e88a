package org.dovecote.study;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/**
 * An open study file. It uses SQLite's rollback journal rather than a write-ahead log, so every
 * committed run is in the one file and shared file systems work. Readers therefore keep each query
 * short, as a commit waits for them.
 */
final class Database implements AutoCloseable {

  private final Path file;
  private final Connection connection;
  private final boolean marks;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  /** Work on an open file. */
  interface Work<T> {
    T on(Database database) throws SQLException, IOException;
  }

  /** Makes something of the current row. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Database(Path file) throws SQLException {
    this.file = file;
    SqliteLibrary.load();
    marks = !FolderLocks.supportedAt(file);
    if (marks) {
      InUseMark.awaitGone(file);
    }
    SQLiteConfig config = new SQLiteConfig();
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    config.setBusyTimeout((int) InUseMark.BUSY_TIMEOUT.toMillis());
    config.setGetGeneratedKeys(false);
    config.setCacheSize(-32_000);
    connection = config.createConnection("jdbc:sqlite:" + SqliteAddress.of(file));
  }

  /** Lays out an empty file. */
  static Database create(Path file) throws SQLException {
    Database database = new Database(file);
    database.execute("BEGIN");
    Schema.upgrade(database, 0);
    database.execute("COMMIT");
    return database;
  }

  /** Opens a study, refusing any other file without touching it. */
  static Database open(Path file) {
    FileChecks.requireReadable(file);
    try {
      Database database = new Database(file);
      try {
        database.snapshot(Database::checkFormat);
        return database;
      } catch (RuntimeException e) {
        database.close();
        throw e;
      }
    } catch (SQLException e) {
      throw StudyErrors.translate(file, e);
    }
  }

  /** Call it within one transaction, as another program may be migrating the file. */
  private int checkFormat() throws SQLException {
    execute("PRAGMA trusted_schema = OFF");
    if (number("PRAGMA application_id") != Schema.APPLICATION_ID) {
      throw StudyErrors.notAStudy(file);
    }
    if (format() > Schema.FORMAT) {
      throw new InputException(
          FileChecks.name(file) + " was saved by a newer Dovecote; update Dovecote to open it.");
    }
    if (!Schema.matches(this, format())) {
      throw new InputException(
          FileChecks.name(file)
              + " has had its tables changed by another program, so it is not safe to open; use a"
              + " copy as Dovecote saved it.");
    }
    return format();
  }

  int format() throws SQLException {
    return (int) number("PRAGMA user_version");
  }

  /** Opens the file just for this work, so that it is never left locked. */
  static <T> T with(Path file, Work<T> work) {
    try (Database database = open(file)) {
      return database.attempt(work);
    }
  }

  <T> T attempt(Work<T> work) {
    if (!marks) {
      return translated(work);
    }
    Lock guard = InUseMark.guard();
    guard.lock();
    try {
      return translated(work);
    } finally {
      guard.unlock();
    }
  }

  private <T> T translated(Work<T> work) {
    try {
      return work.on(this);
    } catch (SQLException e) {
      throw StudyErrors.translate(file, e);
    } catch (IOException e) {
      throw StudyErrors.damaged(file, e);
    }
  }

  /** Runs reads against one consistent state of the file. Keep them short: writers wait. */
  <T> T snapshot(Work<T> work) {
    return transaction("BEGIN", work);
  }

  /** All of the work or none of it. */
  <T> T transaction(Work<T> work) {
    return transaction("BEGIN IMMEDIATE", work);
  }

  private <T> T transaction(String begin, Work<T> work) {
    return attempt(
        database -> {
          execute(begin);
          try {
            T result = work.on(database);
            execute("COMMIT");
            return result;
          } catch (SQLException | IOException | RuntimeException e) {
            try {
              execute("ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
              e.addSuppressed(alreadyRolledBack);
            }
            throw e;
          }
        });
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  int update(String sql, @Nullable Object... arguments) throws SQLException {
    return prepare(sql, arguments).executeUpdate();
  }

  <T> List<T> query(String sql, Row<T> reader, @Nullable Object... arguments) throws SQLException {
    List<T> rows = new ArrayList<>();
    try (ResultSet results = prepare(sql, arguments).executeQuery()) {
      while (results.next()) {
        rows.add(reader.read(results));
      }
    }
    return rows;
  }

  long number(String sql, @Nullable Object... arguments) throws SQLException {
    return query(sql, row -> row.getLong(1), arguments).get(0);
  }

  static @Nullable Long optional(ResultSet row, int column) throws SQLException {
    long number = row.getLong(column);
    return row.wasNull() ? null : number;
  }

  /** A stored text, or an empty one if there is none. */
  String property(String name) throws SQLException {
    return String.join(
        "", query("SELECT value FROM facts WHERE name = ?", row -> row.getString(1), name));
  }

  /**
   * Changes whenever the study's design does, and with it the meaning of its stored combinations.
   */
  String stamp() throws SQLException {
    // Format 1 has only the fingerprint, which changes at the same moments.
    return String.join(
        "",
        query(
            "SELECT value FROM facts WHERE name IN ('stamp', 'fingerprint')",
            row -> row.getString(1)));
  }

  int setProperty(String name, String value) throws SQLException {
    return update("INSERT OR REPLACE INTO facts VALUES (?, ?)", name, value);
  }

  private PreparedStatement prepare(String sql, @Nullable Object... arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int index = 0; index < arguments.length; index++) {
      statement.setObject(index + 1, arguments[index]);
    }
    return statement;
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw StudyErrors.translate(file, e);
    }
  }
}
