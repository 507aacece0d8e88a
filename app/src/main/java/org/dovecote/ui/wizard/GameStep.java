package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import java.awt.event.KeyEvent;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.KeyStroke;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSet;
import org.dovecote.files.FileChecks;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Preset;
import org.dovecote.model.game.GameKind;
import org.dovecote.model.game.Payoffs;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Step 2: a preset, the payoffs, and the name of the game that they make. */
final class GameStep {
  private static final int MAX_INSPECTED = 2000;

  private GameStep() {}

  static JComponent of(WizardState state) {
    Model model = state.model();
    List<Parameter> own =
        state.base.parameters().stream()
            .filter(parameter -> parameter.section() == Parameter.Section.GAME)
            .toList();
    ScrollableColumn page =
        WizardState.page("Game", "Pick a starting point, or type your own numbers below.");
    JPanel presets = Controls.panel("insets 0, wrap 4", "[grow, fill, sg]");
    List<JRadioButton> picks =
        model.presets().stream().map(preset -> presetButton(state, preset, own)).toList();
    for (int index = 0; index < picks.size(); index++) {
      Card card = new Card("insets 8 10 10 10, wrap 1", "[grow, fill]", "");
      card.add(picks.get(index), "wmin 0");
      card.add(
          new WrappedText(model.presets().get(index).description(), TextStyle.MUTED),
          WrappedText.WIDE);
      presets.add(card, "growy, width 0:0:");
      bindArrows(picks, index);
    }
    page.add(presets);
    if (own.stream()
        .filter(Parameter::numeric)
        .map(Parameter::id)
        .toList()
        .containsAll(Payoffs.IDS)) {
      JPanel game = Controls.panel("insets 6 0 6 0", "[]24[grow, fill]");
      game.add(matrix(state), "spany 2");
      game.add(
          state.prose("game.name", TextStyle.TITLE, () -> name(kinds(state))),
          WrappedText.WIDE + ", bottom, wrap");
      game.add(
          state.prose("game.meaning", TextStyle.MUTED, () -> meaning(kinds(state))),
          WrappedText.WIDE + ", top");
      page.add(game);
    }
    own.forEach(parameter -> page.add(SettingRow.of(state, new SettingFields(parameter))));
    return page.scrolling();
  }

  /** A button group would do this, but cannot show that the numbers are of no preset. */
  private static void bindArrows(List<JRadioButton> picks, int index) {
    Map.of(KeyEvent.VK_LEFT, -1, KeyEvent.VK_UP, -1, KeyEvent.VK_RIGHT, 1, KeyEvent.VK_DOWN, 1)
        .forEach(
            (key, step) -> {
              JRadioButton next = picks.get(Math.floorMod(index + step, picks.size()));
              picks
                  .get(index)
                  .registerKeyboardAction(
                      event -> {
                        next.requestFocusInWindow();
                        next.doClick(0);
                      },
                      KeyStroke.getKeyStroke(key, 0),
                      JComponent.WHEN_FOCUSED);
            });
  }

  private static JRadioButton presetButton(WizardState state, Preset preset, List<Parameter> own) {
    Design design = Design.of(state.model()).edit().preset(preset).build();
    Map<String, String> texts =
        new HashMap<>(
            Map.of(
                FormKeys.CONDITION,
                design.condition(),
                FormKeys.CONDITION_ON,
                Boolean.toString(!design.condition().isEmpty())));
    // A preset changes the game and leaves the user's other choices alone.
    Map<SettingFields, ValueSet> rows = new HashMap<>();
    design
        .settings()
        .forEach(
            (id, values) -> {
              if (own.isEmpty() || own.contains(state.base.parameter(id))) {
                rows.put(new SettingFields(state.base.parameter(id)), values);
              }
            });
    rows.forEach((row, values) -> texts.putAll(row.texts(values)));
    JRadioButton pick =
        Controls.named(
            new JRadioButton(Controls.withoutHtml(preset.name())),
            "preset." + FileChecks.safeName(preset.name()),
            preset.name());
    pick.setOpaque(false);
    pick.addActionListener(
        event -> {
          state.form.setAll(texts);
          state.refresh();
        });
    state.bind(
        pick,
        () ->
            pick.setSelected(
                rows.entrySet().stream()
                    .allMatch(
                        entry ->
                            state
                                .parsed()
                                .values(entry.getKey())
                                .equals(Optional.of(entry.getValue())))));
    return pick;
  }

  private static Card matrix(WizardState state) {
    Card matrix =
        new Card("insets 12 16 12 16, wrap 3, gap 24 8", "[][150!, center][150!, center]", "");
    Stream.of("What I earn if…", "partner cooperates", "partner defects")
        .forEach(words -> matrix.add(new PlainLabel(words, TextStyle.MUTED)));
    for (String id : Payoffs.IDS) {
      int place = Payoffs.IDS.indexOf(id);
      if (place % 2 == 0) {
        matrix.add(
            new PlainLabel(place == 0 ? "I cooperate (dove)" : "I defect (hawk)", TextStyle.MUTED));
      }
      PlainLabel cell = new PlainLabel("", TextStyle.HEADING);
      cell.setName("matrix." + id);
      state.bind(
          cell,
          () ->
              cell.setText(
                  id
                      + " = "
                      + state
                          .parsed()
                          .values(new SettingFields(state.base.parameter(id)))
                          .map(ValueSet::list)
                          .map(
                              list ->
                                  list.size() == 1
                                      ? list.get(0).toString()
                                      : list.get(0) + " … " + list.get(list.size() - 1))
                          .orElse("?")));
      matrix.add(cell, "wmin 0");
    }
    return matrix;
  }

  private static Set<GameKind> kinds(WizardState state) {
    Set<GameKind> kinds = EnumSet.noneOf(GameKind.class);
    state
        .validation()
        .plan()
        .ifPresent(
            plan ->
                (plan.combinations() <= MAX_INSPECTED
                        ? IntStream.range(0, plan.combinations())
                        : new Random(1).ints(MAX_INSPECTED, 0, plan.combinations()))
                    .forEach(
                        position ->
                            kinds.add(Payoffs.of(plan.combination(position)::value).kind())));
    return kinds;
  }

  private static List<GameKind> main(Set<GameKind> kinds) {
    return kinds.stream().filter(kind -> kind != GameKind.BORDERLINE || kinds.size() == 1).toList();
  }

  private static String name(Set<GameKind> kinds) {
    return main(kinds).size() > 2
        ? main(kinds).size() + " kinds of game"
        : main(kinds).stream().map(GameKind::label).collect(joining(" and "));
  }

  private static String meaning(Set<GameKind> kinds) {
    List<GameKind> main = main(kinds);
    return (main.size() > 2
            ? main.stream().map(GameKind::label).collect(joining(", ", "", "."))
            : main.stream().map(GameKind::explanation).collect(joining(" ")))
        + (main.size() < kinds.size()
            ? " Where T = R or S = P, the game is on the border with another."
            : "");
  }
}
