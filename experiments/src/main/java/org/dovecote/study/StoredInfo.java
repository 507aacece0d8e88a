package org.dovecote.study;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.design.Precision;
import org.dovecote.design.RoundRule;
import org.dovecote.design.Sampling;
import org.dovecote.design.Sharpening;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Passage;
import org.dovecote.model.Strategy;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.results.Source;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.jspecify.annotations.Nullable;

/**
 * {@link StudyInfo} in the shape that files hold. The component names here are the file format, and
 * nothing else is, so the types that they are copied to and from are free to change.
 */
record StoredInfo(
    String name,
    String title,
    StoredSource source,
    List<StoredFactor> factors,
    List<StoredMeasure> measures,
    List<StoredMeasure> overTime,
    int combinations,
    int repetitions,
    StoredMethod method,
    List<JsonNode> notices) {
  static StudyInfo read(Database database) throws SQLException, IOException {
    return StoredJson.read(database.property("info"), StoredInfo.class, StoredInfo::restore);
  }

  static int write(Database database, StudyInfo info) throws SQLException, IOException {
    return database.setProperty("info", StoredJson.write(of(info)));
  }

  private static StoredInfo of(StudyInfo info) {
    return new StoredInfo(
        info.name(),
        info.title(),
        StoredSource.of(info.source()),
        info.settings().stream().map(StoredFactor::of).toList(),
        info.measures().stream().map(StoredMeasure::of).toList(),
        info.overTime().stream().map(StoredMeasure::of).toList(),
        info.combinations(),
        info.repetitions(),
        StoredMethod.of(info.method(), info.model().map(Source.Simulated::seed).orElse(0L)),
        info.notices().stream().map(NoticeJson::write).toList());
  }

  private StudyInfo restore() {
    Source restored = source.restore(method.seed());
    return new StudyInfo(
        name,
        title,
        restored,
        factors.stream().map(StoredFactor::restore).toList(),
        measures.stream().map(StoredMeasure::restore).toList(),
        overTime.stream().map(StoredMeasure::restore).toList(),
        combinations,
        repetitions,
        method.restore(restored),
        notices.stream()
            .map(
                notice ->
                    notice.isTextual()
                        ? EarlierFormats.notice(notice.asText(), restored)
                        : NoticeJson.read(notice))
            .toList());
  }

  /**
   * @param model empty for imported results, whose files then stand in {@code name}
   * @param description what formats 1 and 2 have in place of the passages and the program
   */
  record StoredSource(
      String model,
      String name,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String description,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<StoredPassage> passages,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<StoredStrategy> strategies,
      String citation,
      int revision,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String program,
      String version) {
    static StoredSource of(Source source) {
      return source instanceof Source.Simulated model
          ? new StoredSource(
              model.id(),
              model.name(),
              "",
              model.passages().stream().map(StoredPassage::of).toList(),
              model.strategies().stream()
                  .map(own -> new StoredStrategy(own.name(), own.colour(), own.measure()))
                  .toList(),
              model.citation(),
              model.revision(),
              model.program(),
              model.release())
          : new StoredSource(
              "", source.name(), "", List.of(), List.of(), "", 0, "", source.release());
    }

    Source restore(long seed) {
      if (model.isEmpty()) {
        return new Source.Imported(name, version);
      }
      return description.isEmpty()
          ? new Source.Simulated(
              model,
              name,
              passages.stream().map(StoredPassage::restore).toList(),
              strategies.stream()
                  .map(own -> new Strategy(own.name(), own.colour(), own.measure()))
                  .toList(),
              citation,
              revision,
              program,
              seed,
              version)
          : new Source.Simulated(
              model,
              name,
              EarlierFormats.passages(model, revision, description),
              List.of(),
              citation,
              revision,
              EarlierFormats.program(description),
              seed,
              version);
    }
  }

  record StoredPassage(String text, List<StoredWhen> conditions) {
    static StoredPassage of(Passage passage) {
      return new StoredPassage(
          passage.text(), passage.conditions().stream().map(StoredWhen::of).toList());
    }

    Passage restore() {
      return new Passage(text, conditions.stream().map(StoredWhen::restore).toList());
    }
  }

  record StoredStrategy(String name, int colour, String measure) {}

  record StoredFactor(
      StoredParameter parameter,
      List<Value> levels,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<Value> added) {
    static StoredFactor of(StudySetting setting) {
      return new StoredFactor(
          StoredParameter.of(setting.parameter()),
          setting.values(),
          setting.added().stream().sorted().toList());
    }

    StudySetting restore() {
      return new StudySetting(parameter.restore(), levels, Set.copyOf(added));
    }
  }

  record StoredParameter(
      String id,
      String label,
      String help,
      String type,
      Value defaultValue,
      double min,
      double max,
      List<StoredChoice> choices,
      String section,
      StoredWhen when) {
    static StoredParameter of(Parameter parameter) {
      return new StoredParameter(
          parameter.id(),
          parameter.label(),
          parameter.help(),

          // Text is stored as a choice: results show both alike, and earlier releases can read it.
          (parameter.type() == Parameter.Type.TEXT ? Parameter.Type.CHOICE : parameter.type())
              .name(),
          parameter.defaultValue(),
          parameter.min(),
          parameter.max(),
          parameter.choices().stream()
              .map(choice -> new StoredChoice(choice.id(), choice.label()))
              .toList(),
          parameter.section().name(),
          StoredWhen.of(parameter.when()));
    }

    Parameter restore() {
      return new Parameter(
          id,
          label,
          help,
          Parameter.Type.valueOf(type),
          defaultValue,
          min,
          max,
          choices.stream()
              .map(choice -> new Parameter.Choice(choice.id(), choice.label()))
              .toList(),
          Parameter.Section.valueOf(section),
          when.restore());
    }
  }

  record StoredChoice(String id, String label) {}

  record StoredWhen(String parameter, boolean among, List<String> values) {
    static StoredWhen of(When when) {
      return new StoredWhen(when.parameter(), when.among(), when.values());
    }

    When restore() {
      return new When(parameter, among, values);
    }
  }

  record StoredMeasure(
      String id,
      String label,
      String help,
      boolean share,
      boolean standard,
      int levels,
      StoredWhen when) {
    static StoredMeasure of(Measure measure) {
      return new StoredMeasure(
          measure.id(),
          measure.label(),
          measure.help(),
          measure.share(),
          measure.standard(),
          measure.levels(),
          StoredWhen.of(measure.when()));
    }

    Measure restore() {
      return new Measure(id, label, help, share, standard, levels, when.restore());
    }
  }

  /** Only format 2 lists {@code earlierSharpenings}; later ones have a history. */
  record StoredMethod(
      String condition,
      long seed,
      int subExperiments,
      List<String> sampled,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredSampling sampling,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredPrecision precision,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredSharpening sharpening,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredSearch search,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<StoredSharpening> earlierSharpenings,
      @JsonSetter(nulls = Nulls.SET) int added,
      boolean keepsNetworks) {
    static StoredMethod of(StudyInfo.Method method, long seed) {
      Sampling sampling = method.sampling();
      Precision precision = method.precision();

      return new StoredMethod(
          method.condition(),
          seed,
          method.subExperiments(),
          method.sampled(),
          sampling == null ? null : new StoredSampling(sampling.method().name(), sampling.size()),
          precision == null ? null : StoredPrecision.of(precision),
          method.roundRule() instanceof Sharpening own ? StoredSharpening.of(own) : null,
          method.search().map(StoredSearch::of).orElse(null),
          List.of(),
          method.added(),
          method.keepsNetworks());
    }

    StudyInfo.Method restore(Source source) {
      // Formats 1 and 2 called any scattered import a Latin hypercube.
      return source instanceof Source.Imported
          ? StudyInfo.Method.unknown(sampled)
          : new StudyInfo.Method(
              condition,
              subExperiments,
              sampled,
              sampling == null
                  ? null
                  : new Sampling(Sampling.Method.valueOf(sampling.method()), sampling.size()),
              precision == null ? null : precision.restore(),
              search != null ? search.restore() : sharpening == null ? null : sharpening.restore(),
              added,
              keepsNetworks);
    }

    /** Every rule that a study with no history can have added combinations under. */
    List<RoundRule> roundRules() {
      return RoundRule.withoutSuperseded(
          Stream.concat(earlierSharpenings.stream(), Stream.ofNullable(sharpening))
              .map(StoredSharpening::restore)
              .toList());
    }
  }

  record StoredSampling(String method, int size) {}

  record StoredPrecision(String measure, double within, int least) {
    static StoredPrecision of(Precision precision) {
      return new StoredPrecision(precision.measure(), precision.within(), precision.minimum());
    }

    Precision restore() {
      return new Precision(measure, within, least);
    }
  }

  record StoredSharpening(String measure, int halvings, List<String> axes) {
    static StoredSharpening of(Sharpening sharpening) {
      return new StoredSharpening(sharpening.measure(), sharpening.halvings(), sharpening.axes());
    }

    RoundRule restore() {
      return new Sharpening(measure, halvings, axes);
    }
  }
}
