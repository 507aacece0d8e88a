package org.dovecote.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowBatchTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 256, 700})
  void everyCellArrivesWhetherOrNotItsColumnVaries(int count) throws SQLException, IOException {
    RowBatch batch = new RowBatch();
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      String rare = row == 2 || row == 511 ? "rare" : null;
      batch.add(row, rare, 7, row / 300);
      expected.add(row + " " + rare + " 7 " + row / 300);
    }

    try (Database database = Database.create(Files.createFile(folder.resolve("rows")))) {
      database.execute("CREATE TABLE cells (a, b, c, d)");
      assertThat(batch.insert(database, "INSERT INTO cells")).isEqualTo(count);
      assertThat(
              database.query(
                  "SELECT * FROM cells ORDER BY rowid",
                  row ->
                      row.getInt(1)
                          + " "
                          + row.getString(2)
                          + " "
                          + row.getInt(3)
                          + " "
                          + row.getInt(4)))
          .isEqualTo(expected);
    }
  }
}
