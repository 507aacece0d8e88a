package org.dovecote.study;

import java.net.URI;
import java.nio.file.Path;

/** How SQLite is to reach a file. */
final class SqliteAddress {
  private SqliteAddress() {}

  static String of(Path file) {
    // Making a folder is atomic everywhere, so this is as safe as a lock. Using none would not be.
    return uri(file.toAbsolutePath().toUri())
        + (FolderLocks.supportedAt(file) ? "" : "?vfs=unix-dotfile");
  }

  /**
   * Java puts a Windows share's server in the URI's authority, which SQLite refuses, so the server
   * is moved into the path.
   */
  static String uri(URI file) {
    return file.getRawAuthority() == null
        ? file.toASCIIString()
        : file.toASCIIString().replaceFirst("^file://", "file:////");
  }
}
