package org.dovecote.study;

import java.io.IOException;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovecote.results.Stage;

/** Puts runs into a study within one transaction. */
final class RunInserter {
  private final Database database;
  private final Map<Stage, Long> entries = new HashMap<>();
  private final BitSet insertedPoints = new BitSet();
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
    if (insertAll(runs)) {
      return runs.size();
    }
    int added = 0;
    for (NewRun run : runs) {
      if (insertAll(List.of(run))
          || (run.failure == null && dropFailure(run) && insertAll(List.of(run)))) {
        added++;
      }
    }
    return added;
  }

  /** All of them, or none if any is there already. */
  private boolean insertAll(List<NewRun> runs) throws SQLException, IOException {
    RowBatch rows = new RowBatch();
    RowBatch details = new RowBatch();
    long id = lastId;
    for (NewRun run : runs) {
      id++;
      rows.add(run.row(id));
      details.add(run.details(id, entry(run.stage)));
    }
    if (rows.insert(database, "INSERT OR IGNORE INTO runs") < runs.size()) {
      database.update("DELETE FROM runs WHERE id > ?", lastId);
      return false;
    }
    details.insert(database, "INSERT INTO run_details");
    newPoints(runs).insert(database, "INSERT OR IGNORE INTO points");
    for (NewRun run : runs) {
      insertRecords(++lastId, run);
    }
    return true;
  }

  private RowBatch newPoints(List<NewRun> runs) {
    RowBatch points = new RowBatch();
    for (NewRun run : runs) {
      if (!insertedPoints.get(run.position)) {
        insertedPoints.set(run.position);
        points.add(run.position, run.key);
      }
    }
    return points;
  }

  private void insertRecords(long id, NewRun run) throws SQLException, IOException {
    new ObservationTable(database).insert(id, run.observations);
    if (run.series != null) {
      database.update("INSERT INTO series VALUES (?, ?)", id, run.series);
    }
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
        run.position,
        run.repetition);
    return database.update("DELETE " + failed, run.position, run.repetition) > 0;
  }
}
