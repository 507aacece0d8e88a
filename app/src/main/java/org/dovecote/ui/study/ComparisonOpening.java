package org.dovecote.ui.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.dovecote.charts.Charts;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.files.FileChecks;
import org.dovecote.library.ComparisonFile;
import org.dovecote.library.Comparisons;
import org.dovecote.library.LibraryEntry;
import org.dovecote.library.StudyLibrary;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;

/** The ways to a comparison's tab: choosing a second study, or opening a saved one. */
public record ComparisonOpening(AppContext context) {
  /** Asks for the other study. A new comparison starts from this one's charts. */
  void ask(Study study, List<ChartSpec> ownCharts) {
    StudyLibrary library = context.library();
    context
        .newTask()
        .start(
            () ->
                library.entries().stream()
                    .filter(
                        entry ->
                            entry.readable()
                                && !ComparisonFile.is(entry.file())
                                && !FileChecks.same(entry.file(), study.file()))
                    .toList(),
            others ->
                choose(others)
                    .ifPresent(
                        other ->
                            context
                                .newTask()
                                .start(
                                    () ->
                                        new Comparisons(library)
                                            .of(
                                                study,
                                                Study.open(other),
                                                both -> Charts.ofComparison(both, ownCharts)),
                                    saved -> {
                                      context.preferences.addRecent(other);
                                      context.navigator.announce(
                                          "The comparison is saved, and listed on the home"
                                              + " screen.");
                                      context.navigator.open(saved.file());
                                    })));
  }

  /** Offers the library before a file chooser, as unnamed studies are kept in an obscure folder. */
  private Optional<Path> choose(List<LibraryEntry> others) {
    if (!others.isEmpty()) {
      JList<LibraryEntry> list =
          Controls.list("compare.recent", "Your studies", LibraryEntry::title);
      list.setListData(others.toArray(LibraryEntry[]::new));
      list.setSelectedIndex(0);
      JPanel content = Controls.panel("insets 0, wrap 1", "[420!, fill]");
      content.add(new PlainLabel("Which study?").naming(list));
      content.add(new JScrollPane(list), "height 180!");
      int answer = context.dialogs.ask("Compare with", content, "Compare", "Another file…");
      if (answer != 1) {
        return Optional.ofNullable(list.getSelectedValue())
            .filter(entry -> answer == 0)
            .map(LibraryEntry::file);
      }
    }
    return context.dialogs.open("Compare with", "Dovecote study", Study.ENDING);
  }

  public void open(Path file) {
    StudyLibrary library = context.library();
    context
        .newTask()
        .start(
            () -> new Comparisons(library).missing(new ComparisonFile(file)),
            missing -> {
              if (missing.isEmpty()) {
                context
                    .newTask()
                    .start(
                        () -> ComparisonOverview.read(file, library),
                        found -> context.navigator.show(new ComparisonPage(context, found)));
              } else {
                find(file, missing.get(0));
              }
            });
  }

  private void find(Path file, ComparisonFile.Side missing) {
    if (!context.dialogs.confirm(
        "A study is missing",
        Comparisons.whyMissing(missing) + " The comparison keeps its charts until you find it.",
        "Find it…")) {
      return;
    }
    Comparisons comparisons = new Comparisons(context.library());
    context
        .dialogs
        .open("Find " + missing.name(), "Dovecote study", Study.ENDING)
        .ifPresent(
            chosen ->
                context
                    .newTask()
                    .start(
                        () -> Map.entry(Study.open(chosen), Comparisons.holds(chosen, missing)),
                        found -> {
                          if (found.getValue()
                              || context.dialogs.confirm(
                                  "Another study",
                                  FileChecks.name(chosen)
                                      + " is not the study that was compared. Use it in its place?",
                                  "Use it")) {
                            context.preferences.addRecent(chosen);
                            context
                                .newTask()
                                .start(
                                    context.trackedWrite(
                                        () ->
                                            comparisons.replace(
                                                new ComparisonFile(file), missing, found.getKey())),
                                    done -> open(file));
                          }
                        }));
  }
}
