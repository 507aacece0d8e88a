package org.dovecote.ui.wizard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.design.Search;
import org.dovecote.design.Target;
import org.dovecote.formats.rows.ObservedTable;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;

/** The keys of one target in a form, and the ways between their texts and the target. */
record TargetFields(String tag) {
  /** What may be wanted of a measure. */
  enum Wish {
    HIGHEST("as high as possible"),
    LOWEST("as low as possible"),
    RANGE("between"),
    OBSERVED("following observed values over time");

    private final String words;

    Wish(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }
  }

  static List<TargetFields> all(FormState form) {
    return form.words(FormKeys.TARGETS).stream().map(TargetFields::new).toList();
  }

  /** Of the design's search; without one, of the search that is offered first. */
  static Map<String, String> texts(Design design) {
    Search search =
        design
            .search()
            .orElseGet(
                () ->
                    new Search(
                        List.of(new Target.Extreme(design.recording().measures().get(0), true)),
                        List.of(Search.USUAL_BUDGET)));
    List<String> tags =
        IntStream.rangeClosed(1, search.targets().size()).mapToObj(Integer::toString).toList();
    Map<String, String> texts =
        new HashMap<>(
            Map.of(
                FormKeys.TARGETS,
                String.join(" ", tags),
                FormKeys.BUDGET,
                Integer.toString(search.budget())));
    for (int index = 0; index < tags.size(); index++) {
      texts.putAll(new TargetFields(tags.get(index)).texts(search.targets().get(index)));
    }
    return texts;
  }

  Map<String, String> texts(Target target) {
    Map<String, String> texts =
        new HashMap<>(
            Map.of(
                key("measure"),
                target.measure(),
                key("wish"),
                target instanceof Target.Range ? Names.of(Wish.RANGE) : target.wish()));
    if (target instanceof Target.Range range) {
      texts.put(key("low"), Numbers.exact(range.low()));
      texts.put(key("high"), Numbers.exact(range.high()));
    } else if (target instanceof Target.Observed curve) {
      texts.put(key("values"), ObservedTable.text(curve));
    }
    return texts;
  }

  /** A mistake in any part is filed under that of the wish. */
  String key(String part) {
    return "target" + tag + "." + part;
  }

  Wish wish(FormState form) {
    return Names.find("target", form.get(key("wish")), Wish.values());
  }

  Measure measure(FormState form, Model model) {
    return Names.find(
        "measure", Search.measure(model, form.get(key("measure"))), model.measures(), Measure::id);
  }

  Target read(FormState form, Model model) {
    Measure measure = measure(form, model);
    return switch (wish(form)) {
      case HIGHEST, LOWEST -> new Target.Extreme(measure.id(), wish(form) == Wish.HIGHEST);
      case RANGE -> Target.Range.parse(measure.id(), form.get(key("low")), form.get(key("high")));
      case OBSERVED -> {
        if (form.get(key("values")).isBlank()) {
          throw new InputException(
              "Paste the observed values, a step and a value in each row, or read them from a"
                  + " table.");
        }
        yield ObservedTable.parse(form.get(key("values")), measure);
      }
    };
  }
}
