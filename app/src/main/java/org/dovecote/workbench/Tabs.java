package org.dovecote.workbench;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.dovecote.design.Design;
import org.dovecote.design.ModelRegistry;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Memory;
import org.dovecote.desk.Navigator;
import org.dovecote.desk.Page;
import org.dovecote.files.UserFolders;
import org.dovecote.input.InputException;
import org.dovecote.plan.Plan;
import org.dovecote.results.Session;
import org.dovecote.results.StudyOverview;
import org.dovecote.results.StudyPage;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Job;
import org.dovecote.widget.Look;
import org.dovecote.widget.Text;
import org.dovecote.wizard.Draft;
import org.dovecote.wizard.Wizard;
import org.jspecify.annotations.Nullable;

/** The open pages, and every way from one to another. */
final class Tabs implements Navigator {
  private static final int ANNOUNCEMENT_MILLIS = 8000;
  private static final int LONGEST_TITLE = 32;

  private final Desk desk;
  private final JTabbedPane tabs =
      Controls.named(
          new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT), "tabs", "Open pages");
  private final List<Page> pages = new ArrayList<>();
  private final Text announcement = new Text("", Look.TEXT);
  private final Timer hush =
      new Timer(ANNOUNCEMENT_MILLIS, event -> announcement.setVisible(false));
  private final CompletableFuture<Boolean> pluginsLoaded = new CompletableFuture<>();
  private final List<CompletableFuture<?>> closing = new ArrayList<>();
  private final Set<Page> starting = new HashSet<>();

  Tabs(JPanel host, UserFolders folders, Memory memory) {
    desk = new Desk(host, folders, memory, this);
    hush.setRepeats(false);
    announcement.setName("announcement");
    announcement.setVisible(false);
    announcement.setBorder(
        BorderFactory.createCompoundBorder(
            Look.line(1, 0, 0, 0), BorderFactory.createEmptyBorder(5, 16, 5, 16)));
    host.add(tabs, BorderLayout.CENTER);
    host.add(announcement, BorderLayout.SOUTH);
    tabs.addChangeListener(event -> current().shown());
    Controls.shortcut(host, KeyEvent.VK_W, 0, () -> close(current()));
    show(new Home(desk));
    desk.job()
        .start(
            () -> ModelRegistry.load(folders.plugins()),
            models -> {
              desk.setModels(models);
              pluginsLoaded.complete(true);
              if (!models.problems().isEmpty()) {
                desk.dialogs.problem(String.join("\n\n", models.problems()));
              }
            });
  }

  Desk desk() {
    return desk;
  }

  void onSwitch(Runnable listener) {
    tabs.addChangeListener(event -> listener.run());
    listener.run();
  }

  Page current() {
    return pages.get(Math.max(0, tabs.getSelectedIndex()));
  }

  @Override
  public void show(Page page) {
    if (!pages.contains(page)) {
      pages.add(page);
      String title =
          Controls.plain(
              page.title().length() > LONGEST_TITLE
                  ? page.title().substring(0, LONGEST_TITLE) + "…"
                  : page.title());
      if (pages.size() > 1) {
        page.view().putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
        page.view()
            .putClientProperty(
                FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK,
                (IntConsumer) index -> close(page));
      }
      tabs.addTab(title, page.view());
    }
    tabs.setSelectedComponent(page.view());
    SwingUtilities.invokeLater(page.view()::transferFocus);
  }

  @Override
  public void close(Page page) {
    int index = pages.indexOf(page);
    if (index > 0) {
      pages.remove(index);
      tabs.remove(index);
      CompletableFuture<?> closed = page.close();
      closing.add(closed);
      Job.after(
          closed,
          () -> {
            closing.removeIf(CompletableFuture::isDone);
            current().shown();
          });
    }
  }

  /** Done once every page has stopped and everything is on the disk. */
  CompletableFuture<Void> closeAll() {
    List.copyOf(pages).forEach(this::close);
    hush.stop();
    starting.clear();
    closing.add(desk.writesFinished());
    return CompletableFuture.allOf(closing.toArray(CompletableFuture<?>[]::new))
        .thenRunAsync(desk.memory::save);
  }

  @Override
  public void announce(String sentence) {
    announcement.setText(sentence);
    announcement.setVisible(!sentence.isEmpty());
    hush.restart();
  }

  @Override
  public void chooseAndOpen() {
    desk.dialogs
        .open(
            "Open", "Studies, designs, results and networks", Opener.ENDINGS.toArray(String[]::new))
        .ifPresent(this::open);
  }

  @Override
  public void open(Path file) {
    pageOf(file)
        .ifPresentOrElse(
            this::show, () -> Job.after(pluginsLoaded, () -> new Opener(desk).open(file)));
  }

  private Optional<StudyPage> pageOf(Path file) {
    return pages.stream()
        .filter(StudyPage.class::isInstance)
        .map(StudyPage.class::cast)
        .filter(
            page ->
                page.file().toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()))
        .findFirst();
  }

  @Override
  public void newExperiment() {
    edit(Wizard.firstDesign(desk.models().defaultModel()));
  }

  @Override
  public void edit(Design design) {
    Job.after(pluginsLoaded, () -> show(Wizard.of(desk, design)));
  }

  @Override
  public void enlarge(Design design, Path study) {
    show(Wizard.ofStudy(desk, design, study, true));
  }

  @Override
  public void derive(Design design, Path study) {
    show(Wizard.ofStudy(desk, design, study, false));
  }

  @Override
  public void continueDraft(String id) {
    Job.after(
        pluginsLoaded,
        () -> {
          try {
            show(
                pages.stream()
                    .filter(page -> page instanceof Wizard wizard && wizard.draftId().equals(id))
                    .findFirst()
                    .orElseGet(() -> Wizard.ofDraft(desk, id)));
          } catch (InputException e) {
            desk.complain(e);
          }
        });
  }

  @Override
  public void run(Plan plan, @Nullable Path existingStudy, @Nullable Page asker) {
    Page source = Objects.requireNonNullElse(asker, pages.get(0));
    // A double click starts one study, not two.
    if (!starting.add(source)) {
      return;
    }
    CompletableFuture<Boolean> prepared = desk.beginWrite();
    Optional<StudyPage> open = Optional.ofNullable(existingStudy).flatMap(this::pageOf);
    Job.after(
        open.map(StudyPage::pause).orElse(pluginsLoaded),
        () ->
            desk.job()
                .start(
                    () -> StudyOverview.read(prepare(plan, existingStudy)),
                    overview -> {
                      if (asker instanceof Wizard wizard) {
                        Draft.discard(desk.memory, wizard.draftId());
                      }
                      desk.memory.remember(overview.study().file());
                      // If everything was closed meanwhile, the study waits on the home screen.
                      if (starting.remove(source)) {
                        open.ifPresent(this::close);
                        close(source);
                        Session session = new Session(desk, overview);
                        show(new StudyPage(desk, session));
                        session.resume();
                      }
                      prepared.complete(true);
                    },
                    failure -> {
                      starting.remove(source);
                      desk.complain(failure);
                      prepared.complete(false);
                    }));
  }

  private Path prepare(Plan plan, @Nullable Path existingStudy) {
    ThreadBudget.affordable(plan, 1);
    try (StudyWriter writer =
        existingStudy == null
            ? StudyWriter.create(desk.folders.newStudy(plan.design().name()), plan)
            : StudyWriter.open(existingStudy)) {
      if (existingStudy != null) {
        writer.extend(plan);
      }
      return writer.study().file();
    }
  }
}
