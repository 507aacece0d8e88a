package org.dovecote.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dovecote.design.Search;
import org.dovecote.model.Value;
import org.dovecote.plan.Plan;
import org.dovecote.results.Allotment;
import org.dovecote.results.Results;
import org.dovecote.search.Landscape;
import org.dovecote.search.Trials;

/**
 * Chooses a search's next round. Of each budget's eight rounds, six look closer and give the
 * survivors more runs, the seventh runs only the survivors, and the last confirms the winners.
 */
final class Searcher {
  private static final int WINNERS = 3;

  /** With the confirmations of every budget, this stays within {@link Search#MAX_REPETITIONS}. */
  private static final int MAX_SEARCHING_RUNS = 200;

  private static final double SURVIVORS_SHARE = 0.2;
  private static final int SURVIVORS_OF_A_REGION = 4;

  /** For each round but the last, in how many regions it looks. */
  private static final List<Integer> REGIONS = List.of(5, 4, 4, 3, 3, 3, 3);

  /** The round that also tries each setting over its whole range, from the best combinations. */
  private static final int PROBING = Search.ROUNDS - 2;

  private final Plan plan;
  private final Search search;
  private final Trials trials;
  private final Optional<Landscape> landscape;
  private final int[] repetitions;
  private final List<Allotment> allotted = new ArrayList<>();

  Searcher(Results results, Plan plan, Search search) {
    this.plan = plan;
    this.search = search;
    trials = new Trials(results);
    landscape = Landscape.of(trials, trials.lastRound());
    repetitions = new int[results.info().combinations()];
    trials.allotments().forEach(runs -> repetitions[runs.position()] = runs.last());
  }

  /** A round with nothing to run, as when every combination has been tried, is passed over. */
  Optional<Round> nextRound() {
    return IntStream.rangeClosed(trials.lastRound() + 1, search.rounds())
        .mapToObj(this::round)
        .filter(round -> !round.allotments().isEmpty())
        .findFirst();
  }

  private Round round(int number) {
    int left = search.budgetOf(number) - IntStream.of(repetitions).sum();
    int reserved = Search.confirmingRuns(search.budgetOf(number));
    if (Search.confirms(number)) {
      landscape.ifPresent(known -> confirm(known, number, left));
      return new Round(number, List.of(), List.copyOf(allotted));
    }
    int step = number % Search.ROUNDS;
    // The round of survivors alone takes half as much as the others.
    int runs = (int) ((left - reserved) / Math.max(1, PROBING - step + 1.5));
    List<List<Landscape.Estimate>> regions =
        landscape
            .map(known -> Regions.of(known, REGIONS.get(step - 1), Landscape.Estimate::loss))
            .orElse(List.of());
    if (landscape.filter(known -> !known.isExact()).isPresent()) {
      runs -=
          repeatSurvivors(regions, number, step > PROBING ? runs : (int) (SURVIVORS_SHARE * runs));
      runs = step > PROBING ? 0 : runs;
    }
    int each = search.repetitionsIn(number);
    List<Map<String, Value>> fresh =
        new Proposals(plan, trials, landscape, number).pick(runs / each, regions, step == PROBING);
    for (int index = 0; index < fresh.size(); index++) {
      allotted.add(new Allotment(number, repetitions.length + index, 1, each));
    }
    return new Round(number, fresh, List.copyOf(allotted));
  }

  /** Returns how many of these runs it used. The best region's survivors get the most. */
  private int repeatSurvivors(List<List<Landscape.Estimate>> regions, int round, int runs) {
    List<Integer> turns = new ArrayList<>();
    for (int rank = 0; rank < SURVIVORS_OF_A_REGION * regions.size(); rank++) {
      for (int region = 0; region < regions.size(); region++) {
        if (rank
            < Math.min(regions.get(region).size(), SURVIVORS_OF_A_REGION * (region == 0 ? 2 : 1))) {
          turns.add(regions.get(region).get(rank).trial().position());
        }
      }
    }
    Map<Integer, Integer> more = new TreeMap<>();
    for (int run = 0; run < runs; run++) {
      more.merge(turns.get(run % turns.size()), 1, Integer::sum);
    }
    more.forEach(
        (position, count) ->
            allot(round, position, Math.min(count, MAX_SEARCHING_RUNS - repetitions[position])));
    return allotted.stream().mapToInt(Allotment::runs).sum();
  }

  /** Winners lie apart, so that the best of them is seldom the best by luck. */
  private void confirm(Landscape known, int round, int runs) {
    List<List<Landscape.Estimate>> regions =
        Regions.of(known, WINNERS, Landscape.Estimate::cautiousLoss);
    regions.forEach(
        region ->
            allot(
                round,
                region.get(0).trial().position(),
                Math.min(Search.MAX_CONFIRMING_RUNS / WINNERS, runs / regions.size())));
  }

  private void allot(int round, int position, int runs) {
    if (runs > 0) {
      allotted.add(
          new Allotment(round, position, repetitions[position] + 1, repetitions[position] + runs));
    }
  }
}
