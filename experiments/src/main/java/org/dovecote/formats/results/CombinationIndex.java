package org.dovecote.formats.results;

import java.math.BigDecimal;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dovecote.formats.rows.RowReader;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.StoredCombination;
import org.dovecote.results.StudySetting;

/** The distinct settings in a results file, numbered as first met. */
final class CombinationIndex {
  private static final int MAX = 1_000_000;
  private static final Value NONE = Value.word("");

  private final List<Integer> columns;
  private final DecimalMarkDetector points;
  private final List<DistinctValues> valuesBySetting;
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final List<IntBuffer> all = new ArrayList<>();

  /** One setting's values. "1.0" and "1" are one value. */
  private static final class DistinctValues {
    final Map<String, Integer> byText = new HashMap<>();
    final Map<String, Integer> byMeaning = new HashMap<>();
    final List<Value> values = new ArrayList<>();
  }

  CombinationIndex(List<Integer> columns, DecimalMarkDetector points) {
    this.columns = columns;
    this.points = points;
    valuesBySetting = columns.stream().map(column -> new DistinctValues()).toList();
  }

  int numberOf(List<String> cells) {
    int[] indices = new int[columns.size()];
    Arrays.setAll(
        indices,
        setting ->
            index(valuesBySetting.get(setting), RowReader.cell(cells, columns.get(setting))));
    int number =
        numbers.computeIfAbsent(
            IntBuffer.wrap(indices),
            fresh -> {
              all.add(fresh);
              return all.size() - 1;
            });
    if (all.size() > MAX) {
      throw new InputException(
          "Its settings make more than the limit of "
              + Numbers.count(MAX, "combination")
              + "; check that no result is taken for a setting.");
    }
    return number;
  }

  private int index(DistinctValues known, String cell) {
    return known.byText.computeIfAbsent(
        cell,
        text -> {
          String clean = ColumnProfile.clean(text);
          double number = points.read(clean);
          // Fifteen digits undo the noise of binary steps, such as 0.30000000000000004.
          Value value =
              Double.isNaN(number)
                  ? Value.word(clean)
                  : clean.matches("-?\\d{16,40}")
                      ? Value.of(new BigDecimal(clean))
                      : Value.of(Numbers.significant(number, 15));
          return known.byMeaning.computeIfAbsent(
              value.toString(),
              meaning -> {
                known.values.add(value);
                return known.values.size() - 1;
              });
        });
  }

  int size() {
    return all.size();
  }

  /** Describes each setting; {@code order} lists the combinations' numbers in plan order. */
  List<StudySetting> settings(List<String> names, int[] order) {
    return IntStream.range(0, columns.size())
        .mapToObj(
            setting -> {
              List<Value> met =
                  Arrays.stream(order)
                      .map(number -> all.get(number).get(setting))
                      .distinct()
                      .mapToObj(valuesBySetting.get(setting).values::get)
                      .toList();
              boolean numeric =
                  met.stream().allMatch(value -> value.isNumber() || value.equals(NONE));
              List<Value> values =
                  met.stream()
                      .filter(value -> !value.equals(NONE))
                      .map(value -> numeric ? value : Value.word(value.toString()))
                      .toList();
              return new StudySetting(
                  new Parameter(
                      names.get(setting),
                      names.get(setting),
                      "",
                      numeric ? Parameter.Type.NUMBER : Parameter.Type.CHOICE,
                      met.size() == 1 ? values.get(0) : NONE,
                      Double.NEGATIVE_INFINITY,
                      Double.POSITIVE_INFINITY,
                      List.of(),
                      Parameter.Section.MORE,
                      When.ALWAYS),
                  values);
            })
        .toList();
  }

  /** By name, each setting's number in every combination; NaN where it has none. */
  Map<String, double[]> numbers(List<String> names) {
    Map<String, double[]> numbers = new LinkedHashMap<>();
    IntStream.range(0, columns.size())
        .filter(setting -> valuesBySetting.get(setting).values.size() > 1)
        .forEach(
            setting ->
                numbers.put(
                    names.get(setting),
                    all.stream()
                        .mapToDouble(
                            indices ->
                                valuesBySetting
                                    .get(setting)
                                    .values
                                    .get(indices.get(setting))
                                    .asDouble())
                        .toArray()));
    return numbers;
  }

  /** A sentence for each setting in which a few words stand among numbers. */
  List<String> mixedTypeNotices(List<String> names) {
    return IntStream.range(0, columns.size())
        .boxed()
        .filter(
            setting ->
                valuesBySetting.get(setting).values.stream().filter(Value::isNumber).count() > 1)
        .flatMap(
            setting ->
                valuesBySetting.get(setting).values.stream()
                    .filter(value -> !value.isNumber() && !value.equals(NONE))
                    .limit(1)
                    .map(
                        word ->
                            "The setting "
                                + names.get(setting)
                                + " has "
                                + InputException.quote(word)
                                + " among its numbers, so all its values count as words."))
        .toList();
  }

  String key(int number, List<String> names) {
    SortedMap<String, Value> changed = new TreeMap<>();
    for (int setting = 0; setting < columns.size(); setting++) {
      Value value = valuesBySetting.get(setting).values.get(all.get(number).get(setting));
      if (valuesBySetting.get(setting).values.size() > 1 && !value.equals(NONE)) {
        changed.put(names.get(setting), value);
      }
    }
    return StoredCombination.key(changed);
  }
}
