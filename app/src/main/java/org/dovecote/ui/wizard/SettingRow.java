package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.UIScale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.design.ValueSet;
import org.dovecote.input.InputException;
import org.dovecote.input.Names;
import org.dovecote.model.Parameter;
import org.dovecote.model.Passage;
import org.dovecote.model.Value;
import org.dovecote.model.When;
import org.dovecote.plugins.GuardedModel;
import org.dovecote.plugins.ScriptedModel;
import org.dovecote.ui.importing.NetworkPreview;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** The controls of one setting: its name, how it is given, its values, and what they come to. */
final class SettingRow {
  private static final int LABEL_WIDTH = 215;

  /** Shared by every line, so that they stand in columns. */
  static final String COLUMNS = "[" + LABEL_WIDTH + "!][115!][290!][grow, fill]";

  private final WizardState state;
  private final SettingFields row;
  private final Parameter parameter;

  private SettingRow(WizardState state, SettingFields row) {
    this.state = state;
    this.row = row;
    parameter = row.parameter();
  }

  static JPanel of(WizardState state, SettingFields row) {
    return new SettingRow(state, row).build();
  }

  private JPanel build() {
    JPanel line = new JPanel(new MigLayout("insets 0, hidemode 3", COLUMNS, "[center]"));
    line.setOpaque(false);
    DropDown<SettingFields.Mode> mode =
        new DropDown<>(
            row.key("how"),
            "How " + parameter.label() + " is given",
            ways(),
            row.mode(state.form),
            way -> way.label,
            way -> state.form.setAll(row.switchedTo(way, state.parsed().values(row))));
    state.bind(mode, () -> mode.offer(ways(), row.mode(state.form)));
    mode.getAccessibleContext().setAccessibleDescription(parameter.help());
    PlainLabel label = new PlainLabel(parameter.label()).naming(mode);
    keepTheEndInSight(label);
    label.setToolTipText(Controls.withoutHtml(parameter.label() + ". " + parameter.help()));
    JPanel fields = Controls.panel("insets 0, gapx 5, fillx", "");
    state.fill(fields, () -> row.mode(state.form), () -> fillFields(fields));
    WrappedText note = new WrappedText("", TextStyle.MUTED);
    note.setName(row.key("note"));
    state.bind(
        note,
        () -> {
          String error = state.parsed().error(row.key("how"));
          String preview = state.parsed().values(row).map(row::preview).orElse("");
          note.show(
              !error.isEmpty()
                  ? error
                  : preview.isEmpty()
                      ? meaning(state.form.get(row.key("value")))
                      : preview
                          + (row.sub().isEmpty()
                              ? state.validation().preview().note(parameter)
                              : ""),
              !error.isEmpty()
                  ? TextStyle.ERROR
                  : preview.isEmpty() ? TextStyle.MUTED : TextStyle.TEXT);
        });
    line.add(label, "wmin 0");
    line.add(mode, "growx, wmin 0");
    line.add(fields, "growx, wmin 0");
    line.add(note, WrappedText.WIDE + ", gapleft 6");
    return state.showWhen(
        line, () -> !row.sub().isEmpty() || state.parsed().applies(parameter.when()));
  }

  /** What the model says of the chosen value, or else of the setting. */
  private String meaning(String value) {
    When chosen = When.is(parameter.id(), value);
    return state.model().passages().stream()
        .filter(
            passage ->
                parameter.type() == Parameter.Type.CHOICE && passage.conditions().contains(chosen))
        .map(Passage::text)
        .findFirst()
        .orElse(parameter.help());
  }

  private List<SettingFields.Mode> ways() {
    boolean sampling =
        !state.form.get(FormKeys.SAMPLE).isEmpty()
            || row.mode(state.form) == SettingFields.Mode.SPAN;
    return switch (parameter.type()) {
      case NUMBER, WHOLE_NUMBER ->
          Arrays.stream(SettingFields.Mode.values())
              .filter(way -> sampling || way != SettingFields.Mode.SPAN)
              .toList();
      case CHOICE, TEXT -> List.of(SettingFields.Mode.FIXED, SettingFields.Mode.LIST);
      case NETWORK_FILE -> List.of(row.mode(state.form));
    };
  }

  private void fillFields(JPanel fields) {
    SettingFields.Mode mode = row.mode(state.form);
    String wide = "growx, pushx, width 0:0:";
    if (parameter.type() == Parameter.Type.NETWORK_FILE) {
      PlainLabel name = new PlainLabel("");
      state.bind(
          name,
          () ->
              name.setText(
                  state
                      .form
                      .get(row.key(mode == SettingFields.Mode.LIST ? "list" : "value"))
                      .replaceAll("[^,]*[/\\\\]", " ")));
      fields.add(
          Controls.button(
              row.key("choose"),
              "Choose…",
              () ->
                  NetworkPreview.choose(
                      state.context,
                      file ->
                          state.form.setAll(row.texts(ValueSet.of(Value.word(file.toString())))))));
      fields.add(name, wide);
    } else if (parameter.type() == Parameter.Type.CHOICE) {
      fields.add(
          mode == SettingFields.Mode.LIST
              ? choiceList()
              : state.choice(
                  row.key("value"),
                  parameter.label(),
                  parameter.choices().stream().map(Parameter.Choice::id).toList(),
                  id -> parameter.display(Value.word(id))),
          wide);
    } else if (parameter.type() == Parameter.Type.TEXT) {
      fields.add(
          mode == SettingFields.Mode.LIST
              ? field("list", ", texts with semicolons between them")
              : field("value", ""),
          wide);
      if (mode == SettingFields.Mode.FIXED && parameter.choices().size() > 1) {
        fields.add(
            Controls.menuButton(
                row.key("pick"),
                "Pick",
                () ->
                    parameter.choices().stream()
                        .map(
                            choice ->
                                Controls.item(
                                    "pick." + choice.id(),
                                    InputException.quote(choice.label()),
                                    () -> state.form.set(row.key("value"), choice.id())))
                        .toList()));
      }
    } else if (mode == SettingFields.Mode.FIXED || mode == SettingFields.Mode.LIST) {
      fields.add(
          mode == SettingFields.Mode.FIXED
              ? field("value", "")
              : field("list", ", values with spaces between them"),
          wide);
      fields.add(
          state.showWhen(
              Controls.button(
                  row.key("as-list"),
                  "Use as a list",
                  () ->
                      state.form.setAll(
                          Map.of(
                              row.key("how"),
                              Names.of(SettingFields.Mode.LIST),
                              row.key("list"),
                              state.form.get(row.key("value")).strip()))),
              () -> row.holdsAList(state.form)));
    } else {
      if (mode == SettingFields.Mode.COUNT) {
        fields.add(field("count", ", number of values"), wide);
      }
      fields.add(new PlainLabel("from", TextStyle.MUTED));
      fields.add(field("first", ", from"), wide);
      fields.add(new PlainLabel("to", TextStyle.MUTED));
      fields.add(field("last", ", to"), wide);
      if (mode == SettingFields.Mode.RANGE) {
        fields.add(new PlainLabel("by", TextStyle.MUTED));
        fields.add(field("step", ", step"), wide);
      } else if (mode == SettingFields.Mode.FACTOR) {
        fields.add(new PlainLabel("×", TextStyle.MUTED));
        fields.add(field("factor", ", factor"), wide);
      }
    }
  }

  private JTextField field(String part, String accessibleName) {
    JTextField field =
        state.field(row.key(part), parameter.label() + accessibleName, row.key("how"));
    GuardedModel.as(ScriptedModel.class, state.model())
        .ifPresent(
            model -> Controls.filterInput(field, pasted -> model.joinable(parameter.id(), pasted)));
    return field;
  }

  private JPanel choiceList() {
    JPanel boxes = Controls.panel("insets 0, gap 6 0, wrap 2", "");
    Supplier<List<String>> listed = () -> List.of(state.form.get(row.key("list")).split(", ", -1));
    for (Parameter.Choice option : parameter.choices()) {
      JCheckBox box =
          Controls.check(
              row.key(option.id()),
              option.label(),
              false,
              on ->
                  state.form.set(
                      row.key("list"),
                      parameter.choices().stream()
                          .map(Parameter.Choice::id)
                          .filter(id -> id.equals(option.id()) ? on : listed.get().contains(id))
                          .collect(joining(", "))));
      box.setToolTipText(Controls.withoutHtml(meaning(option.id())));
      state.bind(box, () -> box.setSelected(listed.get().contains(option.id())));
      boxes.add(box);
    }
    return boxes;
  }

  /** A model's long names often differ only at the end, which is where Swing would cut them. */
  private static void keepTheEndInSight(PlainLabel label) {
    String name = label.getText();
    for (int length = name.length() - 1;
        length > 8
            && !name.contains(" ")
            && label.getPreferredSize().width > UIScale.scale(LABEL_WIDTH);
        length--) {
      label.setText(StringUtils.abbreviateMiddle(name, "…", length));
    }
  }
}
