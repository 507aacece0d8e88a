package org.dovecote.model;

/**
 * A sentence or two on what happens in a run.
 *
 * @param when the runs that it is true of
 */
public record Passage(String text, When when) {}
