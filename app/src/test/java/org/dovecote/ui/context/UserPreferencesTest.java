package org.dovecote.ui.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.dovecote.platform.UserFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserPreferencesTest {
  @Test
  void twoRunningProgramsKeepEachOthersDraftsAndRecentFiles(@TempDir Path home) {
    UserFolders folders = UserFolders.under(home);
    UserPreferences earlier = new UserPreferences(folders);
    earlier.setGroup("draft.0.", Map.of("name", "discarded"));
    earlier.save();
    UserPreferences first = new UserPreferences(folders);
    UserPreferences second = new UserPreferences(folders);

    first.setGroup("draft.0.", Map.of());
    first.setGroup("draft.1.", Map.of("name", "mine"));
    first.addRecent(home.resolve("a"));
    first.save();
    second.setGroup("draft.2.", Map.of("name", "yours"));
    second.addRecent(home.resolve("b"));
    second.save();

    UserPreferences next = new UserPreferences(folders);
    assertThat(next.group("draft.")).isEqualTo(Map.of("1.name", "mine", "2.name", "yours"));
    assertThat(next.recent()).containsExactly(home.resolve("b"), home.resolve("a"));
  }
}
