package org.dovecote.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.Timer;
import org.dovecote.design.Design;
import org.dovecote.design.DesignBuilder;
import org.dovecote.desk.Desk;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.model.Network;
import org.dovecote.network.NetworkFile;
import org.dovecote.plan.Plan;
import org.dovecote.study.Study;
import org.dovecote.sweep.CostEstimate;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.widget.Choice;
import org.dovecote.widget.Column;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Job;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;
import org.jspecify.annotations.Nullable;

/** The form with its reading and verdict, and controls that stay in step with them. */
final class Editor {
  private static final int PAUSE_MILLIS = 200;

  final Desk desk;
  final Form form;
  final Design base;
  private final List<Binding> bindings = new ArrayList<>();
  private final Map<String, NetworkFile> networks = new ConcurrentHashMap<>();
  private final Job check;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> check());
  private Reading reading;
  private Verdict verdict = Verdict.PENDING;
  private boolean refreshing;

  /** An update that lasts for as long as its component is part of the wizard. */
  private record Binding(JComponent owner, Runnable update) {}

  Editor(Desk desk, Form form, Design base) {
    this.desk = desk;
    this.form = form;
    this.base = base;
    check = new Job(failure -> decide(Verdict.refused(desk.sentence(failure))));
    reading = new Reading(form, base);
    pause.setRepeats(false);
    form.onChange(this::reread);
    pause.start();
  }

  Model model() {
    return base.model();
  }

  Reading reading() {
    return reading;
  }

  Verdict verdict() {
    return verdict;
  }

  boolean enlarging() {
    return !form.get(Keys.STUDY).isEmpty();
  }

  private void reread() {
    reading = new Reading(form, base);
    check.cancel();
    pause.restart();
    decide(reading.firstMistake().map(Verdict::refused).orElse(Verdict.PENDING));
  }

  private void check() {
    Optional<String> mistake = reading.firstMistake();
    if (mistake.isPresent()) {
      decide(Verdict.refused(mistake.get()));
      return;
    }
    Design design = reading.design();
    String source = form.get(Keys.SOURCE);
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
                      }));
          ThreadBudget.affordable(plan, 1);
          notices.addAll(plan.notices());
          return new Verdict(
              "", Optional.of(plan), notices, ReviewStep.facts(plan), Optional.empty());
        },
        counted -> {
          decide(counted);
          check.start(
              () -> CostEstimate.of(counted.plan().orElseThrow()),
              cost -> decide(counted.with(cost)));
        });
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
                        ? Study.open(Path.of(study)).networks().get(name)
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

  private void decide(Verdict found) {
    verdict = found;
    refresh();
  }

  void refresh() {
    refreshing = true;
    try {
      List.copyOf(bindings).forEach(binding -> binding.update().run());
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

  /** Fills a container, and afresh whenever its outline changes, but not while one types in it. */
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

  /** A text field, marked while there is a mistake at {@code mistakeKey}. */
  JTextField field(String key, String spoken, String mistakeKey) {
    JTextField field =
        Controls.field(
            key,
            spoken,
            form.get(key),
            text -> {
              if (!refreshing) {
                form.type(key, text);
              }
            });
    bind(
        field,
        () -> {
          if (!field.getText().equals(form.get(key))) {
            field.setText(form.get(key));
          }
          Controls.markError(field, !reading.mistake(mistakeKey).isEmpty());
        });
    return field;
  }

  JCheckBox check(String key, String text) {
    JCheckBox box = Controls.check(key, text, form.isOn(key), on -> form.set(key, on.toString()));
    bind(box, () -> box.setSelected(form.isOn(key)));
    return box;
  }

  Choice<String> choice(String key, String spoken, List<String> ids, UnaryOperator<String> words) {
    Choice<String> choice =
        new Choice<>(key, spoken, ids, form.get(key), words, id -> form.set(key, id));
    bind(choice, () -> choice.offer(ids, form.get(key)));
    return choice;
  }

  /** The mistake at a key, shown only while there is one. */
  Prose mistake(String key) {
    return prose(key + ".mistake", Look.ERROR, () -> reading.mistake(key));
  }

  Prose prose(String name, Look look, Supplier<String> text) {
    Prose prose = new Prose("", look);
    prose.setName(name);
    bind(prose, () -> prose.show(text.get(), look));
    return prose;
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
  static Column page(String heading, String introduction) {
    Column page = new Column("insets 16 24 16 24, wrap 1, fillx", "[grow, fill]");
    page.add(new Text(heading, Look.TITLE));
    page.add(new Prose(introduction, Look.MUTED), Prose.WIDE + ", gapbottom 6");
    return page;
  }
}
