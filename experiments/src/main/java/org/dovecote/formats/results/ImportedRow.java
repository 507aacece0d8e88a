package org.dovecote.formats.results;

import org.dovecote.study.ImportStaging;

/**
 * One record, read.
 *
 * @param file the number of its file, from 0
 * @param number its run's number in that file, or else its own place there
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ImportedRow(
    ImportStaging.RunKey run,
    int file,
    long number,
    String seed,
    double step,
    double[] values,
    boolean inTimeSeries) {}
