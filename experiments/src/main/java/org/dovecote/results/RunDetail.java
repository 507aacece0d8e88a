package org.dovecote.results;

/** The bulky parts of a run, read only when asked for. */
public enum RunDetail {
  DEGREES,
  SERIES,
  NETWORK,
  /** Those at the end; with {@link #SERIES}, those over time too. */
  OBSERVATIONS
}
