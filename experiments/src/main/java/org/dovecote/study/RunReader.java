package org.dovecote.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dovecote.input.Names;
import org.dovecote.model.StopReason;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.RunResult;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.TimeSeries;
import org.jspecify.annotations.Nullable;

/** Reads runs a page at a time, holding no lock while the caller works on them. */
final class RunReader {
  private static final int PAGE = 2000;
  private static final Map<String, StopReason> STOP_REASONS =
      Arrays.stream(StopReason.values()).collect(Collectors.toMap(Names::of, reason -> reason));

  private final Database database;
  private final Study study;
  private final Set<RunDetail> parts;
  private final int seriesColumns;
  private final HistoryTable history;
  private final boolean observed;

  @SuppressWarnings("ArrayRecordComponent") // Raw bytes on their way to being decoded.
  private record Stored(
      long id,
      int position,
      int repetition,
      @Nullable Long number,
      @Nullable Number seed,
      @Nullable String failure,
      int shockStep,
      byte[] measures,
      byte[] degrees,
      String settings,
      StopReason stopReason,
      int gridWidth,
      @Nullable Long stage,
      @Nullable Long revision) {}

  RunReader(Database database, Study study, Set<RunDetail> parts) throws SQLException {
    observed = parts.contains(RunDetail.OBSERVATIONS) && !new ObservationTable(database).isEmpty();
    this.database = database;
    this.study = study;
    this.parts = parts;
    history = new HistoryTable(database, study.info());
    seriesColumns = study.info().seriesColumns().size();
  }

  /** Goes through the positions from first to last, and returns how many runs were passed on. */
  long scan(int first, int last, Predicate<StoredCombination> wanted, Consumer<Run> action)
      throws SQLException, IOException {
    long count = 0;
    StoredCombination combination = new StoredCombination(-1, Map.of());
    boolean keep = false;
    for (List<Stored> page = pageAfter(first, 0, last);
        !page.isEmpty();
        page = pageAfter(combination.position(), page.get(page.size() - 1).repetition(), last)) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      for (Stored stored : page) {
        if (stored.position() != combination.position()) {
          combination = point(stored);
          keep = wanted.test(combination);
        }
        if (keep) {
          long number =
              stored.number() != null
                  ? stored.number()
                  : (long) stored.position() * study.info().repetitions() + stored.repetition();
          action.accept(
              new Run(
                  combination,
                  number,
                  stored.repetition(),
                  stored.seed(),
                  history.stage(stored.stage(), stored.revision()),
                  outcome(stored)));
          count++;
        }
      }
    }
    return count;
  }

  private List<Stored> pageAfter(int position, int repetition, int last) {
    return study.whileCurrent(database, db -> query(position, repetition, last));
  }

  private List<Stored> query(int position, int repetition, int last) throws SQLException {
    boolean detailed = database.format() > 1;
    return database.query(
        "SELECT id, position, repetition, number, seed, failure, shock_step, measures, "
            + (parts.contains(RunDetail.DEGREES) ? "degrees" : "NULL")
            + ", settings, "
            + (detailed ? "stop_reason, grid_width, " : "NULL, 0, ")
            + HistoryTable.runColumns(database.format())
            + " FROM runs CROSS JOIN points USING (position)"
            + (detailed ? " LEFT JOIN run_details ON run = id" : "")
            + " WHERE (runs.position, repetition) > (?, ?) AND runs.position <= ? ORDER BY"
            + " runs.position, repetition LIMIT "
            + PAGE,
        row ->
            new Stored(
                row.getLong(1),
                row.getInt(2),
                row.getInt(3),
                Database.optional(row, 4),
                seed(row, 5),
                row.getString(6),
                row.getInt(7),
                bytes(row, 8),
                bytes(row, 9),
                row.getString(10),
                STOP_REASONS.getOrDefault(
                    Objects.toString(row.getString(11), ""), StopReason.UNKNOWN),
                row.getInt(12),
                Database.optional(row, 13),
                Database.optional(row, 14)),
        position,
        repetition,
        last);
  }

  private StoredCombination point(Stored stored) {
    try {
      return StoredCombination.parse(stored.position(), stored.settings(), study.info().settings());
    } catch (NumberFormatException e) {
      throw StudyErrors.damaged(study.file(), e);
    }
  }

  private RunResult outcome(Stored stored) throws SQLException {
    if (stored.failure() != null) {
      return RunResult.failed(stored.failure());
    }
    try {
      double[] measures = BlobCodec.doubles(stored.measures());
      Objects.checkFromToIndex(0, study.info().measures().size(), measures.length);
      byte[] network =
          blob(RunDetail.NETWORK, "SELECT network FROM runs WHERE id = ?", stored.id());
      byte[] series =
          blob(
              RunDetail.SERIES,
              "SELECT data FROM series WHERE run = ? ORDER BY rowid",
              stored.id());
      return new RunResult(
          null,
          measures,
          stored.stopReason(),
          stored.shockStep(),
          BlobCodec.degrees(stored.degrees()),
          series.length == 0
              ? new TimeSeries(seriesColumns)
              : TimeSeries.of(seriesColumns, BlobCodec.doubles(series)),
          network.length == 0
              ? null
              : BlobCodec.snapshot(network, stored.gridWidth(), study.info().source().strategies()),
          observed
              ? new ObservationTable(database).of(stored.id(), parts.contains(RunDetail.SERIES))
              : List.of());
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw StudyErrors.damaged(study.file(), e);
    }
  }

  private byte[] blob(RunDetail part, String sql, long run) throws SQLException {
    if (!parts.contains(part)) {
      return new byte[0];
    }
    List<byte[]> pieces = database.query(sql, row -> bytes(row, 1), run);
    ByteBuffer joined = ByteBuffer.allocate(pieces.stream().mapToInt(piece -> piece.length).sum());
    pieces.forEach(joined::put);
    return joined.array();
  }

  private static byte[] bytes(ResultSet row, int column) throws SQLException {
    return Objects.requireNonNullElse(row.getBytes(column), new byte[0]);
  }

  /**
   * A seed that does not fit a long is stored as the bytes of its text, so SQLite cannot round it.
   */
  private @Nullable Number seed(ResultSet row, int column) throws SQLException {
    if (row.getObject(column) instanceof byte[] text) {
      try {
        return new BigDecimal(new String(text, UTF_8));
      } catch (NumberFormatException e) {
        throw StudyErrors.damaged(study.file(), e);
      }
    }
    return Database.optional(row, column);
  }
}
