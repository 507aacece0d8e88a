package org.dovecote.plugins;

import org.dovecote.design.Design;

/**
 * Whether the user lets code from a file run. The window and the command line each supply one, and
 * {@link GuardedModel} holds every model from a file to it.
 */
public interface Consent {
  /** Refuses everything. It applies until the window or the command line supplies its own. */
  Consent NONE = mark -> false;

  /** For the command line, where giving a command that runs a model is the consent. */
  Consent GIVEN = mark -> true;

  /** It may be asked from any thread, and must not wait for the user. */
  boolean covers(CodeMark mark);

  default boolean covers(Design design) {
    return CodeMark.ofDesign(design).stream().allMatch(this::covers);
  }
}
