package org.dovecote.ui.library;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.library.LibraryEntry;
import org.dovecote.library.StudyBin;
import org.dovecote.library.StudyLibrary;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.library.StudyPictures.Picture;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;

/**
 * The user's studies, with a search among them and the bin. It takes no room while both are empty.
 */
public final class LibraryPane {
  /** How many studies are listed at first: few enough to leave the examples in sight. */
  private static final int FEW = 3;

  private static final int MORE = 30;

  private final AppContext context;
  private final JPanel view = Controls.panel("insets 0, wrap 1, gapy 8", "[grow, fill]");
  private final JPanel list = Controls.panel("insets 0, wrap 1, gapy 6", "[grow, fill]");
  private final JTextField search =
      Controls.field("library.search", "Search your studies", "", typed -> fill());
  private final Map<Path, BufferedImage> pictures = new HashMap<>();
  private final Map<LibraryEntry, StudyRow> rows = new LinkedHashMap<>();
  private final Set<LibraryEntry> drawn = new HashSet<>();
  private final StudyPictures store;
  private final BackgroundTask listing;
  private final BackgroundTask drawing;
  private Contents contents = new Contents(List.of(), List.of());
  private int limit = FEW;

  private record Contents(List<LibraryEntry> studies, List<StudyBin.Item> deleted) {}

  public LibraryPane(AppContext context) {
    this.context = context;
    store = new StudyPictures(context.folders);
    listing = context.newTask();
    drawing = context.newTask();
    search.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, "Search titles, settings and notes");
    search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    view.add(new PlainLabel("Your studies", TextStyle.TITLE), "split 2, growx");
    view.add(search, "width 280!");
    view.add(list, "width 0:0:");
    view.setVisible(false);
  }

  public JComponent view() {
    return view;
  }

  /** Reads the studies again, and changes the screen only if they have changed. */
  public void refresh() {
    StudyLibrary library = context.library();
    listing.start(
        () -> new Contents(library.entries(), new StudyBin(context.folders).items()),
        found -> {
          if (!found.equals(contents)) {
            contents = found;
            fill();
          }
        });
  }

  /** Refreshes only if some study was running at the last refresh. */
  public void refreshIfAnyRunning() {
    if (!listing.busy() && contents.studies().stream().anyMatch(LibraryEntry::running)) {
      refresh();
    }
  }

  public void stop() {
    listing.cancel();
    drawing.cancel();
  }

  private void fill() {
    List<LibraryEntry> found =
        contents.studies().stream().filter(entry -> entry.matches(search.getText())).toList();
    int shown = search.getText().isBlank() ? limit : Math.max(limit, MORE);
    rows.clear();
    found.stream().limit(shown).forEach(entry -> rows.put(entry, new StudyRow(context, entry)));
    view.setVisible(!contents.studies().isEmpty() || !contents.deleted().isEmpty());
    Controls.refill(
        list,
        () -> {
          rows.values().forEach(row -> list.add(row.view(), "width 0:0:"));
          if (found.isEmpty()) {
            list.add(
                Controls.named(
                    new PlainLabel(
                        contents.studies().isEmpty()
                            ? "There is none."
                            : "No study has all of those words.",
                        TextStyle.MUTED),
                    "library.none",
                    "No study"));
          }
          list.add(footer(found.size() - rows.size()));
        });
    showPictures();
  }

  private JPanel footer(int hidden) {
    JPanel footer = Controls.panel("insets 0", "");
    if (hidden > 0) {
      footer.add(
          Controls.quiet(
              "library.more",
              "Show " + Math.min(hidden, MORE) + " more",
              () -> {
                limit = rows.size() + MORE;
                fill();
              }));
    }
    if (limit > FEW && rows.size() > FEW && search.getText().isBlank()) {
      footer.add(
          Controls.quiet(
              "library.fewer",
              "Show fewer",
              () -> {
                limit = FEW;
                fill();
              }));
    }
    if (!contents.deleted().isEmpty()) {
      footer.add(
          Controls.quiet(
              "library.bin",
              "Deleted studies (" + contents.deleted().size() + ")…",
              () -> BinDialog.show(context, contents.deleted())));
    }
    return footer;
  }

  /** A study keeps its last picture until the new one is drawn; they are drawn one at a time. */
  private void showPictures() {
    rows.forEach(
        (entry, row) -> Optional.ofNullable(pictures.get(entry.file())).ifPresent(row::show));
    if (drawing.busy()) {
      return;
    }
    StudyLibrary library = context.library();
    rows.keySet().stream()
        .filter(entry -> entry.readable() && !drawn.contains(entry))
        .findFirst()
        .ifPresent(
            entry ->
                drawing.start(() -> store.of(entry, library), picture -> take(entry, picture)));
  }

  private void take(LibraryEntry entry, Optional<Picture> picture) {
    drawn.add(entry);
    pictures.compute(entry.file(), (file, old) -> picture.map(Picture::image).orElse(null));
    picture
        .filter(found -> !found.kept())
        .ifPresent(
            fresh ->
                context
                    .newTask()
                    .start(
                        context.trackedWrite(() -> store.keep(entry, fresh.image())), done -> {}));
    showPictures();
  }
}
