package org.dovecote.model.games;

/** Arithmetic on numbered variables. */
interface Formula {
  /** Not finite where it is undefined. */
  double at(double[] variables);
}
