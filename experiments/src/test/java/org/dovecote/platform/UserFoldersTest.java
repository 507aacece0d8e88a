package org.dovecote.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dovecote.errors.ErrorReporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFoldersTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, .config/dovecote, .local/share/dovecote/plugins, .local/state/dovecote",
    "Windows 11, AppData/Roaming/Dovecote, AppData/Roaming/Dovecote/plugins,"
        + " AppData/Roaming/Dovecote",
    "Mac OS X, Library/Application Support/Dovecote, Library/Application Support/Dovecote/plugins,"
        + " Library/Logs/Dovecote"
  })
  void eachPlatformUsesItsUsualFolders(String system, Path settings, Path plugins, Path logs) {
    Path home = Path.of("someone");
    UserFolders folders = UserFolders.of(system, home, Map.of());
    assertThat(List.of(folders.settings(), folders.plugins(), folders.logs()))
        .containsExactly(home.resolve(settings), home.resolve(plugins), home.resolve(logs));
  }

  @Test
  void anUnexpectedErrorIsASentenceAndALogEntry(@TempDir Path folder) {
    ErrorReporter trouble = new ErrorReporter(UserFolders.under(folder));
    assertThat(trouble.describe(new IllegalStateException("deep inside")))
        .contains(trouble.log().toString())
        .doesNotContain("deep inside");
    assertThat(trouble.log()).content().contains("IllegalStateException: deep inside");
  }

  @Test
  void aNewStudyNeverTakesTheNameOfAWindowsDevice(@TempDir Path folder) {
    assertThat(UserFolders.under(folder).newStudy("Con")).hasFileName("con-file.dovecote");
    assertThat(UserFolders.under(folder).newStudy("Contacts")).hasFileName("contacts.dovecote");
  }
}
