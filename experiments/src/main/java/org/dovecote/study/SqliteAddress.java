package org.dovecote.study;

import java.net.URI;
import java.nio.file.Path;

/** How SQLite is to reach a file. */
final class SqliteAddress {
  private SqliteAddress() {}

  static String of(Path file) {
    return uri(file.toAbsolutePath().toUri());
  }

  /**
   * A Windows share's server is an authority to Java. SQLite refuses one, and takes it as part of
   * the path.
   */
  static String uri(URI file) {
    return file.getRawAuthority() == null
        ? file.toASCIIString()
        : file.toASCIIString().replaceFirst("^file://", "file:////");
  }
}
