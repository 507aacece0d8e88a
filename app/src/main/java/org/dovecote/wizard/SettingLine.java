package org.dovecote.wizard;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.dovecote.design.ValueSet;
import org.dovecote.input.Names;
import org.dovecote.intake.NetworkPreview;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.widget.Choice;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;

/** The controls of one setting: its name, how it is given, its values, and what they come to. */
final class SettingLine {
  /** Shared by every line, so that they stand in columns. */
  static final String COLUMNS = "[215!][105!][290!][grow, fill]";

  private final Editor editor;
  private final Row row;
  private final Parameter parameter;

  private SettingLine(Editor editor, Row row) {
    this.editor = editor;
    this.row = row;
    parameter = row.parameter();
  }

  static JPanel of(Editor editor, Row row) {
    return new SettingLine(editor, row).build();
  }

  private JPanel build() {
    JPanel line = new JPanel(new MigLayout("insets 0, hidemode 3", COLUMNS, "[center]"));
    line.setOpaque(false);
    Choice<Row.How> how =
        new Choice<>(
            row.key("how"),
            "How " + parameter.label() + " is given",
            ways(),
            row.how(editor.form),
            way -> way.label,
            way -> editor.form.set(row.key("how"), Names.of(way)));
    editor.bind(how, () -> how.offer(ways(), row.how(editor.form)));
    how.getAccessibleContext().setAccessibleDescription(parameter.help());
    Text label = new Text(parameter.label()).naming(how);
    label.setToolTipText(Controls.plain(parameter.help()));
    JPanel fields = Controls.panel("insets 0, gapx 5, fillx", "");
    editor.fill(fields, () -> row.how(editor.form), () -> fillFields(fields));
    Prose note = new Prose("", Look.MUTED);
    note.setName(row.key("note"));
    editor.bind(
        note,
        () -> {
          String mistake = editor.reading().mistake(row.key("how"));
          String preview = editor.reading().values(row).map(row::preview).orElse("");
          note.show(
              !mistake.isEmpty() ? mistake : preview.isEmpty() ? parameter.help() : preview,
              !mistake.isEmpty() ? Look.ERROR : preview.isEmpty() ? Look.MUTED : Look.TEXT);
        });
    line.add(label, "wmin 0");
    line.add(how, "growx, wmin 0");
    line.add(fields, "growx, wmin 0");
    line.add(note, Prose.WIDE + ", gapleft 6");
    return editor.showWhen(
        line, () -> !row.sub().isEmpty() || editor.reading().applies(parameter.when()));
  }

  private List<Row.How> ways() {
    boolean sampling =
        !editor.form.get(Keys.SAMPLE).isEmpty() || row.how(editor.form) == Row.How.SPAN;
    return switch (parameter.type()) {
      case NUMBER, WHOLE_NUMBER ->
          Arrays.stream(Row.How.values()).filter(way -> sampling || way != Row.How.SPAN).toList();
      case CHOICE -> List.of(Row.How.FIXED, Row.How.LIST);
      case NETWORK_FILE -> List.of(row.how(editor.form));
    };
  }

  private void fillFields(JPanel fields) {
    Row.How how = row.how(editor.form);
    String wide = "growx, pushx, width 0:0:";
    if (parameter.type() == Parameter.Type.NETWORK_FILE) {
      Text name = new Text("");
      editor.bind(
          name,
          () ->
              name.setText(
                  editor
                      .form
                      .get(row.key(how == Row.How.LIST ? "list" : "value"))
                      .replaceAll("[^,]*[/\\\\]", " ")));
      fields.add(
          Controls.button(
              row.key("choose"),
              "Choose…",
              () ->
                  NetworkPreview.choose(
                      editor.desk,
                      file ->
                          editor.form.setAll(
                              row.texts(ValueSet.of(Value.word(file.toString())))))));
      fields.add(name, wide);
    } else if (parameter.type() == Parameter.Type.CHOICE) {
      fields.add(
          how == Row.How.LIST
              ? choiceList()
              : editor.choice(
                  row.key("value"),
                  parameter.label(),
                  parameter.choices().stream().map(Parameter.Choice::id).toList(),
                  id -> parameter.display(Value.word(id))),
          wide);
    } else if (how == Row.How.FIXED || how == Row.How.LIST) {
      fields.add(
          how == Row.How.FIXED
              ? field("value", "")
              : field("list", ", values with spaces between them"),
          wide);
    } else {
      fields.add(new Text("from", Look.MUTED));
      fields.add(field("first", ", from"), wide);
      fields.add(new Text("to", Look.MUTED));
      fields.add(field("last", ", to"), wide);
      if (how == Row.How.RANGE) {
        fields.add(new Text("by", Look.MUTED));
        fields.add(field("step", ", step"), wide);
      }
    }
  }

  private JTextField field(String part, String spoken) {
    return editor.field(row.key(part), parameter.label() + spoken, row.key("how"));
  }

  private JPanel choiceList() {
    JPanel boxes = Controls.panel("insets 0, gap 6 0, wrap 2", "");
    Supplier<List<String>> listed = () -> List.of(editor.form.get(row.key("list")).split(", ", -1));
    for (Parameter.Choice option : parameter.choices()) {
      JCheckBox box =
          Controls.check(
              row.key(option.id()),
              option.label(),
              false,
              on ->
                  editor.form.set(
                      row.key("list"),
                      parameter.choices().stream()
                          .map(Parameter.Choice::id)
                          .filter(id -> id.equals(option.id()) ? on : listed.get().contains(id))
                          .collect(joining(", "))));
      editor.bind(box, () -> box.setSelected(listed.get().contains(option.id())));
      boxes.add(box);
    }
    return boxes;
  }
}
