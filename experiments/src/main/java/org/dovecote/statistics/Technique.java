package org.dovecote.statistics;

/**
 * A method that a chart or table may use. A report's Methods name those that were, and no other.
 */
public enum Technique {
  LATIN_HYPERCUBE,
  SOBOL_SEQUENCE,
  STUDENT,
  WILSON,
  SHARE_ABOVE,
  MEDIAN,
  QUARTILES,
  STANDARD_DEVIATION,
  CUBIC_PATCHES,
  TRIANGLES,
  LOCAL_LOGISTIC,
  LOCAL_LINEAR,
  FIT_BAND,
  CROSSING_INTERVAL,
  AVERAGED_INTERVAL,
  WELCH,
  AGRESTI_CAFFO,
  PERMUTATION,
  FALSE_DISCOVERIES,
  SOBOL_INDICES,
  CHANCE_REMOVED,
  BOOTSTRAP,
  DEGREE_FITS,
  NETWORK_LAYOUT
}
