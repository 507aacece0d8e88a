package org.dovecote.ui.wizard;

import com.formdev.flatlaf.FlatClientProperties;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.Timer;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.model.ModelSource;
import org.dovecote.model.Value;
import org.dovecote.plugins.AddedMeasures;
import org.dovecote.plugins.GuardedModel;
import org.dovecote.plugins.ModelFiles;
import org.dovecote.plugins.ScriptedModel;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/**
 * Lets the user type a further measure for a model from a file. It is proofread as soon as typing
 * pauses, but run only once Add is pressed.
 */
final class ReporterBox {
  private static final int PAUSE_MILLIS = 400;

  private final AppContext context;
  private final ModelSource source;
  private final BiConsumer<Model, Set<String>> added;
  private final JTextField code =
      Controls.field("reporter.code", "Reporter", "", typed -> edited());
  private final JTextField name =
      Controls.field("reporter.name", "Its name", "", typed -> edited());
  private final WrappedText verdict = new WrappedText("", TextStyle.MUTED);
  private final JButton add;
  private final BackgroundTask trying;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> proofread(model -> offer()));

  private ReporterBox(
      AppContext context, ModelSource source, BiConsumer<Model, Set<String>> added) {
    this.context = context;
    this.source = source;
    this.added = added;
    trying =
        new BackgroundTask(
            failure -> verdict.show(context.describeError(failure), TextStyle.ERROR));
    add = Controls.button("reporter.add", "Add", this::submit);
    add.setEnabled(false);
    pause.setRepeats(false);
    Stream.of(code, name).forEach(field -> field.addActionListener(event -> submit()));
    verdict.setName("reporter.verdict");
    code.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Such as: count turtles");
    name.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Optional");
  }

  static JPanel of(AppContext context, ModelSource source, BiConsumer<Model, Set<String>> added) {
    ReporterBox box = new ReporterBox(context, source, added);
    JPanel view = Controls.panel("insets 4 0 0 0", "[][120:340:340, fill][][80:140:140, fill][]");
    view.add(new PlainLabel("Another reporter").naming(box.code));
    view.add(box.code);
    view.add(new PlainLabel("called").naming(box.name));
    view.add(box.name);
    view.add(box.add, "wrap");
    view.add(box.verdict, WrappedText.WIDE + ", span");
    return view;
  }

  private Map<String, String> typed() {
    return name.getText().isBlank()
        ? Map.of(Value.word(code.getText().strip()).toString(), code.getText().strip())
        : AddedMeasures.of(Value.word(name.getText()).toString(), code.getText());
  }

  private void edited() {
    trying.cancel();

    add.setEnabled(false);
    verdict.show(code.getText().isBlank() ? "" : "Checking…", TextStyle.MUTED);
    pause.restart();
  }

  private void proofread(Consumer<Model> then) {
    if (code.getText().isBlank()) {
      return;
    }
    Map<String, String> measures = new LinkedHashMap<>(source.addedMeasures());
    try {
      measures.putAll(typed());
    } catch (InputException e) {
      verdict.show(context.describeError(e), TextStyle.ERROR);
      return;
    }
    ModelFiles files = context.models().files();
    trying.start(() -> read(files, measures), then);
  }

  private void offer() {
    add.setEnabled(true);
    verdict.show(
        "It has no spelling mistake. Press Add to try it and measure it. A list is kept whole; for"
            + " a measure of each position, call it something like [rock paper scissors].",
        TextStyle.MUTED);
  }

  /** Enter may come before the pause has ended, so the reporter is proofread here too. */
  private void submit() {
    pause.stop();
    proofread(this::tryOut);
  }

  private Model read(ModelFiles files, Map<String, String> measures) {
    Model model = files.open(Path.of(source.file()), measures);
    if (!ModelFiles.texts(model).equals(source.texts())) {
      throw new InputException(
          FileChecks.withoutFolder(source.file())
              + " has changed since it was opened; undo the change, or open it again for a new"
              + " experiment.");
    }
    GuardedModel.as(ScriptedModel.class, model)
        .flatMap(ScriptedModel::proofreadMeasures)
        .ifPresent(
            mistake -> {
              throw new InputException(mistake);
            });
    return model;
  }

  private void tryOut(Model model) {
    context.consent.agreeToTyped(Design.of(model));
    add.setEnabled(false);
    verdict.show("Trying it…", TextStyle.MUTED);
    trying.start(
        () -> ModelFiles.refusing(model::probed), probed -> added.accept(probed, typed().keySet()));
  }
}
