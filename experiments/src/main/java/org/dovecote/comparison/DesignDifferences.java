package org.dovecote.comparison;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Value;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** Says in short phrases how two studies' designs differ, each as "this against that". */
record DesignDifferences(StudyInfo first, StudyInfo second) {
  private static final int MAX_LISTED = 6;

  List<String> all() {
    List<String> phrases = new ArrayList<>(unseen());
    phrases.addAll(settings(true));
    differing(
            "the condition",
            info ->
                info.imported()
                    ? ""
                    : info.method().condition().isEmpty() ? "none" : info.method().condition())
        .ifPresent(phrases::add);
    differing("repetitions", info -> Numbers.count(info.repetitions())).ifPresent(phrases::add);
    differing("the seed", info -> info.imported() ? "" : Long.toString(info.method().seed()))
        .ifPresent(phrases::add);
    onlyIn("first", first, second).forEach(phrases::add);
    onlyIn("second", second, first).forEach(phrases::add);
    return phrases;
  }

  /** Those that a chart of both would not show by itself. */
  List<String> unseen() {
    List<String> phrases = new ArrayList<>();
    differing("the model", info -> info.imported() ? "imported results" : info.source().name())
        .ifPresent(phrases::add);
    if (phrases.isEmpty()) {
      differing("the engine revision", info -> Integer.toString(info.source().revision()))
          .ifPresent(phrases::add);
    }
    phrases.addAll(settings(false));
    return phrases;
  }

  private List<String> settings(boolean varied) {
    return first.settings().stream()
        .flatMap(
            own ->
                JoinedInfo.find(second, own.id()).stream()
                    .filter(
                        other ->
                            (own.varies() || other.varies()) == varied
                                && !Set.copyOf(own.values()).equals(Set.copyOf(other.values())))
                    .map(
                        other ->
                            Names.inSentence(own.shortName())
                                + " ("
                                + values(own)
                                + " against "
                                + values(other)
                                + ")"))
        .toList();
  }

  private static String values(StudySetting setting) {
    List<Value> values = setting.values();
    return values.size() > MAX_LISTED
        ? Numbers.count(values.size(), "value")
            + " from "
            + values.get(0)
            + " to "
            + values.get(values.size() - 1)
        : values.stream().map(setting.parameter()::display).collect(joining(", "));
  }

  /** An empty text is something that is not known. */
  private Optional<String> differing(String what, Function<StudyInfo, String> text) {
    String own = text.apply(first);
    String other = text.apply(second);
    return own.equals(other) || own.isEmpty() || other.isEmpty()
        ? Optional.empty()
        : Optional.of(what + " (" + own + " against " + other + ")");
  }

  private static Stream<String> onlyIn(String which, StudyInfo one, StudyInfo other) {
    return Stream.of(
            Map.entry(
                "setting",
                one.settings().stream()
                    .filter(setting -> JoinedInfo.find(other, setting.id()).isEmpty())
                    .map(StudySetting::shortName)
                    .toList()),
            Map.entry(
                "measure",
                one.shownMeasures().stream()
                    .filter(
                        measure ->
                            Names.lookUp(measure.id(), other.shownMeasures(), Measure::id)
                                .isEmpty())
                    .map(Measure::label)
                    .toList()))
        .filter(kind -> !kind.getValue().isEmpty())
        .map(
            kind ->
                Numbers.count(kind.getValue().size(), kind.getKey())
                    + " that only the "
                    + which
                    + " has"
                    + (kind.getValue().size() > 3
                        ? ""
                        : kind.getValue().stream()
                            .map(Names::inSentence)
                            .collect(joining(", ", " (", ")"))));
  }
}
