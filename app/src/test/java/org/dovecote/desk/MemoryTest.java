package org.dovecote.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.dovecote.files.UserFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
  @Test
  void twoRunningProgramsKeepEachOthersDraftsAndRecentFiles(@TempDir Path home) {
    UserFolders folders = UserFolders.under(home);
    Memory earlier = new Memory(folders);
    earlier.setGroup("draft.0.", Map.of("name", "discarded"));
    earlier.save();
    Memory first = new Memory(folders);
    Memory second = new Memory(folders);

    first.setGroup("draft.0.", Map.of());
    first.setGroup("draft.1.", Map.of("name", "mine"));
    first.remember(home.resolve("a"));
    first.save();
    second.setGroup("draft.2.", Map.of("name", "yours"));
    second.remember(home.resolve("b"));
    second.save();

    Memory next = new Memory(folders);
    assertThat(next.group("draft.")).isEqualTo(Map.of("1.name", "mine", "2.name", "yours"));
    assertThat(next.recent()).containsExactly(home.resolve("b"), home.resolve("a"));
  }
}
