package org.dovecote.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyncedFoldersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C:\\Users\\ann\\OneDrive - Some University\\Documents\\a.dovecote | OneDrive
          C:\\Users\\ann\\Dropbox (Lab)\\a.dovecote | Dropbox
          C:\\Users\\ann\\iCloudDrive\\a.dovecote | iCloud
          C:\\Users\\ann\\Documents\\Dropbox |
          \\\\server\\share\\dropboxes\\a.dovecote |
          /Users/ann/Library/CloudStorage/OneDrive-Personal/a.dovecote | OneDrive
          /Users/ann/Library/Mobile Documents/com~apple~CloudDocs/a.dovecote | iCloud
          /Users/ann/Documents/a.dovecote |
          """)
  void aServiceIsKnownByItsFolder(String file, String service) throws IOException {
    try (FileSystem files =
        Jimfs.newFileSystem(file.startsWith("/") ? Configuration.osX() : Configuration.windows())) {
      assertThat(SyncedFolders.service(files.getPath(file), files.getPath("ann")))
          .isEqualTo(Optional.ofNullable(service));
    }
  }

  @Test
  void aMacMaySyncItsDocumentsWhereTheyAre() throws IOException {
    try (FileSystem files = Jimfs.newFileSystem(Configuration.osX())) {
      Path home = files.getPath("/Users/ann");
      Files.createSymbolicLink(
          Files.createDirectories(home.resolve("Library/Mobile Documents/com~apple~CloudDocs"))
              .resolve("Documents"),
          home.resolve("Documents"));
      assertThat(SyncedFolders.service(home.resolve("Documents/a.dovecote"), home))
          .contains("iCloud");
      assertThat(SyncedFolders.service(home.resolve("Downloads/a.dovecote"), home)).isEmpty();
    }
  }
}
