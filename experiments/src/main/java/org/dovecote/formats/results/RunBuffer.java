package org.dovecote.formats.results;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dovecote.input.Numbers;
import org.dovecote.results.TimeSeries;
import org.dovecote.study.ImportStaging;

/** Gathers records by run, and hands them to the disk whenever they have grown large. */
final class RunBuffer {
  private static final int BYTES_PER_RUN = 350;

  private final ImportStaging staging;
  private final long maxBytes;
  private final Map<ImportStaging.RunKey, Gathered> runs = new LinkedHashMap<>();
  private long bytes;
  private long inSeries;

  private static final class Gathered {
    final ImportedRow first;
    final TimeSeries series;
    ImportedRow last;

    Gathered(ImportedRow row) {
      first = row;
      last = row;
      series = new TimeSeries(row.values().length);
    }
  }

  RunBuffer(ImportStaging staging, long maxBytes) {
    this.staging = staging;
    this.maxBytes = maxBytes;
  }

  void add(ImportedRow row) {
    Gathered run =
        runs.computeIfAbsent(
            row.run(),
            key -> {
              bytes += BYTES_PER_RUN + 16L * row.values().length;
              return new Gathered(row);
            });
    if (row.step() >= run.last.step()) {
      run.last = row;
    }
    if (row.inTimeSeries()) {
      run.series.add(row.step(), row.values());
      bytes += 12L * (row.values().length + 1);
      inSeries++;
    }
    if (bytes > maxBytes) {
      flush();
    }
  }

  /** How many records were meant for their run's series. */
  long inSeries() {
    return inSeries;
  }

  void flush() {
    runs.forEach(
        (key, run) ->
            staging.add(
                key,
                new ImportStaging.Piece(
                    run.first.file(),
                    run.first.number(),
                    Numbers.parse(run.first.seed()).orElse(null),
                    run.last.step(),
                    run.last.values(),
                    TimeSeries.of(run.last.values().length, run.series.toArray()))));
    runs.clear();
    bytes = 0;
  }
}
