package org.dovecote.plugins;

import org.dovecote.input.InputException;

/** The program that runs a model is not at hand. The user can name its folder. */
public final class ProgramNotFound extends InputException {
  private static final long serialVersionUID = 1;

  public ProgramNotFound(String message) {
    super(message);
  }
}
