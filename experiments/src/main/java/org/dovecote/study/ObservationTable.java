package org.dovecote.study;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.results.Notice;
import org.dovecote.results.Observation;

/** The lists, texts and messages of a study's runs. Formats before 3 have none. */
record ObservationTable(Database database) {
  /** Parts two texts; it is a control character, which no stored text holds. */
  private static final String BETWEEN = "\n";

  void insert(long run, List<Observation> observations) throws SQLException {
    for (Observation each : observations) {
      database.update(
          "INSERT INTO observations VALUES (?, ?, ?, ?, ?)",
          run,
          each.measure(),
          each.step(),
          BlobCodec.doubles(each.numbers()),
          each.texts().isEmpty() ? null : String.join(BETWEEN, each.texts()));
    }
  }

  Set<String> names() throws SQLException {
    return database.format() < 3
        ? Set.of()
        : Set.copyOf(
            database.query("SELECT DISTINCT measure FROM observations", row -> row.getString(1)));
  }

  boolean isEmpty() throws SQLException {
    return database.format() < 3
        || database.number("SELECT EXISTS (SELECT 1 FROM observations)") == 0;
  }

  List<Observation> of(long run, boolean overTime) throws SQLException {
    return database.query(
        "SELECT measure, step, numbers, texts FROM observations WHERE run = ?"
            + (overTime ? "" : " AND step < 0")
            + " ORDER BY rowid",
        row ->
            new Observation(
                row.getString(1),
                row.getInt(2),
                BlobCodec.doubles(Objects.requireNonNullElse(row.getBytes(3), new byte[0])),
                Stream.ofNullable(row.getString(4))
                    .flatMap(texts -> Stream.of(texts.split(BETWEEN, -1)))
                    .toList()),
        run);
  }

  /** The commonest first. */
  List<Notice> messages(int most) throws SQLException {
    return isEmpty()
        ? List.of()
        : database.query(
            "SELECT texts, count(*) FROM observations WHERE measure = ? GROUP BY texts ORDER BY 2"
                + " DESC, 1 LIMIT ?",
            row ->
                new Notice.Messages(
                    String.valueOf(row.getString(1)).replace(BETWEEN, " / "), row.getLong(2)),
            Observation.MESSAGES,
            most);
  }

  /** Whether two runs of some combination ended with different lists or texts. */
  boolean varyWithinACombination() throws SQLException {
    return !isEmpty()
        && database.number(
                "SELECT EXISTS (SELECT 1 FROM observations JOIN runs ON id = run WHERE step < 0 AND"
                    + " measure <> ? GROUP BY position, measure HAVING count(DISTINCT numbers) > 1"
                    + " OR count(DISTINCT texts) > 1)",
                Observation.RUN_NUMBER)
            > 0;
  }
}
