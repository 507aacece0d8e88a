package org.dovecote.formats.behaviorspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.results.TimeSeries;
import org.dovecote.study.Study;
import org.dovecote.table.CellText;

/** Writes a study as BehaviorSpace's table output, for scripts that already read that. */
public final class TableWriter {

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("MM/dd/yyyy HH:mm:ss:SSS Z", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final StudyInfo info;
  private final List<Measure> measures;
  private final CsvWriter csv;

  private TableWriter(StudyInfo info, OutputStream out) {
    this.info = info;
    measures = info.shownMeasures();
    csv =
        CsvWriter.builder()
            .quoteStrategy(QuoteStrategies.NON_EMPTY)
            .lineDelimiter(LineDelimiter.LF)
            .build(out, UTF_8);
  }

  /** A row for each run, or with {@code overTime} for each record; the stream stays open. */
  public static void write(Study study, boolean overTime, OutputStream out) throws IOException {
    TableWriter table = new TableWriter(study.info(), out);
    table.heading(Files.getLastModifiedTime(study.file()).toInstant());
    study.forEachRun(
        overTime ? Set.of(RunDetail.SERIES) : Set.of(), combination -> true, table::rows);
    table.csv.flush();
  }

  private void heading(Instant made) {
    row(Stream.of(TableLayout.TITLE + " (NetLogo 6.4.0)", "Table version 2.0"));
    row(Stream.of(TableLayout.OWN_MODEL + info.source().name()));
    row(Stream.of(info.name()));
    row(Stream.of(STAMP.format(made)));
    row(Stream.of("min-pxcor", "max-pxcor", "min-pycor", "max-pycor"));
    row(Stream.of(0, 0, 0, 0));
    row(
        Stream.of(
                Stream.of("[run number]"),
                info.settings().stream().map(StudySetting::id),
                Stream.of("[step]"),
                measures.stream().map(Measure::id),
                Stream.of("seed"))
            .flatMap(names -> names));
  }

  private void rows(Run run) {
    TimeSeries series = run.result().series();
    ToDoubleFunction<Measure> result =
        measure -> run.result().measure(info.measures().indexOf(measure));
    for (int record = 0; record < series.size(); record++) {
      int at = record;
      boolean last = record == series.size() - 1;
      row(
          run,
          series.step(at),
          measure ->
              info.overTime().contains(measure)
                  ? series.value(at, info.seriesColumn(measure))
                  : last ? result.applyAsDouble(measure) : Double.NaN);
    }
    if (series.size() == 0) {
      row(
          run,
          Names.lookUp("steps", measures, Measure::id)
              .map(result::applyAsDouble)
              .filter(Double::isFinite)
              .orElse(0.0),
          result);
    }
  }

  private void row(Run run, double step, ToDoubleFunction<Measure> value) {
    row(
        Stream.<Stream<?>>of(
                Stream.of(run.number()),
                info.settings().stream().map(run.combination()::get),
                Stream.of(step),
                measures.stream()
                    .map(
                        measure ->
                            Double.isNaN(value.applyAsDouble(measure))
                                ? ""
                                : value.applyAsDouble(measure)),
                Stream.of(Objects.requireNonNullElse(run.seed(), "")))
            .flatMap(cells -> cells));
  }

  private void row(Stream<?> cells) {
    csv.writeRecord(cells.map(cell -> CellText.forSpreadsheet(cell, '.')).toList());
  }
}
