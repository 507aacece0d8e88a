package org.dovecote.wizard;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.DesignReader;
import org.dovecote.design.ValueSet;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Page;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;

/** The wizard's frame: its steps, what the design comes to, and Run. */
public final class Wizard implements Page {
  private static final List<String> STEPS = List.of("Start", "Game", "Vary", "Measure", "Review");
  private static final AtomicLong LAST_ID = new AtomicLong();

  private final Desk desk;
  private final String draftId;
  private final Editor editor;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel pages = new JPanel(new CardLayout());
  private final JList<String> steps =
      Controls.list("steps", "Steps", step -> STEPS.indexOf(step) + 1 + "   " + step);
  private final String title;
  private boolean runWanted;

  /** A first design of a model: its first preset, or else its first two bounded numbers varied. */
  public static Design firstDesign(Model model) {
    DesignBuilder design = Design.of(model).edit().name("My experiment").repetitions("20");
    if (!model.presets().isEmpty()) {
      return design.preset(model.presets().get(0)).build();
    }
    model.parameters().stream()
        .filter(
            parameter ->
                parameter.type() == Parameter.Type.NUMBER
                    && Double.isFinite(parameter.max() - parameter.min())
                    && parameter.max() > parameter.min())
        .limit(2)
        .forEach(
            parameter ->
                design.set(
                    parameter.id(),
                    new ValueSet.Range(
                        Value.of(parameter.min()),
                        Value.of(Numbers.significant((parameter.max() - parameter.min()) / 10, 12)),
                        Value.of(parameter.max()))));
    return design.build();
  }

  /** For a new study. */
  public static Wizard of(Desk desk, Design design) {
    return new Wizard(desk, newDraftId(), design, FormFiller.texts(design));
  }

  /** With a study's design, either to add to that study or for a new one. */
  public static Wizard ofStudy(Desk desk, Design design, Path study, boolean enlarging) {
    Map<String, String> texts = new HashMap<>(FormFiller.texts(design));
    texts.put(Keys.STUDY, enlarging ? study.toAbsolutePath().toString() : "");
    texts.put(Keys.SOURCE, study.toAbsolutePath().toString());
    return new Wizard(desk, newDraftId(), design, texts);
  }

  private static String newDraftId() {
    return Long.toString(
        LAST_ID.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis())));
  }

  public static Wizard ofDraft(Desk desk, String id) {
    Map<String, String> saved = Draft.load(desk.memory, id);
    Design base = DesignReader.parse(saved.getOrDefault(Keys.BASE, ""), "draft", desk.models());
    // Settings that the model has gained since then start at their defaults.
    Map<String, String> texts = new HashMap<>(FormFiller.texts(base));
    texts.putAll(saved);
    return new Wizard(desk, id, base, texts);
  }

  private Wizard(Desk desk, String draftId, Design base, Map<String, String> texts) {
    this.desk = desk;
    this.draftId = draftId;
    Form form = new Form(texts);
    editor = new Editor(desk, form, base);
    title = (editor.enlarging() ? "Add to: " : "Design: ") + form.get(Keys.NAME);
    form.onChange(() -> Draft.save(desk.memory, draftId, form.texts()));

    List<JComponent> contents =
        List.of(
            StartStep.of(editor, this::switchModel),
            GameStep.of(editor),
            VaryStep.of(editor),
            MeasureStep.of(editor),
            ReviewStep.of(editor));
    IntStream.range(0, STEPS.size())
        .forEach(step -> pages.add(contents.get(step), STEPS.get(step)));
    steps.setListData(STEPS.toArray(String[]::new));
    steps.putClientProperty(FlatClientProperties.STYLE_CLASS, "sidebar");
    steps.setFixedCellWidth(UIScale.scale(140));
    steps.setBorder(
        BorderFactory.createCompoundBorder(
            Look.line(0, 0, 0, 1), BorderFactory.createEmptyBorder(10, 0, 0, 0)));
    steps.addListSelectionListener(
        event -> {
          ((CardLayout) pages.getLayout())
              .show(pages, STEPS.get(Math.max(0, steps.getSelectedIndex())));
          editor.refresh();
        });
    view.add(steps, BorderLayout.WEST);
    view.add(pages, BorderLayout.CENTER);
    view.add(footer(), BorderLayout.SOUTH);
    Controls.shortcut(view, KeyEvent.VK_Z, 0, form::undo);
    Controls.shortcut(view, KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK, form::redo);
    Controls.shortcut(view, KeyEvent.VK_Y, 0, form::redo);
    Controls.shortcut(view, KeyEvent.VK_ENTER, 0, this::run);
    steps.setSelectedIndex(editor.enlarging() ? STEPS.indexOf("Vary") : 0);
  }

  private JPanel footer() {
    Prose status = new Prose("", Look.TEXT);
    status.setName("status");
    editor.bind(
        status,
        () -> {
          Verdict verdict = editor.verdict();
          String warning =
              verdict.plan().stream()
                  .flatMap(plan -> plan.notices().stream())
                  .map(notice -> "\n" + notice)
                  .collect(joining());
          status.show(
              verdict.problem().isEmpty()
                  ? verdict.size(desk.memory.threads()) + warning
                  : verdict.problem(),
              verdict.problem().isEmpty() ? Look.TEXT : Look.ERROR);
          runWanted &= verdict.problem().isEmpty();
          if (runWanted && verdict.plan().isPresent()) {
            runWanted = false;
            SwingUtilities.invokeLater(this::run);
          }
        });
    JPanel footer = Controls.panel("insets 8 16 8 16", "[grow, fill][][]16[]");
    footer.setBorder(Look.line(1, 0, 0, 0));
    footer.add(status, Prose.WIDE);
    footer.add(
        editor.enableWhen(
            Controls.button(
                "back", "Back", () -> steps.setSelectedIndex(steps.getSelectedIndex() - 1)),
            () -> steps.getSelectedIndex() > 0));
    footer.add(
        editor.enableWhen(
            Controls.button(
                "next", "Next", () -> steps.setSelectedIndex(steps.getSelectedIndex() + 1)),
            () -> steps.getSelectedIndex() < STEPS.size() - 1));
    footer.add(
        editor.enableWhen(
            Controls.primary("run", "Run", this::run), () -> editor.verdict().problem().isEmpty()),
        "width 100!");
    return footer;
  }

  /** Runs now, or as soon as the check that is under way has passed. */
  private void run() {
    runWanted = editor.verdict().plan().isEmpty();
    editor
        .verdict()
        .plan()
        .ifPresent(
            plan ->
                desk.navigator.run(
                    plan, editor.enlarging() ? Path.of(editor.form.get(Keys.STUDY)) : null, this));
  }

  private void switchModel(Model model) {
    desk.navigator.edit(
        firstDesign(model)
            .edit()
            .name(editor.form.get(Keys.NAME))
            .title(editor.form.get(Keys.TITLE))
            .build());
    desk.navigator.close(this);
  }

  public String draftId() {
    return draftId;
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Map<Verb, Runnable> verbs() {
    return Map.of(
        Verb.UNDO,
        editor.form::undo,
        Verb.REDO,
        editor.form::redo,
        Verb.SAVE,
        () ->
            editor
                .reading()
                .firstMistake()
                .ifPresentOrElse(
                    desk.dialogs::problem, () -> desk.saveDesign(editor.reading().design())));
  }

  @Override
  public CompletableFuture<?> close() {
    editor.stop();
    return Page.super.close();
  }
}
