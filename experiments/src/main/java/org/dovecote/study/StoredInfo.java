package org.dovecote.study;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Set;
import org.dovecote.design.Precision;
import org.dovecote.design.Sampling;
import org.dovecote.design.Sharpening;
import org.dovecote.model.Measure;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.When;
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
    List<String> notices) {

  static StoredInfo of(StudyInfo info) {
    return new StoredInfo(
        info.name(),
        info.title(),
        StoredSource.of(info.source()),
        info.settings().stream().map(StoredFactor::of).toList(),
        info.measures().stream().map(StoredMeasure::of).toList(),
        info.overTime().stream().map(StoredMeasure::of).toList(),
        info.combinations(),
        info.repetitions(),
        StoredMethod.of(info.method()),
        info.notices());
  }

  StudyInfo restore() {
    return new StudyInfo(
        name,
        title,
        source.restore(),
        factors.stream().map(StoredFactor::restore).toList(),
        measures.stream().map(StoredMeasure::restore).toList(),
        overTime.stream().map(StoredMeasure::restore).toList(),
        combinations,
        repetitions,
        method.restore(),
        notices);
  }

  record StoredSource(
      String model,
      String name,
      String description,
      String citation,
      int revision,
      String version) {
    static StoredSource of(StudyInfo.Source source) {
      return new StoredSource(
          source.model(),
          source.name(),
          source.description(),
          source.citation(),
          source.revision(),
          source.version());
    }

    StudyInfo.Source restore() {
      return new StudyInfo.Source(model, name, description, citation, revision, version);
    }
  }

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

          // To a reader of results a text is a choice, which earlier releases can open too.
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

  record StoredMethod(
      String condition,
      long seed,
      int subExperiments,
      List<String> sampled,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredSampling sampling,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredPrecision precision,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredSharpening sharpening,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<StoredSharpening> earlierSharpenings,
      @JsonSetter(nulls = Nulls.SET) int added,
      boolean keepsNetworks) {
    static StoredMethod of(StudyInfo.Method method) {
      Sampling sampling = method.sampling();
      Precision precision = method.precision();
      Sharpening sharpening = method.sharpening();
      return new StoredMethod(
          method.condition(),
          method.seed(),
          method.subExperiments(),
          method.sampled(),
          sampling == null ? null : new StoredSampling(sampling.method().name(), sampling.size()),
          precision == null
              ? null
              : new StoredPrecision(precision.measure(), precision.within(), precision.minimum()),
          sharpening == null ? null : StoredSharpening.of(sharpening),
          method.earlierSharpenings().stream().map(StoredSharpening::of).toList(),
          method.added(),
          method.keepsNetworks());
    }

    StudyInfo.Method restore() {
      return new StudyInfo.Method(
          condition,
          seed,
          subExperiments,
          sampled,
          sampling == null
              ? null
              : new Sampling(Sampling.Method.valueOf(sampling.method()), sampling.size()),
          precision == null
              ? null
              : new Precision(precision.measure(), precision.within(), precision.least()),
          sharpening == null ? null : sharpening.restore(),
          earlierSharpenings.stream().map(StoredSharpening::restore).toList(),
          added,
          keepsNetworks);
    }
  }

  record StoredSampling(String method, int size) {}

  record StoredPrecision(String measure, double within, int least) {}

  record StoredSharpening(String measure, int halvings, List<String> axes) {
    static StoredSharpening of(Sharpening sharpening) {
      return new StoredSharpening(sharpening.measure(), sharpening.halvings(), sharpening.axes());
    }

    Sharpening restore() {
      return new Sharpening(measure, halvings, axes);
    }
  }
}
