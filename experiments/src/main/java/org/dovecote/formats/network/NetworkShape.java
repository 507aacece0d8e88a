package org.dovecote.formats.network;

/** The ways in which a table can hold a network. */
public enum NetworkShape {
  LINKS("A list of links"),
  CONTACTS("Time-stamped contacts"),
  ADJACENCY("An adjacency list"),
  MATRIX("A matrix"),
  TWO_MODE_LINKS("A two-mode list"),
  TWO_MODE_MATRIX("A two-mode matrix");

  private final String label;

  NetworkShape(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether each row is one link, with its ends in two columns. */
  public boolean hasEnds() {
    return this == LINKS || this == CONTACTS || this == TWO_MODE_LINKS;
  }
}
