package org.dovecote.study;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables of each study format. docs/files.md says what they hold. */
final class Schema {
  /**
   * Raise it with any change that an older Dovecote could not read, and migrate from each before.
   */
  static final int FORMAT = 3;

  static final int APPLICATION_ID = 0x446f7665;

  /**
   * What each format added. Released files hold these very texts, so those of a released format may
   * not be reworded.
   */
  private static final List<List<String>> ADDITIONS =
      List.of(
          List.of(
              "CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
              "CREATE TABLE networks (name TEXT PRIMARY KEY, data BLOB NOT NULL)",
              "CREATE TABLE points (position INTEGER PRIMARY KEY, settings TEXT NOT NULL)",
              "CREATE TABLE runs (id INTEGER PRIMARY KEY, position INTEGER NOT NULL, repetition"
                  + " INTEGER NOT NULL, number INTEGER, seed INTEGER, failure TEXT, shock_step"
                  + " INTEGER NOT NULL, measures BLOB, degrees BLOB, network BLOB, UNIQUE"
                  + " (position, repetition))",
              "CREATE INDEX failed_runs ON runs (position) WHERE failure IS NOT NULL",
              "CREATE TABLE series (run INTEGER NOT NULL, data BLOB NOT NULL)",
              "CREATE INDEX series_of_run ON series (run)"),
          List.of(
              // A separate table: in runs, SQLite would read past each stored network to reach
              // these.
              "CREATE TABLE run_details (run INTEGER PRIMARY KEY, stop_reason TEXT, revision"
                  + " INTEGER, grid_width INTEGER)",
              "CREATE TABLE added_points (position INTEGER PRIMARY KEY, round INTEGER NOT NULL)",
              "CREATE TABLE model_files (name TEXT PRIMARY KEY, sha256 TEXT NOT NULL, data BLOB)"),
          List.of(
              "CREATE TABLE history (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, entry TEXT NOT"
                  + " NULL)",
              "ALTER TABLE run_details ADD COLUMN stage INTEGER",
              "ALTER TABLE added_points ADD COLUMN entry INTEGER",
              "CREATE TABLE observations (run INTEGER NOT NULL, measure TEXT NOT NULL, step INTEGER"
                  + " NOT NULL, numbers BLOB, texts TEXT)",
              "CREATE INDEX observations_of_run ON observations (run, measure)",
              "CREATE TABLE allotments (round INTEGER NOT NULL, position INTEGER NOT NULL, first"
                  + " INTEGER NOT NULL, last INTEGER NOT NULL)"));

  private static final Pattern ADD_COLUMN = Pattern.compile("ALTER TABLE (\\w+) ADD COLUMN (.*)");

  private Schema() {}

  /** Adds what a file of an earlier format lacks; an empty file has format 0. */
  static void upgrade(Database database, int from) throws SQLException {
    for (String sql : statements(from, FORMAT)) {
      database.execute(sql);
    }
    database.execute("PRAGMA application_id = " + APPLICATION_ID);
    database.execute("PRAGMA user_version = " + FORMAT);
  }

  /** A view or a trigger would run a stranger's SQL, so a file must have our tables and no more. */
  static boolean matches(Database database, int format) throws SQLException {
    return format >= 1
        && Set.copyOf(
                database.query(
                    "SELECT sql FROM sqlite_master WHERE sql IS NOT NULL", row -> row.getString(1)))
            .equals(definitions(format));
  }

  /**
   * The CREATE statements as SQLite stores them, with each added column appended to its table's.
   */
  private static Set<String> definitions(int format) {
    List<String> kept = new ArrayList<>();
    for (String sql : statements(0, format)) {
      Matcher column = ADD_COLUMN.matcher(sql);
      if (column.matches()) {
        kept.replaceAll(
            table ->
                table.startsWith("CREATE TABLE " + column.group(1) + " (")
                    ? table.substring(0, table.length() - 1) + ", " + column.group(2) + ")"
                    : table);
      } else {
        kept.add(sql);
      }
    }
    return Set.copyOf(kept);
  }

  private static List<String> statements(int from, int to) {
    return ADDITIONS.subList(from, to).stream().flatMap(List::stream).toList();
  }
}
