package org.dovecote.model;

import java.util.List;
import java.util.Map;

/**
 * Makes models out of files that another program runs, and is found with {@link
 * java.util.ServiceLoader}. A refusal is an {@link IllegalArgumentException} whose message is one
 * sentence with the remedy.
 */
public interface ModelProvider {
  /** The lasting name used in design files. It is also the id of every model that it opens. */
  String id();

  /** The program's name, such as "NetLogo". */
  String name();

  /** The endings of its files, in lower case and without the dot. */
  List<String> endings();

  /** Reads a model's files. It runs none of their code, and works without the program. */
  Model open(Request request);

  /**
   * What to open.
   *
   * @param addedMeasures by name, the code of measures that the user has typed
   * @param folder where the user says that the program is, or empty to look for it
   * @param earlierFolders where the user has said so before
   * @param revision the {@link Model#revision} that a study needs, or 0 for any
   */
  record Request(
      String file,
      Map<String, String> addedMeasures,
      String folder,
      List<String> earlierFolders,
      int revision) {}
}
