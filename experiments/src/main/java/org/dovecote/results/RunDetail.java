package org.dovecote.results;

/** The bulky parts of a run, read only when asked for. */
public enum RunDetail {
  DEGREES,
  SERIES,
  NETWORK
}
