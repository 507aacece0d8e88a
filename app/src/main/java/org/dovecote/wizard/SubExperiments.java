package org.dovecote.wizard;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import org.dovecote.design.ValueSet;
import org.dovecote.model.Parameter;
import org.dovecote.widget.Card;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;

/** A card for each sub-experiment, holding the settings that it lays over the others. */
final class SubExperiments {
  private final Editor editor;
  private final Form form;

  private SubExperiments(Editor editor) {
    this.editor = editor;
    form = editor.form;
  }

  static JPanel of(Editor editor) {
    SubExperiments subs = new SubExperiments(editor);
    JPanel cards = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    editor.fill(cards, subs::outline, () -> subs.fill(cards));
    return cards;
  }

  private List<String> outline() {
    return form.words(Keys.SUBS).stream()
        .map(tag -> tag + " " + form.get(Keys.subSettings(tag)))
        .toList();
  }

  private void fill(JPanel cards) {
    List<String> tags = form.words(Keys.SUBS);
    if (!tags.isEmpty()) {
      cards.add(
          new Prose(
              "The sub-experiments are run one after another. Each uses the settings above, except"
                  + " those that it sets itself.",
              Look.MUTED),
          Prose.WIDE);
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
                        Keys.SUBS, form.get(Keys.SUBS) + " " + next, Keys.subSettings(next), ""))),
        "growx 0");
  }

  private Card card(String tag, int number) {
    List<String> ids = form.words(Keys.subSettings(tag));
    Card card = new Card("insets 8 12 8 12, wrap 1", "[grow, fill]", "");
    card.add(new Text("Sub-experiment " + number, Look.HEADING), "split 3, growx");
    card.add(
        Controls.menuButton(
            "sub" + tag + ".add",
            "Add a setting",
            () ->
                editor.base.parameters().stream()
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
        Controls.quiet("sub" + tag + ".remove", "Remove", () -> drop(Keys.SUBS, tag)), "growx 0");
    for (String id : ids) {
      card.add(SettingLine.of(editor, new Row(editor.base.parameter(id), tag)), "split 2, growx");
      card.add(
          Controls.named(
              Controls.quiet("", "×", () -> drop(Keys.subSettings(tag), id)),
              "sub" + tag + "." + id + ".remove",
              "Remove " + id),
          "growx 0");
    }
    return card;
  }

  private void addSetting(String tag, Parameter parameter) {
    Map<String, String> texts =
        new HashMap<>(new Row(parameter, tag).texts(ValueSet.of(parameter.defaultValue())));
    texts.put(Keys.subSettings(tag), form.get(Keys.subSettings(tag)) + " " + parameter.id());
    form.setAll(texts);
  }

  private void drop(String key, String word) {
    form.set(
        key, form.words(key).stream().filter(other -> !other.equals(word)).collect(joining(" ")));
  }
}
