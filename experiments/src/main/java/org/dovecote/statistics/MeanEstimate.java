package org.dovecote.statistics;

/**
 * A mean over runs. What is undefined is NaN: everything with no value, the spread with one.
 *
 * @param sd the standard deviation, dividing by n - 1
 * @param halfWidth half the width of Student's 95% interval of the mean
 */
public record MeanEstimate(long count, double mean, double sd, double halfWidth) {}
