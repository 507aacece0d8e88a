package org.dovecote.chartspec;

/** One of an option's choices, with its words for the window. */
public interface Labelled {
  String label();
}
