package org.dovecote.results;

import org.jspecify.annotations.Nullable;

/**
 * A stored run.
 *
 * @param number its place in plan order from 1, or the number that it had in an imported file
 * @param seed a Long; of an imported run, null if it had none, or a BigDecimal if no long holds it
 */
public record Run(
    StoredCombination combination,
    long number,
    int repetition,
    @Nullable Number seed,
    Stage stage,
    RunResult result) {}
