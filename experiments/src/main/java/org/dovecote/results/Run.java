package org.dovecote.results;

import org.jspecify.annotations.Nullable;

/**
 * A stored run.
 *
 * @param number its place in plan order from 1, or the number that it had in an imported file
 * @param seed null for an imported run
 * @param revision that of the model that made it; null if imported, or made in format 1
 */
public record Run(
    StoredCombination combination,
    long number,
    int repetition,
    @Nullable Long seed,
    @Nullable Integer revision,
    RunResult result) {}
