package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Recording;
import org.dovecote.design.ValueSet;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Value;
import org.dovecote.model.games.GameCard;
import org.dovecote.model.games.GamesModel;
import org.dovecote.plugins.ModelHabits;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.ModelGate;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.dovecote.yaml.DesignReader;
import org.dovecote.yaml.DesignWriter;
import picocli.CommandLine.Command;

/** The wizard's frame: its steps, what the design comes to, and Run. */
public final class Wizard implements Page {

  private static final String WAITING = "Checking the design, and then running it…";
  private static final AtomicLong LAST_ID = new AtomicLong();

  private final AppContext context;
  private final String draftId;
  private final WizardState state;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel pages = new JPanel(new CardLayout());
  private final List<String> names = new ArrayList<>();
  private final JList<String> steps =
      Controls.list("steps", "Steps", step -> names.indexOf(step) + 1 + "   " + step);

  private boolean runWanted;

  /**
   * A first design of a model: its first preset, or else its first two numbers with a range varied.
   */
  public static Design firstDesign(Model model) {
    if (model instanceof GamesModel) {
      return GameSheet.design(GameCard.ALL.get(0));
    }
    DesignBuilder design = Design.of(model).edit().repetitions("10");
    ModelHabits habits = ModelHabits.of(model);
    if (model.source().isPresent()) {
      // The first measure names the study and its charts, so nothing duller may stand before it.
      Recording standard = Recording.standard(model);
      Optional<String> best =
          model.watchedMeasures().stream().filter(standard.measures()::contains).findFirst();
      design.recording(
          standard.measuring(
              model,
              standard.measures().stream()
                  .dropWhile(id -> best.isPresent() && !best.get().equals(id))
                  .filter(id -> !habits.clocks().contains(id))
                  .toList()));
    }
    habits.seedSliders().stream().findFirst().ifPresent(design::seedSlider);
    if (!model.presets().isEmpty()) {
      return design.preset(model.presets().get(0)).build();
    }
    if (!model.usualRanges().isEmpty()) {
      // A model that gives usual ranges is seldom quick, so it gets few repetitions.
      model.parameters().stream()
          .map(Parameter::id)
          .filter(id -> model.usualRanges().containsKey(id) && !habits.seedSliders().contains(id))
          .limit(2)
          .forEach(id -> design.set(id, model.usualRanges().getOrDefault(id, "")));
      return design.repetitions("3").build();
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
  public static Wizard of(AppContext context, Design design) {
    return new Wizard(context, newDraftId(), design, DesignToForm.texts(design));
  }

  /** With a study's design, either to add to that study or for a new one. */
  public static Wizard ofStudy(AppContext context, Design design, Study study, boolean extending) {
    Map<String, String> texts = new HashMap<>(DesignToForm.texts(design));
    texts.put(FormKeys.STUDY, extending ? study.file().toAbsolutePath().toString() : "");
    if (extending) {
      texts.put(FormKeys.NAME, design.name());
      texts.put(
          FormKeys.APPLIED,
          study.info().settings().stream().map(StudySetting::id).collect(joining(" ")));
    }
    texts.put(FormKeys.SOURCE, study.file().toAbsolutePath().toString());
    return new Wizard(context, newDraftId(), design, texts);
  }

  private static String newDraftId() {
    return Long.toString(
        LAST_ID.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis())));
  }

  /** Reopens a draft. Its model may have changed, so the user may be asked for consent first. */
  public static void ofDraft(AppContext context, String id, Consumer<Supplier<Wizard>> ready) {
    Map<String, String> saved = Draft.load(context.preferences, id);
    new ModelGate(context)
        .pass(
            models -> DesignReader.parse(saved.getOrDefault(FormKeys.BASE, ""), "draft", models),
            base -> {
              // Settings that the model has gained since then start at their defaults.
              Map<String, String> texts = new HashMap<>(DesignToForm.texts(base));
              texts.putAll(saved);
              ready.accept(() -> new Wizard(context, id, base, texts));
            });
  }

  private Wizard(AppContext context, String draftId, Design base, Map<String, String> texts) {
    this.context = context;
    this.draftId = draftId;
    FormState form = new FormState(texts);
    state = new WizardState(context, form, base);
    form.onChange(() -> context.navigator.retitle(this));
    // Run was pressed for the form as it stood then.
    form.onChange(() -> runWanted = false);
    form.onChange(
        () ->
            Draft.save(context.preferences, draftId, state.parsed().design().name(), form.texts()));

    addStep("Start", StartStep.of(state, this::switchModel));
    if (state.hasGame()) {
      addStep(
          "Game", state.model() instanceof GamesModel ? GameSheet.of(state) : GameStep.of(state));
    }
    addStep("Vary", followingTheModel(() -> VaryStep.of(state)));
    addStep("Measure", followingTheModel(() -> MeasureStep.of(state, this::addMeasure)));
    addStep("Review", ReviewStep.of(state));
    steps.setListData(names.toArray(String[]::new));
    steps.putClientProperty(FlatClientProperties.STYLE_CLASS, "sidebar");
    steps.setFixedCellWidth(UIScale.scale(140));
    steps.setBorder(
        BorderFactory.createCompoundBorder(
            TextStyle.border(0, 0, 0, 1), BorderFactory.createEmptyBorder(10, 0, 0, 0)));
    steps.addListSelectionListener(
        event -> {
          ((CardLayout) pages.getLayout())
              .show(pages, names.get(Math.max(0, steps.getSelectedIndex())));
          state.refresh();
        });
    view.add(steps, BorderLayout.WEST);
    view.add(pages, BorderLayout.CENTER);
    view.add(footer(), BorderLayout.SOUTH);
    Controls.undoShortcuts(view, form::undo, form::redo);
    Controls.shortcut(view, KeyEvent.VK_ENTER, 0, this::run);
    steps.setSelectedIndex(state.extending() ? names.indexOf("Vary") : 0);
  }

  /** A step that is made afresh when a typed-in game gains or loses a name. */
  private JComponent followingTheModel(Supplier<JComponent> step) {
    JPanel holder = new JPanel(new BorderLayout());
    state.fill(
        holder,
        () -> List.of(state.model().parameters(), state.model().measures()),
        () -> holder.add(step.get()));
    return holder;
  }

  private void addStep(String name, JComponent content) {
    names.add(name);
    pages.add(content, name);
  }

  /** Replaces this wizard with a new one, since the steps are generated from the model. */
  private void addMeasure(Model larger, Set<String> ids) {
    Design base = state.base.edit().model(larger).build();

    Map<String, String> texts = new HashMap<>(state.form.texts());
    texts.put(FormKeys.BASE, DesignWriter.yaml(base));
    Wizard next = new Wizard(context, draftId, base, texts);
    ids.forEach(id -> next.state.form.set(FormKeys.measure(id), "true"));
    next.steps.setSelectedIndex(steps.getSelectedIndex());
    context.navigator.close(this);
    context.navigator.show(next);
  }

  private JPanel footer() {
    WrappedText status = new WrappedText("", TextStyle.TEXT);
    status.setName("status");
    state.bind(
        status,
        () -> {
          ValidationResult validation = state.validation();
          String warning =
              validation.plan().stream()
                  .flatMap(plan -> plan.notices().stream())
                  .map(notice -> "\n" + notice)
                  .collect(joining());
          runWanted &= validation.problem().isEmpty();
          if (runWanted && validation.plan().isPresent() && !validation.awaitsCost()) {
            runWanted = false;
            SwingUtilities.invokeLater(this::run);
          }
          status.show(
              validation.problem().isEmpty()
                  ? (runWanted ? WAITING : validation.size(context.preferences.threads())) + warning
                  : validation.problem(),
              validation.problem().isEmpty() ? TextStyle.TEXT : TextStyle.ERROR);
        });
    JPanel footer = Controls.panel("insets 8 16 8 16", "[grow, fill][][]16[]");
    footer.setBorder(TextStyle.border(1, 0, 0, 0));
    footer.add(status, WrappedText.WIDE);
    footer.add(
        state.enableWhen(
            Controls.button(
                "back", "Back", () -> steps.setSelectedIndex(steps.getSelectedIndex() - 1)),
            () -> steps.getSelectedIndex() > 0));
    footer.add(
        state.enableWhen(
            Controls.button(
                "next", "Next", () -> steps.setSelectedIndex(steps.getSelectedIndex() + 1)),
            () -> steps.getSelectedIndex() < names.size() - 1));
    footer.add(
        state.enableWhen(
            Controls.primary("run", "Run", this::run),
            () -> state.validation().problem().isEmpty()),
        "width 100!");
    return footer;
  }

  /** Runs now, or as soon as the check that is under way has passed. */
  private void run() {
    state.agreeToTypedCode();
    ValidationResult validation = state.validation();
    runWanted = validation.plan().isEmpty() || validation.awaitsCost();
    if (runWanted) {
      state.refresh();
    } else if (!validation.isLarge() || confirmed(validation)) {
      context.navigator.run(
          validation.plan().orElseThrow(),
          state.extending() ? Path.of(state.form.get(FormKeys.STUDY)) : null,
          this);
    }
  }

  private boolean confirmed(ValidationResult validation) {
    return context.dialogs.confirm(
        "Run this large study?",
        validation.size(context.preferences.threads())
            + ". "
            + validation.diskSpace()
            + "\n\nYou can pause or quit at any time, and go on later.",
        "Run it");
  }

  private void switchModel(Model model) {
    context.navigator.edit(
        firstDesign(model)
            .edit()
            .name(state.form.get(FormKeys.NAME))
            .title(state.form.get(FormKeys.TITLE))
            .build());
    context.navigator.close(this);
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
    return (state.extending() ? "Add to: " : "Design: ") + state.parsed().design().name();
  }

  @Override
  public Map<Command, Runnable> commands() {
    return Map.of(
        Command.UNDO,
        state.form::undo,
        Command.REDO,
        state.form::redo,
        Command.SAVE,
        () ->
            state
                .parsed()
                .firstError()
                .ifPresentOrElse(
                    context.dialogs::showError, () -> context.saveDesign(state.parsed().design())));
  }

  @Override
  public CompletableFuture<?> close() {
    state.stop();
    return Page.super.close();
  }

  @Override
  public String helpTopic() {
    if (state.model() instanceof GamesModel && steps.getSelectedIndex() == names.indexOf("Game")) {
      return "games.md";
    }
    return "wizard.md#" + names.get(Math.max(0, steps.getSelectedIndex())).toLowerCase(Locale.ROOT);
  }

  /** Whether it adds to this study. */
  public boolean extendsStudy(Path study) {
    return state.extending() && FileChecks.same(Path.of(state.form.get(FormKeys.STUDY)), study);
  }
}
