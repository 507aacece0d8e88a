package org.dovecote.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovecote.design.Search;
import org.dovecote.design.Target;
import org.dovecote.model.Value;
import org.dovecote.plan.SearchedSetting;
import org.dovecote.results.Allotment;
import org.dovecote.results.Results;
import org.dovecote.results.RunDetail;
import org.dovecote.results.StudyInfo;

/** A search's runs, read once and summed up by round and combination. */
public final class Trials {
  private final Search search;
  private final List<SearchedSetting> settings;
  private final List<Allotment> allotments;
  private final Map<Allotment, Trial> byAllotment = new HashMap<>();
  private final Map<Allotment, Integer> stored = new HashMap<>();

  public Trials(Results results) {
    StudyInfo info = results.info();
    search = info.method().search().orElseThrow();
    settings =
        info.varied().stream()
            .map(
                setting ->
                    new SearchedSetting(
                        setting.parameter(), setting.values(), info.sampled(setting)))
            .toList();
    allotments = results.allotments();
    Map<Integer, List<Allotment>> byPosition =
        allotments.stream().collect(Collectors.groupingBy(Allotment::position));
    results.forEachRun(
        details(search),
        combination -> true,
        run ->
            byPosition.getOrDefault(run.combination().position(), List.of()).stream()
                .filter(runs -> runs.holds(run.repetition()))
                .forEach(
                    runs -> {
                      stored.merge(runs, 1, Integer::sum);
                      byAllotment.merge(
                          runs,
                          new Trial(
                              run.combination(),
                              place(run.combination().values()),
                              search.targets().stream()
                                  .map(target -> Tally.of(info, target, run.result()))
                                  .toList()),
                          Trial::plus);
                    }));
  }

  static Set<RunDetail> details(Search search) {
    return search.targets().stream().anyMatch(Target.Observed.class::isInstance)
        ? Set.of(RunDetail.SERIES)
        : Set.of();
  }

  public Search search() {
    return search;
  }

  public List<SearchedSetting> settings() {
    return settings;
  }

  public List<Allotment> allotments() {
    return allotments;
  }

  public double[] place(Map<String, Value> values) {
    return settings.stream()
        .mapToDouble(
            setting ->
                values.containsKey(setting.id())
                    ? setting.place(values.get(setting.id()))
                    : Double.NaN)
        .toArray();
  }

  public int lastRound() {
    return allotments.get(allotments.size() - 1).round();
  }

  /** How many runs it holds of the rounds up to this one. */
  public int runsUpTo(int round) {
    return stored.entrySet().stream()
        .filter(runs -> runs.getKey().round() <= round)
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** Each combination with all its runs of the rounds up to this one, in plan order. */
  public List<Trial> upTo(int round) {
    Map<Integer, Trial> trials = new TreeMap<>();
    allotments.stream()
        .filter(runs -> runs.round() <= round)
        .forEach(
            runs -> of(runs).ifPresent(trial -> trials.merge(runs.position(), trial, Trial::plus)));
    return List.copyOf(trials.values());
  }

  Optional<Trial> of(Allotment runs) {
    return Optional.ofNullable(byAllotment.get(runs));
  }

  /** The allotments of the last confirming round whose runs are all there; none before that. */
  List<Allotment> confirmation() {
    return IntStream.iterate(lastRound(), round -> round > 0, round -> round - 1)
        .filter(Search::confirms)
        .mapToObj(round -> allotments.stream().filter(runs -> runs.round() == round).toList())
        .filter(
            round ->
                !round.isEmpty()
                    && round.stream().allMatch(runs -> stored.getOrDefault(runs, 0) == runs.runs()))
        .findFirst()
        .orElse(List.of());
  }
}
