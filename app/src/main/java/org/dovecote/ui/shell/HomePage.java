package org.dovecote.ui.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.dovecote.design.Design;
import org.dovecote.examples.Example;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.library.StudyLibrary;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.library.LibraryPane;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.Thumbnail;
import org.dovecote.ui.widgets.WrappedText;
import org.dovecote.ui.wizard.Draft;

/** The first screen: start something new, pick an example, or go back to earlier work. */
final class HomePage implements Page {
  private static final int REFRESH_MILLIS = 5000;
  private static final int MAX_DESIGNS = 6;

  private final AppContext context;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel work = Controls.panel("insets 0, wrap 1, gapy 4", "[grow, fill]");
  private final JPanel examples =
      Controls.panel("insets 0, wrap 3, gap 12, fillx", "[grow, fill, sg]");
  private final LibraryPane library;
  private final BackgroundTask listing;

  /** Keeps the state of a running study up to date. */
  private final Timer refresher = new Timer(REFRESH_MILLIS, event -> refreshLibrary());

  private record Offer(Example example, Design design, Optional<BufferedImage> picture) {}

  HomePage(AppContext context) {
    this.context = context;
    listing = context.newTask();
    library = new LibraryPane(context);
    ScrollableColumn side =
        new ScrollableColumn("insets 20 20 20 20, wrap 1, fillx", "[grow, fill]");
    PlainLabel name = new PlainLabel("Dovecote", TextStyle.TITLE);
    name.setIcon(new ImageIcon(AppIcon.sharp(UIScale.scale(40))));
    name.setIconTextGap(UIScale.scale(10));
    side.add(name);
    side.add(
        new WrappedText("A lab for evolutionary games on networks.", TextStyle.MUTED),
        WrappedText.WIDE);
    side.add(
        Controls.primary("new", "New experiment", context.navigator::newExperiment),
        "gaptop 10, height 34!");
    side.add(
        Controls.button("open", "Open a file…", context.navigator::chooseAndOpen), "height 34!");
    side.add(work, "gaptop 8");
    JScrollPane scroll = side.scrolling();
    scroll.setBorder(TextStyle.border(0, 0, 0, 1));
    scroll.setPreferredSize(UIScale.scale(new Dimension(270, 100)));
    view.add(scroll, BorderLayout.WEST);
    ScrollableColumn main =
        new ScrollableColumn("insets 16 24 20 24, wrap 1, fillx, gapy 10", "[grow, fill]");
    main.add(library.view(), "width 0:0:");
    main.add(examples, "width 0:0:");
    view.add(main.scrolling(), BorderLayout.CENTER);
    refresher.start();
    context
        .newTask()
        .start(
            () ->
                Example.all().stream()
                    .map(
                        example ->
                            new Offer(
                                example,
                                example.design(context.models()),
                                ExamplePictures.load(example)))
                    .toList(),
            all -> Controls.refill(examples, () -> showExamples(all)));
  }

  private void showExamples(List<Offer> all) {
    String group = "";
    for (Offer entry : all) {
      if (!entry.example().group().equals(group)) {
        examples.add(
            Controls.named(
                new PlainLabel(entry.example().group(), TextStyle.TITLE),
                group.isEmpty() ? "examples.heading" : "",
                entry.example().group()),
            (group.isEmpty() ? "" : "newline, gaptop 8, ") + "span");
        group = entry.example().group();
      }
      examples.add(card(entry), "growy, width 0:0:");
    }
  }

  private Card card(Offer offer) {
    Example example = offer.example();
    Design design = offer.design();
    Card card = new Card("insets 12 14 10 14, wrap 1, fill", "[grow, fill]", "[][][grow, top][]");
    card.add(
        offer.picture().<JComponent>map(Thumbnail::new).orElseGet(() -> new PlainLabel("")),
        "width 0:0:, height 112!");
    card.add(new WrappedText(design.title(), TextStyle.HEADING), WrappedText.WIDE);
    card.add(new WrappedText(design.description(), TextStyle.MUTED), WrappedText.WIDE);
    card.add(
        new PlainLabel(
            "≈ "
                + Numbers.duration(
                    example.cpuSeconds()
                        / Math.min(ThreadBudget.cores(), context.preferences.threads())),
            TextStyle.MUTED),
        "split 3, growx, wmin 0");
    card.add(
        Controls.named(
            Controls.quiet("", "Edit", () -> context.navigator.edit(design)),
            "edit." + example.name(),
            "Edit: " + design.title()),
        "growx 0");
    card.add(
        Controls.named(
            Controls.button(
                "",
                "Run",
                () ->
                    context
                        .newTask()
                        .start(
                            () -> new Plan(design),
                            plan -> context.navigator.run(plan, null, null))),
            "run." + example.name(),
            "Run: " + design.title()),
        "growx 0");
    return card;
  }

  @Override
  public void shown() {
    library.refresh();
    List<Path> recent = context.preferences.recent();
    listing.start(
        () ->
            recent.stream()
                .filter(file -> !StudyLibrary.lists(file) && Files.isRegularFile(file))
                .limit(MAX_DESIGNS)
                .toList(),
        designs -> Controls.refill(work, () -> showWork(designs)));
  }

  private void refreshLibrary() {
    // An open menu belongs to a row, which must not be replaced under it.
    if (view.isShowing() && MenuSelectionManager.defaultManager().getSelectedPath().length == 0) {
      library.refreshIfAnyRunning();
    }
  }

  private void showWork(List<Path> designs) {
    section("Drafts", Draft.all(context.preferences).stream().map(this::entry).toList());
    section(
        "Recent designs",
        designs.stream()
            .map(
                file ->
                    link(
                        "design." + FileChecks.safeName(FileChecks.stem(file)),
                        FileChecks.name(file),
                        () -> context.navigator.open(file)))
            .toList());
    work.add(
        new WrappedText(
            "To make a study, press New experiment, or Run on an example.\n\n"
                + "You can also drop a study, a design, a NetLogo model, a network or BehaviorSpace"
                + " results onto this window.",
            TextStyle.MUTED),
        WrappedText.WIDE + ", gaptop 10");
  }

  private void section(String heading, List<? extends JComponent> entries) {
    if (!entries.isEmpty()) {
      work.add(new PlainLabel(heading, TextStyle.HEADING), "gaptop 10");
      entries.forEach(entry -> work.add(entry, "width 0:0:"));
    }
  }

  private JPanel entry(Draft draft) {
    JPanel entry = Controls.panel("insets 0, gap 0", "[grow, fill][]");
    entry.add(
        link(
            "draft." + FileChecks.safeName(draft.name()),
            draft.name().isBlank() ? "Untitled" : draft.name(),
            () -> context.navigator.continueDraft(draft.id())),
        "width 0:0:");
    entry.add(
        Controls.quiet(
            "discard." + draft.id(),
            "Discard",
            () -> {
              if (context.dialogs.confirm(
                  "Discard the draft?",
                  "What was typed into "
                      + InputException.quote(draft.name())
                      + " will be forgotten.",
                  "Discard")) {
                Draft.discard(context.preferences, draft.id());
                shown();
              }
            }));
    return entry;
  }

  private static JButton link(String name, String text, Runnable action) {
    JButton link = Controls.quiet(name, text, action);
    link.setToolTipText(Controls.withoutHtml(text));
    link.setHorizontalAlignment(SwingConstants.LEADING);
    return link;
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String title() {
    return "Home";
  }

  @Override
  public CompletableFuture<?> close() {
    refresher.stop();
    listing.cancel();
    library.stop();
    return Page.super.close();
  }

  @Override
  public String helpTopic() {
    return library.view().isVisible() ? "your-studies.md" : "guide.md";
  }
}
