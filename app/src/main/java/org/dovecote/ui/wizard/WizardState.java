package org.dovecote.ui.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Timer;
import javax.swing.text.JTextComponent;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.design.Vocabulary;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.model.Parameter;
import org.dovecote.model.games.Game;
import org.dovecote.model.games.GameMistake;
import org.dovecote.model.games.GamesModel;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.GuardedModel;
import org.dovecote.plugins.ScriptedModel;
import org.dovecote.study.Study;
import org.dovecote.sweep.CostEstimate;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;
import org.jspecify.annotations.Nullable;

/**
 * The form with what it parses to and whether that is valid, and controls that stay in step with
 * them.
 */
final class WizardState {
  private static final int PAUSE_MILLIS = 200;

  final AppContext context;
  final FormState form;

  /** The design that the form is laid over. It follows a game that is being typed. */
  Design base;

  private final Design original;
  private final Set<String> memberCounts = new HashSet<>();
  private final List<Binding> bindings = new ArrayList<>();
  private final Map<String, NetworkFile> networks = new ConcurrentHashMap<>();
  private final BackgroundTask check;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> check());
  private ParsedForm parsed;
  private ValidationResult validation = ValidationResult.PENDING;

  /** By key, a mistake in a game that only some of its numbers bring out. */
  private Map<String, String> payoffMistakes = Map.of();

  private boolean refreshing;

  /** An update that lasts for as long as its component is part of the wizard. */
  private record Binding(JComponent owner, Runnable update) {}

  WizardState(AppContext context, FormState form, Design base) {
    this.context = context;
    this.form = form;
    this.base = base;
    original = base;
    check =
        new BackgroundTask(
            failure -> setValidation(ValidationResult.refused(context.describeError(failure))));
    parsed = parse();
    pause.setRepeats(false);
    form.onChange(this::reparse);
    pause.start();
  }

  Model model() {
    return base.model();
  }

  ParsedForm parsed() {
    return parsed;
  }

  ValidationResult validation() {
    return validation;
  }

  boolean hasGame() {
    return model() instanceof GamesModel
        || !model().presets().isEmpty()
        || base.parameters().stream()
            .anyMatch(parameter -> parameter.section() == Parameter.Section.GAME);
  }

  boolean searching() {
    return form.get(FormKeys.SAMPLE).equals(FormKeys.SEARCH);
  }

  boolean extending() {
    return !form.get(FormKeys.STUDY).isEmpty();
  }

  private ParsedForm parse() {
    if (!(original.model() instanceof GamesModel first) || extending()) {
      return new ParsedForm(form, base, Map.of());
    }
    if (base.model() instanceof GamesModel last && last.game().inGroups()) {
      IntStream.range(0, last.strategies().size())
          .mapToObj(last.game()::symbol)
          .forEach(memberCounts::add);
    }
    Game game = GameFields.read(form, memberCounts);
    try {
      if (!(base.model() instanceof GamesModel present && present.game().equals(game))) {
        base = game.equals(first.game()) ? original : withGame(new GamesModel(game), first);
        form.fallBackOn(DesignToForm.texts(base));
      }
      return new ParsedForm(form, base, Map.of());
    } catch (GameMistake mistake) {
      return new ParsedForm(
          form,
          base,
          marked(GameFields.keyOf(mistake, game.inGroups()), String.valueOf(mistake.getMessage())));
    }
  }

  private static Map<String, String> marked(String cell, String sentence) {
    return Stream.of(GameFields.MISTAKE, cell)
        .distinct()
        .collect(Collectors.toMap(key -> key, key -> sentence));
  }

  /** The mistake at a key, or an empty text. */
  private String error(String key) {
    return parsed.error(key).isEmpty() ? payoffMistakes.getOrDefault(key, "") : parsed.error(key);
  }

  /** Charts that were chosen for other names would no longer fit. */
  private Design withGame(GamesModel typed, GamesModel first) {
    return typed.parameters().equals(first.parameters())
            && typed.measures().equals(first.measures())
        ? original.edit().model(typed).build()
        : Design.of(typed);
  }

  private void reparse() {
    parsed = parse();
    check.cancel();
    pause.restart();
    setValidation(
        parsed.firstError().map(ValidationResult::refused).orElse(ValidationResult.PENDING));
  }

  private void check() {
    Optional<String> error = parsed.firstError();
    if (error.isPresent()) {
      setValidation(ValidationResult.refused(error.get()));
      return;
    }
    Design design = parsed.design();
    String source = form.get(FormKeys.SOURCE);
    boolean extending = extending();
    check.start(
        () -> {
          List<String> notices = new ArrayList<>();
          Plan plan =
              new Plan(
                  NetworkFile.attach(
                      withStoredNetworks(design, source),
                      file -> {
                        NetworkFile network =
                            networks.computeIfAbsent(
                                file + " " + file.toFile().lastModified(),
                                unread -> NetworkFile.read(file));
                        network
                            .notices()
                            .forEach(notice -> notices.add(FileChecks.name(file) + ": " + notice));
                        return network;
                      }),
                  Vocabulary.LABELS);
          ThreadBudget.affordable(plan, 1);
          boolean untried = !context.consent.covers(plan.design());
          if (untried) {
            proofread(plan);
          } else {
            plan.checked();
          }
          if (extending) {
            Study.open(Path.of(source)).requireRoomFor(plan);
          }
          notices.addAll(plan.notices());
          return new ValidationResult(
              "",
              Optional.of(plan),
              notices,
              ReviewStep.summary(plan),
              PlanPreview.of(plan),
              Optional.empty(),
              untried);
        },
        counted -> {
          setValidation(counted);
          if (counted.mayBeTimed()) {
            check.start(
                () -> CostEstimate.of(counted.plan().orElseThrow()),
                cost -> setValidation(counted.with(cost)));
          }
        });
  }

  /** Code that is being typed may be half done, so it is read but not run. */
  private static void proofread(Plan plan) {
    GuardedModel.as(ScriptedModel.class, plan.design().model())
        .flatMap(model -> model.proofread(plan.combination(0)))
        .ifPresent(
            mistake -> {
              throw new InputException(mistake);
            });
  }

  /**
   * For when the user asks for a run. Any code in the form may then run, so it is checked afresh.
   */
  void agreeToTypedCode() {
    if (validation.untried()) {
      context.consent.agreeToTyped(parsed.design());
      reparse();
    }
  }

  /** After a restart, a draft has only the names of the networks that came from a study. */
  private static Design withStoredNetworks(Design design, String study) {
    DesignBuilder restored = design.edit();
    return restored
        .mapFiles(
            name -> {
              if (!study.isEmpty()
                  && !name.isEmpty()
                  && !design.networks().containsKey(name)
                  && !Path.of(name).isAbsolute()) {
                Network stored =
                    Files.exists(Path.of(study))
                        ? Study.open(Path.of(study)).storedDesign().networks().get(name)
                        : null;
                if (stored == null) {
                  throw new InputException(
                      "The study that held the network "
                          + name
                          + " has moved; choose the network's file again.");
                }
                restored.network(name, stored);
              }
              return name;
            })
        .build();
  }

  private void setValidation(ValidationResult found) {
    validation = found;
    if (!found.isPending() && model() instanceof GamesModel typed) {
      payoffMistakes =
          parsed.firstError().isPresent()
              ? Map.of()
              : GameFields.keyOf(found.problem(), typed.game())
                  .map(cell -> marked(cell, found.problem()))
                  .orElse(Map.of());
    }
    refresh();
  }

  void refresh() {
    refreshing = true;
    try {
      // An update may take away the controls of later ones.
      for (Binding binding : List.copyOf(bindings)) {
        if (bindings.contains(binding)) {
          binding.update().run();
        }
      }
    } finally {
      refreshing = false;
    }
  }

  void stop() {
    pause.stop();
    check.cancel();
  }

  /** Runs an update now, and again after every change. */
  void bind(JComponent owner, Runnable update) {
    bindings.add(new Binding(owner, update));
    boolean before = refreshing;
    refreshing = true;
    update.run();
    refreshing = before;
  }

  /**
   * Fills a container, and refills it only when the value of {@code outline} changes, so that
   * typing in it is not disturbed.
   */
  void fill(JComponent container, Supplier<Object> outline, Runnable fill) {
    AtomicReference<@Nullable Object> shown = new AtomicReference<>();
    bind(
        container,
        () -> {
          Object wanted = outline.get();
          if (!wanted.equals(shown.getAndSet(wanted))) {
            bindings.removeIf(binding -> container.isAncestorOf(binding.owner()));
            Controls.refill(container, fill);
          }
        });
  }

  /** A text field, marked while there is a mistake at {@code errorKey}. */
  JTextField field(String key, String accessibleName, String errorKey) {
    JTextField field =
        following(
            key, Controls.field(key, accessibleName, form.get(key), text -> typed(key, text)));
    bind(field, () -> Controls.markError(field, !error(errorKey).isEmpty()));
    return field;
  }

  JTextArea paragraph(String key, String accessibleName) {
    return following(
        key, Controls.paragraph(key, accessibleName, form.get(key), text -> typed(key, text)));
  }

  private void typed(String key, String text) {
    if (!refreshing) {
      form.type(key, text);
    }
  }

  private <C extends JTextComponent> C following(String key, C control) {
    bind(
        control,
        () -> {
          if (!control.getText().equals(form.get(key))) {
            control.setText(form.get(key));
          }
        });
    return control;
  }

  JCheckBox check(String key, String text) {
    return check(key, text, on -> Map.of(key, on.toString()));
  }

  /** A tick that changes more than its own key. */
  JCheckBox check(String key, String text, Function<Boolean, Map<String, String>> changes) {
    JCheckBox box = Controls.check(key, text, form.isOn(key), on -> form.setAll(changes.apply(on)));
    bind(box, () -> box.setSelected(form.isOn(key)));
    return box;
  }

  DropDown<String> choice(
      String key, String accessibleName, List<String> ids, UnaryOperator<String> words) {
    DropDown<String> choice =
        new DropDown<>(key, accessibleName, ids, form.get(key), words, id -> form.set(key, id));
    bind(choice, () -> choice.offer(ids, form.get(key)));
    return choice;
  }

  /** The mistake at a key, shown only while there is one. */
  WrappedText errorText(String key) {
    return prose(key + ".mistake", TextStyle.ERROR, () -> error(key));
  }

  WrappedText prose(String name, TextStyle style, Supplier<String> text) {
    WrappedText wrapped = new WrappedText("", style);
    wrapped.setName(name);
    bind(wrapped, () -> wrapped.show(text.get(), style));
    return wrapped;
  }

  <C extends JComponent> C showWhen(C component, BooleanSupplier test) {
    bind(component, () -> component.setVisible(test.getAsBoolean()));
    return component;
  }

  <C extends JComponent> C enableWhen(C component, BooleanSupplier test) {
    bind(component, () -> component.setEnabled(test.getAsBoolean()));
    return component;
  }

  /** A page of the wizard, with its heading. */
  static ScrollableColumn page(String heading, String introduction) {
    ScrollableColumn page =
        new ScrollableColumn("insets 16 20 16 12, wrap 1, fillx", "[grow, fill]");
    page.add(new PlainLabel(heading, TextStyle.TITLE));
    page.add(new WrappedText(introduction, TextStyle.MUTED), WrappedText.WIDE + ", gapbottom 6");
    return page;
  }
}
