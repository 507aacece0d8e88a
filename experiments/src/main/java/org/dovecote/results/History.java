package org.dovecote.results;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovecote.design.Precision;
import org.dovecote.design.RoundRule;

/**
 * What a study did, as opposed to what its latest design asks for.
 *
 * @param stages those that made some stored run, the earliest first
 * @param additions what later rounds have added to its grid, the earliest first
 */
public record History(List<Stage> stages, List<Addition> additions) {
  public static final History UNKNOWN = new History(List.of(), List.of());

  /**
   * Combinations that one round added, and that have a run.
   *
   * @param rules the rule that chose them; or, if the study kept no history then, every rule that
   *     may have chosen them
   * @param revision that of the rules at the time
   */
  public record Addition(List<RoundRule> rules, int revision, int round, long combinations) {}

  public List<Integer> revisions() {
    return stages.stream().map(Stage::revision).distinct().sorted().toList();
  }

  public List<String> releases() {
    // Merging can put a later release's runs first.
    return known(Stage::release).stream().sorted().toList();
  }

  public List<String> programs() {
    return known(Stage::program);
  }

  public List<String> modelHashes() {
    return known(Stage::modelHash);
  }

  /** The precisions under which some run was, or may have been, made. */
  public List<Precision> precisions() {
    return stages.stream()
        .flatMap(stage -> Stream.ofNullable(stage.precision()))
        .distinct()
        .toList();
  }

  /** The rules that added, or may have added, some combination. */
  public List<RoundRule> roundRules() {
    return RoundRule.withoutSuperseded(
        additions.stream().flatMap(addition -> addition.rules().stream()).toList());
  }

  private List<String> known(Function<Stage, String> fact) {
    return stages.stream().map(fact).filter(text -> !text.isEmpty()).distinct().toList();
  }
}
