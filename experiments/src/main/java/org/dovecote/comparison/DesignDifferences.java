package org.dovecote.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.design.Precision;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Sampling;
import org.dovecote.files.Sha256;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.model.games.Game;
import org.dovecote.prose.DesignText;
import org.dovecote.prose.RoundText;
import org.dovecote.results.History;
import org.dovecote.results.Inputs;
import org.dovecote.results.Results;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.table.Effort;

/**
 * Says in short phrases how two studies differ, each as "this against that". Models and networks
 * are compared by their content, and rules by what each study's history says.
 */
final class DesignDifferences {
  private static final int MAX_LISTED = 6;
  private static final int LONG_PHRASE = 60;
  private static final int MAX_TRAITS = 2;

  private final Side first;
  private final Side second;
  private final List<String> unseen = new ArrayList<>();
  private final List<String> seen = new ArrayList<>();
  private final List<List<String>> traits = new ArrayList<>();

  private record Side(Results results, StudyInfo info, History history, Inputs inputs) {
    Side(Results results) {
      this(results, results.info(), results.history(), results.inputs());
    }

    /** A fact about the study's model; empty if it has no model, as for imported results. */
    String ofModel(Function<Source.Simulated, String> fact) {
      return info.model().map(fact).orElse("");
    }

    /** A setting's values on the grid, with each network known by its content. */
    Set<String> content(StudySetting setting) {
      return setting.onGrid().values().stream()
          .map(Value::toString)
          .map(
              text ->
                  info.networkSettings().contains(setting)
                      ? inputs.networkHashes().getOrDefault(text, text)
                      : text)
          .collect(Collectors.toSet());
    }

    String values(StudySetting setting) {
      List<Value> values = setting.onGrid().values();
      String ends = " from " + values.get(0) + " to " + values.get(values.size() - 1);
      return info.sampled(setting)
          ? "anywhere" + ends
          : values.size() > MAX_LISTED
              ? Numbers.count(values.size(), "value") + ends
              : values.stream().map(setting.parameter()::display).collect(joining(", "));
    }

    String layout() {
      if (info.method().search().isPresent()) {
        return "a search";
      }
      Sampling sampling = info.method().sampling();
      return sampling != null
          ? DesignText.sample(sampling)
          : info.method().scattered() ? "scattered points" : "a grid";
    }

    /** As they were made; or until the study is finished, as they are planned. */
    String repetitions() {
      if (info.method().search().isPresent()) {
        return "as the search needs";
      }
      if (!results.isFinished()) {
        Precision aim = info.method().precision();
        return aim == null
            ? Numbers.count(info.repetitions())
            : untilPrecise(aim, info.repetitions());
      }
      return Effort.of(results, history).stream()
          .map(this::repetitions)
          .distinct()
          .collect(joining(" or "));
    }

    private String repetitions(Effort effort) {
      Precision aim = effort.precision();
      IntSummaryStatistics runs = effort.repetitions();
      return aim != null && effort.recorded()
          ? untilPrecise(aim, effort.maximum())
          : (runs.getMin() == runs.getMax() ? "" : Numbers.count(runs.getMin()) + " to ")
              + Numbers.count(runs.getMax());
    }

    private String untilPrecise(Precision aim, int maximum) {
      return aim.minimum()
          + " to "
          + Numbers.count(maximum)
          + " until "
          + info.measureName(aim.measure())
          + " is within ±"
          + Numbers.exact(aim.within());
    }

    String rounds() {
      List<RoundRule> rules =
          RoundRule.withoutSuperseded(
              Stream.concat(
                      history.roundRules().stream(),
                      Stream.ofNullable(results.isFinished() ? null : info.method().roundRule()))
                  .toList());
      return rules.isEmpty()
          ? "none"
          : rules.stream()
              .map(rule -> rule.activity() + " " + RoundText.aim(info, rule))
              .collect(joining(", then "));
    }
  }

  DesignDifferences(Results firstResults, Results secondResults) {
    first = new Side(firstResults);
    second = new Side(secondResults);
    compareModels();
    first
        .info
        .settings()
        .forEach(
            own ->
                JoinedInfo.find(second.info, own.id())
                    .ifPresent(other -> compareSetting(own, other)));
    compare(seen, "the choice of points", Side::layout);
    compare(
        seen,
        "the condition",
        side ->
            side.ofModel(
                model ->
                    side.info.method().condition().isEmpty()
                        ? "none"
                        : side.info.method().condition()));
    compareLists("setting", DesignDifferences::ownSettings);
    compare(seen, "the seed", side -> side.ofModel(model -> Long.toString(model.seed())));
    if (seen.isEmpty() && !haveTheSameCombinations()) {
      seen.add(
          "which combinations they have ("
              + Numbers.count(first.info.gridCombinations())
              + " against "
              + Numbers.count(second.info.gridCombinations())
              + ")");
    }
    compare(seen, "repetitions", Side::repetitions);
    compare(seen, "later rounds", Side::rounds);
    compare(
        seen,
        "the steps between records",
        side -> side.inputs.recordEvery() == 0 ? "" : Numbers.count(side.inputs.recordEvery()));
    compareLists("measure", (one, other) -> ownMeasures(one, other, StudyInfo::shownMeasures));
    compareLists("over-time measure", (one, other) -> ownMeasures(one, other, StudyInfo::overTime));
  }

  List<String> all() {
    return Stream.concat(unseen.stream(), seen.stream()).toList();
  }

  /** The differences that a chart of both studies would not reveal. */
  List<String> unseen() {
    return List.copyOf(unseen);
  }

  /** A name for each side, such as "Fermi" and "Replicator", if a few words tell them apart. */
  Optional<List<String>> sideNames() {
    return Optional.of(
            Stream.of(0, 1)
                .map(side -> traits.stream().map(trait -> trait.get(side)).collect(joining(", ")))
                .toList())
        .filter(
            names ->
                !traits.isEmpty()
                    && traits.size() <= MAX_TRAITS
                    && !names.get(0).equals(names.get(1)));
  }

  boolean shareASeed() {
    Optional<Long> seed = first.info.model().map(Source.Simulated::seed);
    return seed.isPresent() && seed.equals(second.info.model().map(Source.Simulated::seed));
  }

  private void compareModels() {
    Function<Side, String> name =
        side -> side.info.model().map(Source.Simulated::name).orElse("imported results");
    Function<Side, String> mark =
        side ->
            side.inputs.modelHash().isEmpty()
                ? side.ofModel(Source.Simulated::id)
                : "SHA-256 " + DesignText.shortHash(side.inputs.modelHash());
    if (!mark.apply(first).equals(mark.apply(second))) {
      boolean namesakes = name.apply(first).equals(name.apply(second));
      compare(
          unseen,
          namesakes ? "the code of the model " + name.apply(first) : "the model",
          namesakes ? mark : name);
      if (!namesakes && first.info.model().isPresent() && second.info.model().isPresent()) {
        traits.add(List.of(name.apply(first), name.apply(second)));
      }
      return;
    }
    compare(unseen, "the game", side -> side.inputs.game().map(Game::payoffsInWords).orElse(""));
    if (!compare(unseen, "the program", side -> Names.listed(side.history.programs()))) {
      compare(
          unseen,
          "the engine revision",
          side -> Names.listed(side.history.revisions().stream().map(String::valueOf).toList()));
    }
    first
        .inputs
        .addedMeasures()
        .keySet()
        .forEach(
            id ->
                compare(
                    unseen,
                    "the code of the measure " + InputException.quote(id),
                    side -> side.inputs.addedMeasures().getOrDefault(id, "")));
  }

  private void compareSetting(StudySetting own, StudySetting other) {
    if (first.content(own).equals(second.content(other))
        && first.info.sampled(own) == second.info.sampled(other)) {
      return;
    }
    String name = own.hasSymbol() ? own.id() : "“" + own.label() + "”";
    if (first.info.networkSettings().contains(own)
        && Set.copyOf(own.values()).equals(Set.copyOf(other.values()))) {
      unseen.add(name + " (different networks, each called " + first.values(own) + ")");
    } else {
      (own.varies() || other.varies() ? seen : unseen)
          .add(against(name, first.values(own), second.values(other)));
      if (!own.varies() && !other.varies()) {
        traits.add(
            Stream.of(own, other).map(fixed -> fixed.briefly(fixed.values().get(0))).toList());
      }
    }
  }

  /** Equal values can still be paired differently, as in sub-experiments or an incomplete grid. */
  private boolean haveTheSameCombinations() {
    if (first.info.gridCombinations() != second.info.gridCombinations()) {
      return false;
    }
    return !first.results.isFinished()
        || !second.results.isFinished()
        || combinations(first).equals(combinations(second));
  }

  /** One study's grid combinations, as hashes since there may be millions. */
  private Set<Long> combinations(Side side) {
    List<StudySetting> varied =
        first.info.varied().stream()
            .flatMap(setting -> JoinedInfo.find(side.info, setting.id()).stream())
            .toList();
    return side.results.combinations().stream()
        .filter(combination -> combination.position() < side.info.gridCombinations())
        .map(
            combination ->
                varied.stream()
                    .map(setting -> String.valueOf(combination.get(setting)))
                    .map(text -> side.inputs.networkHashes().getOrDefault(text, text))
                    .collect(joining("\t")))
        .map(key -> ByteBuffer.wrap(Sha256.of(key.getBytes(UTF_8))).getLong())
        .collect(Collectors.toSet());
  }

  /** Returns whether they differ. An empty text is something that is not known. */
  private boolean compare(List<String> phrases, String what, Function<Side, String> text) {
    String own = text.apply(first);
    String other = text.apply(second);
    return !own.equals(other)
        && !own.isEmpty()
        && !other.isEmpty()
        && phrases.add(against(what, own, other));
  }

  private static String against(String what, String own, String other) {
    // A semicolon keeps the two sides apart where either is a clause.
    return what
        + " ("
        + own
        + (own.length() + other.length() > LONG_PHRASE ? "; against " : " against ")
        + other
        + ")";
  }

  private void compareLists(String kind, BiFunction<Side, Side, List<String>> own) {
    onlyIn("first", kind, own.apply(first, second)).ifPresent(seen::add);
    onlyIn("second", kind, own.apply(second, first)).ifPresent(seen::add);
  }

  private static Optional<String> onlyIn(String which, String kind, List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Numbers.count(names.size(), kind)
                + " that only the "
                + which
                + " has"
                + (names.size() > 3
                    ? ""
                    : names.stream().map(Names::inSentence).collect(joining(", ", " (", ")"))));
  }

  private static List<String> ownSettings(Side one, Side other) {
    return one.info.settings().stream()
        .filter(setting -> JoinedInfo.find(other.info, setting.id()).isEmpty())
        .map(StudySetting::shortName)
        .toList();
  }

  private static List<String> ownMeasures(
      Side one, Side other, Function<StudyInfo, List<Measure>> measures) {
    return measures.apply(one.info).stream()
        .filter(
            measure ->
                Names.lookUp(measure.id(), measures.apply(other.info), Measure::id).isEmpty())
        .map(Measure::label)
        .toList();
  }
}
