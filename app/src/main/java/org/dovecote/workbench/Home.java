package org.dovecote.workbench;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingConstants;
import org.dovecote.design.Design;
import org.dovecote.design.Example;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Page;
import org.dovecote.files.FileChecks;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.widget.Card;
import org.dovecote.widget.Column;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Job;
import org.dovecote.widget.Look;
import org.dovecote.widget.Prose;
import org.dovecote.widget.Text;
import org.dovecote.wizard.Draft;

/** The first screen: start something new, pick an example, or go back to earlier work. */
final class Home implements Page {
  private final Desk desk;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel work = Controls.panel("insets 0, wrap 1, gapy 4", "[grow, fill]");
  private final Column examples =
      new Column("insets 16 24 20 24, wrap 3, gap 12, fillx", "[grow, fill, sg]");
  private final Job listing;

  Home(Desk desk) {
    this.desk = desk;
    listing = desk.job();
    Column side = new Column("insets 20 20 20 20, wrap 1, fillx", "[grow, fill]");
    Text name = new Text("Dovecote", Look.TITLE);
    name.setIcon(new ImageIcon(Emblem.sharp(UIScale.scale(40))));
    name.setIconTextGap(UIScale.scale(10));
    side.add(name);
    side.add(new Prose("A lab for evolutionary games on networks.", Look.MUTED), Prose.WIDE);
    side.add(
        Controls.primary("new", "New experiment", desk.navigator::newExperiment),
        "gaptop 10, height 34!");
    side.add(Controls.button("open", "Open a file…", desk.navigator::chooseAndOpen), "height 34!");
    side.add(work, "gaptop 8");
    JScrollPane scroll = side.scrolling();
    scroll.setBorder(Look.line(0, 0, 0, 1));
    scroll.setPreferredSize(UIScale.scale(new Dimension(300, 100)));
    view.add(scroll, BorderLayout.WEST);
    view.add(examples.scrolling(), BorderLayout.CENTER);
    desk.job()
        .start(
            () ->
                Example.all().stream()
                    .map(example -> Map.entry(example, example.design(desk.models())))
                    .toList(),
            all -> Controls.refill(examples, () -> showExamples(all)));
  }

  private void showExamples(List<Map.Entry<Example, Design>> all) {
    String group = "";
    for (Map.Entry<Example, Design> entry : all) {
      if (!entry.getKey().group().equals(group)) {
        examples.add(
            new Text(entry.getKey().group(), Look.TITLE),
            (group.isEmpty() ? "" : "newline, gaptop 8, ") + "span");
        group = entry.getKey().group();
      }
      examples.add(card(entry.getKey(), entry.getValue()), "growy, width 0:0:");
    }
  }

  private Card card(Example example, Design design) {
    Card card = new Card("insets 12 14 10 14, wrap 1, fill", "[grow, fill]", "[][grow, top][]");
    card.add(new Prose(design.title(), Look.HEADING), Prose.WIDE);
    card.add(new Prose(design.description(), Look.MUTED), Prose.WIDE);
    card.add(
        new Text(
            "About "
                + Numbers.duration(
                    example.cpuSeconds() / Math.min(ThreadBudget.cores(), desk.memory.threads())),
            Look.MUTED),
        "split 3, growx, wmin 0");
    card.add(
        Controls.named(
            Controls.quiet("", "Edit", () -> desk.navigator.edit(design)),
            "edit." + example.name(),
            "Edit: " + design.title()),
        "growx 0");
    card.add(
        Controls.named(
            Controls.button(
                "",
                "Run",
                () ->
                    desk.job()
                        .start(
                            () -> new Plan(design), plan -> desk.navigator.run(plan, null, null))),
            "run." + example.name(),
            "Run: " + design.title()),
        "growx 0");
    return card;
  }

  @Override
  public void shown() {
    List<Path> recent = desk.memory.recent();
    listing.start(
        () -> EarlierWork.find(recent, desk.folders),
        found -> Controls.refill(work, () -> showWork(found)));
  }

  private void showWork(List<EarlierWork> found) {
    List<Draft> drafts = Draft.all(desk.memory);
    section(
        "Unfinished studies",
        found.stream()
            .filter(EarlierWork::unfinished)
            .map(earlier -> entry(earlier, "unfinished"))
            .toList());
    section("Drafts", drafts.stream().map(this::entry).toList());
    section(
        "Recent",
        found.stream()
            .filter(earlier -> !earlier.unfinished())
            .map(earlier -> entry(earlier, "recent"))
            .toList());
    if (found.isEmpty() && drafts.isEmpty()) {
      work.add(
          new Prose(
              "Your studies will be listed here. To make a first one, press Run on an example.\n\n"
                  + "You can also drop a study, a design, a network or BehaviorSpace results onto"
                  + " this window.",
              Look.MUTED),
          Prose.WIDE + ", gaptop 10");
    }
  }

  private void section(String heading, List<JPanel> entries) {
    if (!entries.isEmpty()) {
      work.add(new Text(heading, Look.HEADING), "gaptop 10");
      entries.forEach(work::add);
    }
  }

  private JPanel entry(EarlierWork earlier, String kind) {
    JButton open =
        link(
            kind + "." + FileChecks.safeName(earlier.name()),
            earlier.name(),
            () -> desk.navigator.open(earlier.file()));
    open.setToolTipText(Controls.plain(earlier.file().toString()));
    JPanel entry = Controls.panel("insets 0, wrap 1, gap 0", "[grow, fill]");
    entry.add(open, "width 0:0:");
    entry.add(new Text(earlier.state(), Look.MUTED), "width 0:0:, gapleft 9");
    return entry;
  }

  private JPanel entry(Draft draft) {
    JPanel entry = Controls.panel("insets 0, gap 0", "[grow, fill][]");
    entry.add(
        link(
            "draft." + FileChecks.safeName(draft.name()),
            draft.name().isBlank() ? "Untitled" : draft.name(),
            () -> desk.navigator.continueDraft(draft.id())),
        "width 0:0:");
    entry.add(
        Controls.quiet(
            "discard." + draft.id(),
            "Discard",
            () -> {
              if (desk.dialogs.confirm(
                  "Discard the draft?",
                  "What was typed into "
                      + InputException.quote(draft.name())
                      + " will be forgotten.",
                  "Discard")) {
                Draft.discard(desk.memory, draft.id());
                shown();
              }
            }));
    return entry;
  }

  private static JButton link(String name, String text, Runnable action) {
    JButton link = Controls.quiet(name, text, action);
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
}
