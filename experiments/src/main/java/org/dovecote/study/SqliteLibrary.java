package org.dovecote.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dovecote.files.StorageException;
import org.dovecote.platform.TempFolders;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native code, which must first be unpacked into a folder that may hold programs.
 */
final class SqliteLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

  /**
   * Held so that the logger, and the level set on it, are not garbage-collected. SQLite would
   * otherwise log a long trace for each folder that fails.
   */
  private static final Logger LOADER_LOG = Logger.getLogger(SQLiteJDBCLoader.class.getName());

  private static boolean loaded;

  private SqliteLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    LOADER_LOG.setLevel(Level.OFF);
    loaded = System.getProperty(FOLDER_PROPERTY) != null && tryLoading();
    Iterator<Path> folders = TempFolders.usable().iterator();
    while (!loaded && folders.hasNext()) {
      System.setProperty(FOLDER_PROPERTY, folders.next().toString());
      loaded = tryLoading();
    }
    if (!loaded) {
      throw new StorageException(
          "SQLite, which holds studies, could not be unpacked and started from any temporary"
              + " folder; name one that has room and may hold programs in the environment variable"
              + " TMPDIR.",
          new IOException("not loaded"));
    }
  }

  private static boolean tryLoading() {
    try {
      return SQLiteJDBCLoader.initialize();
    } catch (Exception | UnsatisfiedLinkError notFromThere) {
      return false;
    }
  }
}
