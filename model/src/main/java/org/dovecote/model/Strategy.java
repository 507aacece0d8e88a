package org.dovecote.model;

/**
 * One of the kinds of agent whose shares make up the whole population.
 *
 * @param colour as 0xRRGGBB
 * @param measure the id of the measure that gives its share
 */
public record Strategy(String name, int colour, String measure) {}
