package org.dovecote.study;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows on their way into one table. Each statement and each value costs a call into SQLite, so a
 * statement takes many rows, and a column in which they all agree is given only once.
 */
final class RowBatch {
  private static final int MAX_ROWS = 256;

  private final List<@Nullable Object[]> rows = new ArrayList<>();

  void add(@Nullable Object... row) {
    rows.add(row);
  }

  /** {@code command} is all that comes before VALUES. Returns how many rows went in. */
  int insert(Database database, String command) throws SQLException {
    int inserted = 0;
    int from = 0;
    while (from < rows.size()) {
      // Only powers of two, as each distinct statement is kept prepared.
      int count = Integer.highestOneBit(Math.min(MAX_ROWS, rows.size() - from));
      int[] varying = IntStream.range(0, rows.get(0).length).filter(varies(from, count)).toArray();
      inserted +=
          database.update(
              command + " VALUES " + placeholders(count, varying), values(from, count, varying));
      from += count;
    }
    return inserted;
  }

  private IntPredicate varies(int from, int count) {
    return column -> {
      for (int row = from + 1; row < from + count; row++) {
        if (!Objects.equals(rows.get(row)[column], rows.get(from)[column])) {
          return true;
        }
      }
      return false;
    };
  }

  /** Where a later row agrees with the first, it names the first one's value by number. */
  private String placeholders(int count, int[] varying) {
    String[] later = new String[rows.get(0).length];
    Arrays.setAll(later, column -> "?" + (column + 1));
    for (int column : varying) {
      later[column] = "?";
    }
    return "(?"
        + ",?".repeat(later.length - 1)
        + ")"
        + (",(" + String.join(",", later) + ")").repeat(count - 1);
  }

  private @Nullable Object[] values(int from, int count, int[] varying) {
    int filled = rows.get(from).length;
    @Nullable Object[] values =
        Arrays.copyOf(rows.get(from), filled + (count - 1) * varying.length);
    for (int row = from + 1; row < from + count; row++) {
      for (int column : varying) {
        values[filled++] = rows.get(row)[column];
      }
    }
    return values;
  }
}
