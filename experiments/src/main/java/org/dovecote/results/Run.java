package org.dovecote.results;

import org.jspecify.annotations.Nullable;

/**
 * A stored run.
 *
 * @param number its place in plan order from 1, or the number that it had in an imported file
 * @param seed a Long; of an imported run, null if it had none, or a BigDecimal if no long holds it
 * @param revision that of the model that made it; null if imported, or made in format 1
 */
public record Run(
    StoredCombination combination,
    long number,
    int repetition,
    @Nullable Number seed,
    @Nullable Integer revision,
    RunResult result) {}
