package org.dovecote.ui.context;

import java.nio.file.Path;

/** The tab of something in the library. A file has one tab at most. */
public interface DocumentPage extends Page {
  Path file();

  /** Reads the file again, as after a change of name. */
  void reload();
}
