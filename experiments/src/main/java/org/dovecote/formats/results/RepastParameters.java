package org.dovecote.formats.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;

/**
 * Repast's results, each row with the settings that its batch_param_map file gives for that run.
 */
final class RepastParameters implements RecordSource {
  private static final String MARK = ".batch_param_map";
  private static final int MAX_MEGABYTES = 100;

  private final RecordSource results;
  private final Path file;
  private final List<String> added;
  private final Map<String, List<String>> byRun = new HashMap<>();

  RepastParameters(RecordSource results, Path file) {
    this.results = results;
    this.file = file;
    FileChecks.requireAtMost(file, MAX_MEGABYTES, "a map of parameters");
    RecordSource map = SingleFile.open(file).records;
    int run = map.columns().indexOf("run");
    if (run < 0 || !results.columns().contains("run")) {
      throw new InputException(
          FileChecks.name(file)
              + " and its results do not both have the column run; add it to Repast's file sink, or"
              + " move that file away.");
    }
    added = map.columns().stream().filter(name -> !results.columns().contains(name)).toList();
    map.forEach(
        (cells, inTimeSeries, source) ->
            byRun.put(
                RowReader.cell(cells, run),
                added.stream()
                    .map(name -> RowReader.cell(cells, map.columns().indexOf(name)))
                    .toList()));
  }

  /** Given Repast's parameter map, returns its results file; returns any other file unchanged. */
  static Path resultsOf(Path file) {
    Path results = file.resolveSibling(FileChecks.name(file).replace(MARK + ".", "."));
    if (!results.equals(file) && !Files.exists(results)) {
      throw new InputException(
          FileChecks.name(file)
              + " holds only Repast's settings; put its results, "
              + FileChecks.name(results)
              + ", beside it.");
    }
    return results;
  }

  static Optional<Path> beside(Path results) {
    return Optional.of(
            results.resolveSibling(
                FileChecks.stem(results) + MARK + "." + FileChecks.ending(results)))
        .filter(Files::isRegularFile);
  }

  @Override
  public List<String> columns() {
    return Stream.concat(results.columns().stream(), added.stream()).toList();
  }

  @Override
  public Map<Integer, ColumnRole> roles() {
    Map<Integer, ColumnRole> roles = new HashMap<>();
    added.forEach(
        name ->
            roles.put(
                results.columns().size() + added.indexOf(name),
                name.equals("randomSeed")
                    ? ColumnRole.SEED
                    : name.startsWith("repast.simphony.")
                        ? ColumnRole.IGNORED
                        : ColumnRole.SETTING));
    return roles;
  }

  @Override
  public List<String> forEach(Sink sink) {
    int width = results.columns().size();
    int run = results.columns().indexOf("run");
    AtomicLong unknown = new AtomicLong();
    Set<String> silent = new HashSet<>(byRun.keySet());
    List<String> notices =
        new ArrayList<>(
            results.forEach(
                (cells, inTimeSeries, source) -> {
                  List<String> settings = byRun.get(RowReader.cell(cells, run));
                  silent.remove(RowReader.cell(cells, run));
                  if (settings == null) {
                    unknown.incrementAndGet();
                    return;
                  }
                  List<String> whole = new ArrayList<>(cells);
                  whole.addAll(Collections.nCopies(width - cells.size(), ""));
                  whole.addAll(settings);
                  sink.accept(whole, inTimeSeries, source);
                }));
    notices.add(
        "The settings are from "
            + FileChecks.name(file)
            + (silent.isEmpty()
                ? "."
                : ", which lists " + Numbers.count(silent.size(), "run") + " with no results."));
    if (unknown.get() > 0) {
      notices.add(Numbers.count(unknown.get(), "row") + " of runs that it does not list left out.");
    }
    return notices;
  }
}
