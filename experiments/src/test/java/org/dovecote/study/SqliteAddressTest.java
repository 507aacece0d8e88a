package org.dovecote.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqliteAddressTest {
  @ParameterizedTest
  @CsvSource({
    "file://server/share/my%20thesis/%23a.dovecote,"
        + " file:////server/share/my%20thesis/%23a.dovecote",
    "file://wsl$/Debian/é.dovecote, file:////wsl$/Debian/%C3%A9.dovecote",
    "file:///C:/Users/ann/a.dovecote, file:///C:/Users/ann/a.dovecote",
    "file:///Volumes/lab/a.dovecote, file:///Volumes/lab/a.dovecote"
  })
  void aServerBecomesPartOfThePath(URI fromJava, String forSqlite) {
    assertThat(SqliteAddress.uri(fromJava)).isEqualTo(forSqlite);
  }

  /** Here two slashes are as good as one, so the first folder can play the server. */
  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void sqliteOpensWhatJavaCallsAShare(@TempDir Path folder) throws SQLException {
    Path file = TestStudies.run(TestStudies.small(), folder.resolve("a #1?.dovecote")).file();
    URI share = URI.create("file:/" + file.toUri().getRawPath());
    assertThatThrownBy(() -> DriverManager.getConnection("jdbc:sqlite:" + share).close())
        .isInstanceOf(SQLException.class);
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + SqliteAddress.uri(share));
        Statement statement = connection.createStatement();
        ResultSet count = statement.executeQuery("SELECT count(*) FROM runs")) {
      assertThat(count.getInt(1)).isEqualTo(12);
    }
  }
}
