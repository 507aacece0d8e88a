package org.dovecote.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.results.Results;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.RunResult;
import org.dovecote.results.Source;
import org.dovecote.results.Stage;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** Results from a few rows of text: settings, and last the measure, under a row of names. */
public record RowsInMemory(StudyInfo info, List<Run> runs) implements Results {
  public static RowsInMemory of(String table) {
    List<List<String>> rows =
        table.lines().map(line -> List.of(line.strip().split(" +", -1))).toList();
    List<String> names = rows.get(0).subList(0, rows.get(0).size() - 1);
    Map<Map<String, Value>, List<Double>> grouped = new LinkedHashMap<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      Map<String, Value> settings = new HashMap<>();
      names.forEach(
          name -> settings.put(name, Value.of(new BigDecimal(row.get(names.indexOf(name))))));
      grouped
          .computeIfAbsent(settings, first -> new ArrayList<>())
          .add(Double.valueOf(row.get(names.size())));
    }
    List<Run> runs = new ArrayList<>();
    int position = 0;
    for (Map.Entry<Map<String, Value>, List<Double>> group : grouped.entrySet()) {
      StoredCombination combination = new StoredCombination(position++, group.getKey());
      for (int index = 0; index < group.getValue().size(); index++) {
        runs.add(
            new Run(
                combination,
                runs.size() + 1,
                index + 1,
                null,
                Stage.UNKNOWN,
                RunResult.of(new double[] {group.getValue().get(index)})));
      }
    }
    String measure = rows.get(0).get(names.size());
    return new RowsInMemory(
        new StudyInfo(
            "rows",
            "",
            new Source.Imported("rows", ""),
            names.stream()
                .map(
                    name ->
                        new StudySetting(
                            Parameter.number(name, name, "", 0),
                            grouped.keySet().stream()
                                .map(settings -> settings.get(name))
                                .distinct()
                                .toList()))
                .toList(),
            List.of(Measure.of(measure, measure, "")),
            List.of(),
            grouped.size(),
            runs.stream().mapToInt(Run::repetition).max().orElseThrow(),
            StudyInfo.Method.unknown(List.of()),
            List.of()),
        runs);
  }

  @Override
  public boolean isFinished() {
    return true;
  }

  @Override
  public boolean hasDegrees() {
    return false;
  }

  @Override
  public boolean hasLattice() {
    return false;
  }

  @Override
  public boolean hasShock() {
    return false;
  }

  @Override
  public List<StoredCombination> combinations() {
    return runs.stream().map(Run::combination).distinct().toList();
  }

  @Override
  public void forEachRun(
      Set<RunDetail> details, Predicate<StoredCombination> wanted, Consumer<Run> action) {
    runs.stream().filter(run -> wanted.test(run.combination())).forEach(action);
  }
}
