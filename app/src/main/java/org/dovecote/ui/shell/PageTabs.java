package org.dovecote.ui.shell;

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
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.dovecote.design.Design;
import org.dovecote.library.StudyLibrary;
import org.dovecote.plan.Plan;
import org.dovecote.platform.UserFolders;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.ThreadBudget;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.DocumentPage;
import org.dovecote.ui.context.Navigator;
import org.dovecote.ui.context.Page;
import org.dovecote.ui.context.SystemFiles;
import org.dovecote.ui.context.UserPreferences;
import org.dovecote.ui.help.HelpPage;
import org.dovecote.ui.study.StudyGrowth;
import org.dovecote.ui.study.StudyOverview;
import org.dovecote.ui.study.StudyPage;
import org.dovecote.ui.study.StudySession;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.wizard.Draft;
import org.dovecote.ui.wizard.Wizard;
import org.jspecify.annotations.Nullable;

/** The open pages, and every way from one to another. */
public final class PageTabs implements Navigator {

  private static final int MAX_TITLE_LENGTH = 40;

  private final AppContext context;
  private final JTabbedPane tabs =
      Controls.named(
          new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT), "tabs", "Open pages");
  private final List<Page> pages = new ArrayList<>();
  private final AnnouncementBar announcement = new AnnouncementBar(this::handToSystem);
  private final CompletableFuture<Boolean> pluginsLoaded = new CompletableFuture<>();
  private final List<CompletableFuture<?>> closing = new ArrayList<>();
  private final Set<Page> starting = new HashSet<>();
  private boolean closed;

  public PageTabs(JPanel host, UserFolders folders, UserPreferences preferences) {
    context = new AppContext(host, folders, preferences, this);

    host.setTransferHandler(new FileDropHandler(this::openAll));
    host.add(tabs, BorderLayout.CENTER);
    host.add(announcement.view(), BorderLayout.SOUTH);
    tabs.addChangeListener(event -> current().shown());

    Controls.shortcut(host, KeyEvent.VK_W, 0, () -> close(current()));
    host.registerKeyboardAction(
        event -> help(current().helpTopic()),
        KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0),
        JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    show(new HomePage(context));
    context
        .newTask()
        .start(
            () -> ModelRegistry.load(folders.plugins()),
            models -> {
              context.setModels(models);
              pluginsLoaded.complete(true);
              if (!models.problems().isEmpty()) {
                context.dialogs.showError(String.join("\n\n", models.problems()));
              }
            });
  }

  AppContext context() {
    return context;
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
    // A study's tab may have come back from last time while the study was being opened.
    Optional<DocumentPage> twin =
        page instanceof DocumentPage study && !pages.contains(page)
            ? pageOf(study.file())
            : Optional.empty();
    twin.ifPresent(this::close);
    if (!pages.contains(page)) {
      add(page);
    }
    tabs.setSelectedComponent(page.view());
    SwingUtilities.invokeLater(page.view()::transferFocus);
  }

  private void add(Page page) {
    pages.add(page);
    if (pages.size() > 1) {
      page.view().putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
      page.view()
          .putClientProperty(
              FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK,
              (IntConsumer) index -> close(page));
    }
    tabs.addTab(tabTitle(page), page.view());
  }

  private static String tabTitle(Page page) {
    String title = page.title();
    return Controls.withoutHtml(
            title.length() > MAX_TITLE_LENGTH ? title.substring(0, MAX_TITLE_LENGTH) + "…" : title)
        + (page.activity().isEmpty() ? "" : " (" + page.activity() + ")");
  }

  @Override
  public void retitle(Page page) {
    if (pages.contains(page)) {
      tabs.setTitleAt(pages.indexOf(page), tabTitle(page));
    }
  }

  @Override
  public void close(Page page) {
    int index = pages.indexOf(page);
    if (index > 0) {
      pages.remove(index);
      tabs.remove(index);
      CompletableFuture<?> ended = page.close();
      closing.add(ended);
      BackgroundTask.after(
          ended,
          () -> {
            closing.removeIf(CompletableFuture::isDone);
            if (!closed) {
              current().shown();
            }
          });
    }
  }

  /** The titles of the pages that have work under way. */
  List<String> busyPages() {
    return pages.stream().filter(page -> !page.activity().isEmpty()).map(Page::title).toList();
  }

  /** The files of the studies and comparisons that are open, in the tabs' order. */
  List<Path> openStudies() {
    return pages.stream()
        .filter(DocumentPage.class::isInstance)
        .map(page -> ((DocumentPage) page).file())
        .toList();
  }

  /** Opens a tab for a file without selecting it, unless it has one already. */
  void openBehind(Path file, Supplier<DocumentPage> page) {
    if (pageOf(file).isEmpty()) {
      add(page.get());
    }
  }

  /** Done once every page has stopped and everything is on the disk. */
  public CompletableFuture<Void> closeAll() {
    List.copyOf(pages).forEach(this::close);
    closed = true;
    closing.add(pages.get(0).close());
    announcement.stop();
    starting.clear();
    closing.add(context.writesFinished());
    return CompletableFuture.allOf(closing.toArray(CompletableFuture<?>[]::new))
        .thenRunAsync(context.preferences::save);
  }

  @Override
  public void announce(String sentence) {
    announcement.show(sentence, Optional.empty());
  }

  @Override
  public void announceFile(String sentence, Path file) {
    announcement.show(sentence, Optional.of(file));
  }

  @Override
  public void announceUndoable(String sentence, Runnable undo) {
    announcement.showUndoable(sentence, undo);
  }

  @Override
  public void changed(Path study) {
    pageOf(study).ifPresent(DocumentPage::reload);
    current().shown();
  }

  @Override
  public CompletableFuture<?> release(Path study) {
    pageOf(study).ifPresent(this::close);
    pages.stream()
        .filter(page -> page instanceof Wizard wizard && wizard.extendsStudy(study))
        .toList()
        .forEach(this::close);
    return CompletableFuture.allOf(closing.toArray(CompletableFuture<?>[]::new));
  }

  private void handToSystem(Path file) {
    context
        .newTask()
        .start(
            () -> {
              SystemFiles.open(file);
              return true;
            },
            opened -> {});
  }

  @Override
  public void help(String topic) {
    HelpPage help =
        pages.stream()
            .filter(HelpPage.class::isInstance)
            .map(HelpPage.class::cast)
            .findFirst()
            .orElseGet(() -> new HelpPage(context));
    help.show(topic);
    show(help);
  }

  @Override
  public void chooseAndOpen() {
    openAll(
        context.dialogs.openSeveral(
            "Open",
            "Studies, designs, models, results and networks",
            Stream.concat(
                    FileOpener.ENDINGS.stream(),
                    context.models().files().providers().stream()
                        .flatMap(provider -> provider.endings().stream()))
                .toArray(String[]::new)));
  }

  private void openAll(List<Path> files) {
    if (files.size() > 1 && files.stream().allMatch(FileOpener::isTable)) {
      new FileOpener(context).tables(files);
    } else {
      files.forEach(this::open);
    }
  }

  @Override
  public void open(Path file) {
    pageOf(file)
        .ifPresentOrElse(
            this::show,
            () -> BackgroundTask.after(pluginsLoaded, () -> new FileOpener(context).open(file)));
  }

  private Optional<DocumentPage> pageOf(Path file) {
    return pages.stream()
        .filter(DocumentPage.class::isInstance)
        .map(DocumentPage.class::cast)
        .filter(
            page ->
                page.file().toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()))
        .findFirst();
  }

  @Override
  public void newExperiment() {
    edit(Wizard.firstDesign(context.models().defaultModel()));
  }

  @Override
  public void edit(Design design) {
    BackgroundTask.after(pluginsLoaded, () -> show(Wizard.of(context, design)));
  }

  @Override
  public void extend(Design design, Study study) {
    show(Wizard.ofStudy(context, design, study, true));
  }

  @Override
  public void derive(Design design, Study study) {
    show(Wizard.ofStudy(context, design, study, false));
  }

  @Override
  public void continueDraft(String id) {
    // Look for the draft's tab again after loading: a double click may have opened it meanwhile.
    Runnable load =
        () -> Wizard.ofDraft(context, id, wizard -> show(pageOfDraft(id).orElseGet(wizard)));
    BackgroundTask.after(pluginsLoaded, () -> pageOfDraft(id).ifPresentOrElse(this::show, load));
  }

  private Optional<Page> pageOfDraft(String id) {
    return pages.stream()
        .filter(page -> page instanceof Wizard wizard && wizard.draftId().equals(id))
        .findFirst();
  }

  @Override
  public void run(Plan plan, @Nullable Path existingStudy, @Nullable Page asker) {
    Page source = Objects.requireNonNullElse(asker, pages.get(0));
    // A double click starts one study, not two.
    if (!starting.add(source)) {
      return;
    }

    CompletableFuture<Boolean> prepared = context.beginWrite();
    Optional<StudyPage> open =
        Optional.ofNullable(existingStudy).flatMap(this::pageOf).map(StudyPage.class::cast);
    BackgroundTask.after(
        open.map(StudyPage::pause).orElse(pluginsLoaded),
        () ->
            context
                .newTask()
                .start(
                    () -> StudyOverview.read(prepare(plan, existingStudy, context.library())),
                    overview -> {
                      if (asker instanceof Wizard wizard) {
                        Draft.discard(context.preferences, wizard.draftId());
                      }
                      context.preferences.addRecent(overview.study().file());
                      // If everything was closed meanwhile, the study waits on the home screen.
                      if (starting.remove(source)) {
                        open.ifPresent(this::close);
                        close(source);
                        StudySession session = new StudySession(context, overview);
                        show(new StudyPage(context, session));
                        session.resume();
                      }
                      prepared.complete(true);
                    },
                    failure -> {
                      starting.remove(source);
                      context.showError(failure);
                      prepared.complete(false);
                    }));
  }

  private static Path prepare(Plan plan, @Nullable Path existingStudy, StudyLibrary library) {
    ThreadBudget.affordable(plan.checked(), 1);
    if (existingStudy == null) {
      return library.create(plan);
    }
    try (StudyWriter writer = StudyWriter.open(existingStudy)) {
      StudyGrowth.extend(writer, plan);
    }
    return existingStudy;
  }
}
