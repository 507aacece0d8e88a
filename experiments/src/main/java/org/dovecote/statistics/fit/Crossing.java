package org.dovecote.statistics.fit;

/**
 * A place where a measure passes a level.
 *
 * @param low with {@code high}, its 95% interval; each is a value that was run
 * @param open whether the interval reaches an end of what was run, and so may go on beyond it
 */
public record Crossing(double at, double low, double high, boolean rising, boolean open) {}
