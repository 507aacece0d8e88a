package org.dovecote.files;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Finds the program's own files. */
public final class CodeLocation {
  private CodeLocation() {}

  /** The jar, or the folder, that a class was loaded from. */
  public static Path of(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
