package org.dovecote.library;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dovecote.design.Design;
import org.dovecote.design.Search;
import org.dovecote.design.ValueSet;
import org.dovecote.examples.Example;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Names;
import org.dovecote.model.Measure;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;

/** What studies are called until their owner names them. */
public final class StudyTitles {

  private static final int MAX_NAMED = 3;

  /** What an earlier wizard called every design. */
  private static final String EARLIER_UNNAMED = "My experiment";

  private static final Set<String> EXAMPLES =
      Example.all().stream().map(Example::name).collect(Collectors.toSet());

  private StudyTitles() {}

  /** Such as "Cooperation by T, S and q". */
  public static String automatic(Design design) {
    List<StudySetting> varied =
        design.parameters().stream()
            .map(
                parameter ->
                    new StudySetting(
                        parameter,
                        design.blocks().stream()
                            .flatMap(
                                block ->
                                    block
                                        .getOrDefault(
                                            parameter.id(), ValueSet.of(parameter.defaultValue()))
                                        .list()
                                        .stream()
                                        .limit(2))
                            .distinct()
                            .toList()))
            .filter(StudySetting::varies)
            .toList();
    return automatic(
        design.recording().measures().stream()
            .map(id -> Names.find("measure", id, design.model().measures(), Measure::id))
            .toList(),
        design.search(),
        varied);
  }

  private static String automatic(StudyInfo info) {
    return automatic(info.measures(), info.method().search(), info.varied());
  }

  private static String automatic(
      List<Measure> measures, Optional<Search> search, List<StudySetting> varied) {
    List<String> names =
        varied.stream().map(setting -> Names.inSentence(setting.shortName())).toList();
    return search
            .map(
                own ->
                    "Search for "
                        + Names.inSentence(
                            Names.find(
                                    "measure",
                                    own.targets().get(0).measure(),
                                    measures,
                                    Measure::id)
                                .label()))
            .orElse(measures.get(0).label())
        + (names.isEmpty()
            ? " at fixed settings"
            : " by "
                + (names.size() > MAX_NAMED
                    ? String.join(", ", names.subList(0, MAX_NAMED - 1))
                        + " and "
                        + (names.size() - MAX_NAMED + 1)
                        + " more"
                    : Names.listed(names)));
  }

  /** The name that someone gave a design, or an example's question; empty if it has neither. */
  public static Optional<String> given(Design design) {
    return given(design.name(), design.title())
        .filter(name -> !name.replaceFirst(" \\(\\d+\\)$", "").equals(automatic(design)));
  }

  private static Optional<String> given(String name, String question) {
    if (name.equals(Design.UNNAMED) || name.equals(EARLIER_UNNAMED)) {
      return Optional.empty();
    }
    return Optional.of(EXAMPLES.contains(name) && !question.isEmpty() ? question : name);
  }

  public static String of(Design design) {
    return given(design.name(), design.title()).orElseGet(() -> automatic(design));
  }

  /** A study's title. If its design is unnamed, a file name that the user chose serves instead. */
  public static String of(Study study) {
    StudyInfo info = study.info();
    String stem = FileChecks.stem(study.file());
    return given(info.name(), info.title())
        .orElseGet(
            () -> stem.startsWith(FileChecks.safeName(info.name())) ? automatic(info) : stem);
  }

  /** The same whatever its file is called. */
  public static String of(StudyInfo info) {
    return given(info.name(), info.title()).orElseGet(() -> automatic(info));
  }
}
