package org.dovecote.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;

/**
 * Recognises folders that a service copies to the cloud, which may lock or replace a file while it
 * is being written.
 */
public final class SyncedFolders {
  /**
   * Patterns for one folder's name, to which a service may add a company's or an account's name.
   */
  private static final Map<String, Pattern> SERVICES =
      new TreeMap<>(
          Map.of(
              "OneDrive", Pattern.compile("(?i)OneDrive( ?-.+)?"),
              "Dropbox", Pattern.compile("(?i)Dropbox( \\(.+\\)|-.+)?|.+ Dropbox"),
              "iCloud", Pattern.compile("(?i)Mobile Documents|iCloud ?Drive"),
              "Google Drive", Pattern.compile("(?i)Google ?Drive(-.+)?|My Drive")));

  private SyncedFolders() {}

  /** For a study that is about to be run. */
  public static Optional<String> warning(Path study) {
    return service(real(study), Path.of(System.getProperty("user.home")))
        .map(
            service ->
                "This study seems to be in a folder that "
                    + service
                    + " syncs, which can lock or damage a file while it is written; pause the"
                    + " syncing during long sweeps, or run them in another folder.");
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notThere) {
      return file.toAbsolutePath();
    }
  }

  static Optional<String> service(Path file, Path home) {
    for (Path folder : FileChecks.folder(file)) {
      for (Map.Entry<String, Pattern> service : SERVICES.entrySet()) {
        if (service.getValue().matcher(folder.toString()).matches()) {
          return Optional.of(service.getKey());
        }
      }
    }
    // A Mac that syncs these two leaves them in place, and links to them from iCloud's folder.
    Path cloud = home.resolve("Library/Mobile Documents/com~apple~CloudDocs");
    return Stream.of("Desktop", "Documents")
        .filter(
            name ->
                file.startsWith(home.resolve(name)) && Files.isSymbolicLink(cloud.resolve(name)))
        .map(name -> "iCloud")
        .findFirst();
  }
}
