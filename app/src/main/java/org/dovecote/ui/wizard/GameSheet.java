package org.dovecote.ui.wizard;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.ValueSet;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.model.Parameter;
import org.dovecote.model.games.Game;
import org.dovecote.model.games.GameCard;
import org.dovecote.model.games.GamesModel;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/**
 * Step 2 for any game: cards to start from, a small spreadsheet of payoffs, and a row for each name
 * in them.
 */
final class GameSheet {
  private final WizardState state;
  private final FormState form;

  private GameSheet(WizardState state) {
    this.state = state;
    form = state.form;
  }

  static JComponent of(WizardState state) {
    return new GameSheet(state).page();
  }

  private JComponent page() {
    ScrollableColumn page =
        WizardState.page(
            "Game",
            state.extending()
                ? "A study keeps its game, but its numbers can take further values."
                : "Start from a card, type the payoffs, or paste them from a spreadsheet. A payoff"
                    + " is a number or a formula such as b - c, and every name becomes a"
                    + " setting.");
    if (!state.extending()) {
      page.add(cards());
      page.add(kind());
    }
    Card sheet = new Card("insets 10 12 10 12, fillx", "[grow, fill]", "");
    state.fill(
        sheet,
        () -> List.of(form.get(GameFields.COUNT), form.isOn(GameFields.GROUPS)),
        () -> sheet.add(grid(), "width 0:0:"));
    page.add(sheet);
    page.add(state.errorText(GameFields.MISTAKE), WrappedText.WIDE);
    JPanel numbers = Controls.panel("insets 0, wrap 1", "[grow, fill]");
    state.fill(
        numbers,
        this::numbers,
        () ->
            numbers()
                .forEach(number -> numbers.add(SettingRow.of(state, new SettingFields(number)))));
    page.add(numbers);
    return page.scrolling();
  }

  private List<Parameter> numbers() {
    return state.base.parameters().stream()
        .filter(parameter -> parameter.section() == Parameter.Section.GAME)
        .toList();
  }

  private JPanel cards() {
    JPanel cards = Controls.panel("insets 0, wrap 4, gap 6", "[grow, fill, sg]");
    for (GameCard card : GameCard.ALL) {
      JButton button =
          Controls.button(
              "card." + FileChecks.safeName(card.name()),
              card.name(),
              () -> form.setAll(textsOf(card)));
      button.setToolTipText(card.description());
      button.getAccessibleContext().setAccessibleDescription(card.description());
      cards.add(button, "width 0:0:");
    }
    return cards;
  }

  /** A card changes the game and its numbers, and leaves the user's other choices alone. */
  private static Map<String, String> textsOf(GameCard card) {
    Design design = design(card);
    Map<String, String> texts = GameFields.texts(card.game());
    card.game()
        .numbers()
        .forEach(
            (name, value) ->
                texts.putAll(
                    new SettingFields(design.parameter(name))
                        .texts(design.settings().getOrDefault(name, ValueSet.of(value)))));
    return texts;
  }

  /** A card's game on the field's usual ground. */
  static Design design(GameCard card) {
    DesignBuilder design = Design.of(new GamesModel(card.game())).edit().repetitions("5");
    new TreeMap<>(card.sweep()).forEach(design::set);
    new TreeMap<>(GameCard.USUAL_SETTINGS).forEach(design::set);
    return design.build();
  }

  private JPanel kind() {
    JPanel line = Controls.panel("insets 4 0 0 0", "");
    DropDown<String> kind =
        state.choice(
            GameFields.GROUPS,
            "Played",
            List.of("false", "true"),
            groups -> groups.equals("true") ? "in groups" : "in pairs");
    line.add(new PlainLabel("The game is played").naming(kind));
    line.add(kind);
    line.add(
        state.enableWhen(
            Controls.quiet(
                "sheet.add",
                "Add a strategy",
                () -> form.setAll(GameFields.grown(form, GameFields.count(form) + 1))),
            () -> GameFields.count(form) < Game.MAX_STRATEGIES));
    return line;
  }

  private JPanel grid() {
    int count = GameFields.count(form);
    boolean inGroups = form.isOn(GameFields.GROUPS);
    int columns = inGroups ? 1 : count;
    JPanel grid =
        Controls.panel(
            "insets 0, gap 4, wrap " + (columns + 3),
            "[][110!, fill]"
                + (inGroups ? "[0:700:, fill]" : "[0:190:, fill, sg]".repeat(count))
                + "[]");
    grid.add(
        new PlainLabel(inGroups ? "A member who is" : "What this earns…", TextStyle.MUTED),
        "span 2, wmin 0");
    for (int column = 0; column < columns; column++) {
      String key = GameFields.name(column);
      PlainLabel heading = PlainLabel.ofUser("", TextStyle.MUTED);
      state.bind(
          heading,
          () ->
              heading.setText(
                  inGroups
                      ? "earns this. A strategy's name counts such members, itself included, and"
                          + " size counts all."
                      : (count > 6 ? "" : "against ") + form.get(key)));
      grid.add(heading, "wmin 0" + (column == columns - 1 ? ", wrap" : ""));
    }
    for (int row = 0; row < count; row++) {
      int own = row;
      grid.add(colourButton(row), "width 24!, height 24!");
      grid.add(field(GameFields.name(row), "Name of strategy " + (row + 1)), "wmin 0");
      for (int column = 0; column < columns; column++) {
        grid.add(
            field(
                GameFields.cell(inGroups, row, column),
                "Payoff of strategy " + (row + 1) + (inGroups ? "" : " against " + (column + 1))),
            "wmin 0");
      }
      JButton remove =
          Controls.named(
              Controls.quiet("", "×", () -> form.setAll(GameFields.without(form, own))),
              "sheet.remove." + row,
              "Remove strategy " + (row + 1));
      remove.setEnabled(count > 2 && !state.extending());
      grid.add(remove);
    }
    return grid;
  }

  private JTextField field(String key, String accessibleName) {
    JTextField field = state.field(key, accessibleName, key);
    field.setEnabled(!state.extending());
    Controls.filterInput(
        field,
        text -> {
          if (!text.contains("\t")) {
            return text.endsWith("\n") ? text.strip() : text;
          }
          // A document may not be changed again while it is being changed.
          SwingUtilities.invokeLater(() -> paste(text));
          return field.getSelectedText() == null ? "" : field.getSelectedText();
        });
    return field;
  }

  private void paste(String text) {
    try {
      form.setAll(GameFields.pasted(form, text));
    } catch (InputException e) {
      state.context.showError(e);
    }
  }

  private JButton colourButton(int row) {
    JButton button =
        Controls.named(new JButton(), GameFields.colour(row), "Colour of strategy " + (row + 1));
    button.setToolTipText("Choose its colour");
    button.setEnabled(!state.extending());
    button.addActionListener(
        event ->
            Optional.ofNullable(
                    JColorChooser.showDialog(
                        button, "The strategy's colour", button.getBackground(), false))
                .ifPresent(
                    colour -> form.set(GameFields.colour(row), "" + (colour.getRGB() & 0xffffff))));
    state.bind(button, () -> button.setBackground(new Color(GameFields.colourOf(form, row))));
    return button;
  }
}
