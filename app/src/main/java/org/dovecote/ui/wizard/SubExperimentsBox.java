package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** A card for each sub-experiment, holding the settings that it lays over the others. */
final class SubExperimentsBox {
  private final WizardState state;
  private final FormState form;

  private SubExperimentsBox(WizardState state) {
    this.state = state;
    form = state.form;
  }

  static JPanel of(WizardState state) {
    SubExperimentsBox subs = new SubExperimentsBox(state);
    JPanel cards = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    state.fill(cards, subs::outline, () -> subs.fill(cards));
    return cards;
  }

  private List<String> outline() {
    return form.words(FormKeys.SUBS).stream()
        .map(tag -> tag + " " + form.get(FormKeys.subSettings(tag)))
        .toList();
  }

  private void fill(JPanel cards) {
    List<String> tags = form.words(FormKeys.SUBS);
    if (!tags.isEmpty()) {
      cards.add(
          new WrappedText(
              "The sub-experiments are run one after another. Each uses the settings above, except"
                  + " those that it sets itself.",
              TextStyle.MUTED),
          WrappedText.WIDE);
    }
    tags.forEach(tag -> cards.add(card(tag, tags.indexOf(tag) + 1)));
    String next = Integer.toString(1 + tags.stream().mapToInt(Integer::parseInt).max().orElse(0));
    cards.add(
        Controls.quiet(
            "sub.add",
            "Add a sub-experiment",
            () ->
                form.setAll(
                    Map.of(
                        FormKeys.SUBS,
                        form.get(FormKeys.SUBS) + " " + next,
                        FormKeys.subSettings(next),
                        ""))),
        "growx 0");
  }

  private Card card(String tag, int number) {
    List<String> ids = form.words(FormKeys.subSettings(tag));
    Card card = new Card("insets 8 12 8 12, wrap 1", "[grow, fill]", "");
    card.add(new PlainLabel("Sub-experiment " + number, TextStyle.HEADING), "split 3, growx");
    card.add(
        Controls.menuButton(
            "sub" + tag + ".add",
            "Add a setting",
            () ->
                state.base.parameters().stream()
                    .filter(parameter -> !ids.contains(parameter.id()))
                    .map(
                        parameter ->
                            Controls.item(
                                "add." + parameter.id(),
                                parameter.label(),
                                () -> addSetting(tag, parameter)))
                    .toList()),
        "growx 0");
    card.add(
        Controls.quiet("sub" + tag + ".remove", "Remove", () -> drop(FormKeys.SUBS, tag)),
        "growx 0");
    for (String id : ids) {
      card.add(
          SettingRow.of(state, new SettingFields(state.base.parameter(id), tag)), "split 2, growx");
      card.add(
          Controls.named(
              Controls.quiet("", "×", () -> drop(FormKeys.subSettings(tag), id)),
              "sub" + tag + "." + id + ".remove",
              "Remove " + state.base.parameter(id).label()),
          "growx 0");
    }
    return card;
  }

  private void addSetting(String tag, Parameter parameter) {
    Map<String, String> texts =
        new HashMap<>(
            new SettingFields(parameter, tag).texts(ValueSet.of(parameter.defaultValue())));
    texts.put(
        FormKeys.subSettings(tag), form.get(FormKeys.subSettings(tag)) + " " + parameter.id());
    form.setAll(texts);
  }

  private void drop(String key, String word) {
    form.set(
        key, form.words(key).stream().filter(other -> !other.equals(word)).collect(joining(" ")));
  }
}
