package org.dovecote.study;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovecote.results.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Puts runs into a study within one transaction, many to a statement, as the driver's cost for each
 * exceeds that of a tiny run.
 */
final class RunInserter {
  private static final int ROWS = 64;

  private final Database database;
  private final Map<Stage, Long> entries = new HashMap<>();
  private long lastId;

  RunInserter(Database database) throws SQLException {
    this.database = database;
    lastId = database.number("SELECT coalesce(max(id), 0) FROM runs");
  }

  /**
   * Returns how many were new. One that the study has already changes nothing, but a success takes
   * the place of a failure.
   */
  int insert(List<NewRun> runs) throws SQLException, IOException {
    int added = 0;
    for (int from = 0; from < runs.size(); from += ROWS) {
      List<NewRun> some = runs.subList(from, Math.min(runs.size(), from + ROWS));
      if (some.size() == ROWS && insertAll(some)) {
        added += ROWS;
      } else {
        for (NewRun run : some) {
          added +=
              insertAll(List.of(run))
                      || (run.result().failure() == null
                          && dropFailure(run)
                          && insertAll(List.of(run)))
                  ? 1
                  : 0;
        }
      }
    }
    return added;
  }

  /** All of them, or none if any is there already. */
  private boolean insertAll(List<NewRun> runs) throws SQLException, IOException {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    List<List<@Nullable Object>> details = new ArrayList<>();
    for (NewRun run : runs) {
      long id = lastId + 1 + rows.size();
      rows.add(run.row(id));
      details.add(run.details(id, entry(run.stage())));
    }
    if (insert("OR IGNORE INTO runs", rows) < runs.size()) {
      database.update("DELETE FROM runs WHERE id > ?", lastId);
      return false;
    }
    insert(
        "OR IGNORE INTO points",
        runs.stream()
            .map(run -> Arrays.<@Nullable Object>asList(run.position(), run.key()))
            .toList());
    insert("INTO run_details", details);
    for (NewRun run : runs) {
      lastId++;
      new ObservationTable(database).insert(lastId, run.result().observations());
      if (run.result().series().size() > 0) {
        database.update(
            "INSERT INTO series VALUES (?, ?)",
            lastId,
            BlobCodec.doubles(run.result().series().toArray()));
      }
    }
    return true;
  }

  private int insert(String where, List<List<@Nullable Object>> rows) throws SQLException {
    String row = "(?" + ",?".repeat(rows.get(0).size() - 1) + ")";
    List<@Nullable Object> cells = new ArrayList<>();
    rows.forEach(cells::addAll);
    return database.update(
        "INSERT " + where + " VALUES " + row + ("," + row).repeat(rows.size() - 1),
        cells.toArray());
  }

  private long entry(Stage stage) throws SQLException, IOException {
    Long entry = entries.get(stage);
    if (entry == null) {
      entry = HistoryTable.append(database, stage);
      entries.put(stage, entry);
    }
    return entry;
  }

  private boolean dropFailure(NewRun run) throws SQLException {
    String failed = "FROM runs WHERE position = ? AND repetition = ? AND failure IS NOT NULL";
    database.update(
        "DELETE FROM run_details WHERE run IN (SELECT id " + failed + ")",
        run.position(),
        run.repetition());
    return database.update("DELETE " + failed, run.position(), run.repetition()) > 0;
  }
}
