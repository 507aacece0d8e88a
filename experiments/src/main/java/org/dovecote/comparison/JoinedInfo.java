package org.dovecote.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;

/** Describes two studies as one. Settings and measures are matched by id, ignoring case. */
final class JoinedInfo {
  private JoinedInfo() {}

  static StudyInfo of(StudyInfo first, StudyInfo second, List<Value> names, List<String> labels) {
    List<Measure> measures = shared(first.shownMeasures(), second.shownMeasures());
    if (measures.isEmpty()) {
      throw new InputException(
          "The two studies have no measure in common, so there is nothing to compare; give the same"
              + " result the same column name in both.");
    }
    List<StudySetting> settings =
        new ArrayList<>(
            List.of(
                new StudySetting(
                    Parameter.choice(
                        Comparison.STUDY,
                        "Study",
                        "",
                        Stream.of(0, 1)
                            .map(
                                side ->
                                    new Parameter.Choice(
                                        names.get(side).toString(), labels.get(side)))
                            .toList()),
                    names)));
    for (StudySetting own : first.settings()) {
      join(own, find(second, own.id())).ifPresent(settings::add);
    }
    second.varied().stream()
        .filter(other -> find(first, other.id()).isEmpty())
        .forEach(settings::add);
    if (settings.stream().skip(1).anyMatch(setting -> setting.id().equals(Comparison.STUDY))) {
      throw new InputException(
          "One of the studies has a setting called "
              + Comparison.STUDY
              + ", which is the name that tells them apart; rename that column.");
    }
    return new StudyInfo(
        names.get(0) + " and " + names.get(1),
        "",
        new Source.Joined(
            first.source().describesColumns() && second.source().describesColumns(),
            first.source().strategies().equals(second.source().strategies())
                ? first.source().strategies()
                : List.of()),
        settings,
        measures,
        shared(first.overTime(), second.overTime()),
        first.combinations() + second.combinations(),
        Math.max(first.repetitions(), second.repetitions()),
        new StudyInfo.Method(
            first.method().condition().equals(second.method().condition())
                ? first.method().condition()
                : "",
            first.method().subExperiments() + second.method().subExperiments(),
            Stream.concat(first.method().sampled().stream(), second.method().sampled().stream())
                .distinct()
                .toList(),
            null,
            null,
            null,
            0,
            first.method().keepsNetworks() && second.method().keepsNetworks()),
        List.of());
  }

  static Optional<StudySetting> find(StudyInfo info, String id) {
    return Names.lookUp(id, info.settings(), StudySetting::id);
  }

  private static List<Measure> shared(List<Measure> own, List<Measure> others) {
    return own.stream()
        .filter(
            measure ->
                Names.lookUp(measure.id(), others, Measure::id)
                    .filter(other -> other.levels() == measure.levels())
                    .isPresent())
        .map(measure -> measure.onlyWhen(When.ALWAYS))
        .toList();
  }

  /**
   * Merges a setting with its match in the other study. Empty if it varies in neither study and is
   * not the same in both, as the "study" setting then accounts for it.
   */
  private static Optional<StudySetting> join(StudySetting own, Optional<StudySetting> match) {
    if (match.isEmpty()) {
      return Optional.of(own).filter(StudySetting::varies);
    }
    StudySetting other = match.get();
    if (!own.varies() && !other.varies()) {
      return Optional.of(own).filter(fixed -> fixed.values().equals(other.values()));
    }
    if (own.parameter().numeric() != other.parameter().numeric()) {
      throw new InputException(
          own.id()
              + " is a number in one study and a word in the other; rename it in one of them.");
    }
    Parameter described = own.parameter();
    // A chart holds a setting at its default, which had better be a value that both studies have.
    List<Value> common =
        own.values().stream().filter(Set.copyOf(other.values())::contains).toList();
    Value held =
        common.isEmpty()
                || common.contains(described.defaultValue())
                || described.defaultValue().toString().isEmpty()
            ? described.defaultValue()
            : common.get(common.size() / 2);
    return Optional.of(
        new StudySetting(
            new Parameter(
                described.id(),
                described.label(),
                described.help(),
                described.type(),
                held,
                described.min(),
                described.max(),
                described.choices(),
                described.section(),
                described.when()),
            Stream.concat(own.values().stream(), other.values().stream()).distinct().toList(),
            Stream.concat(own.added().stream(), other.added().stream())
                .collect(Collectors.toSet())));
  }
}
