package org.dovecote.ui.study;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.JList;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.UndoHistory;

/** A page's charts, one of them selected. Every edit, addition and removal can be undone. */
final class ChartList {
  private final UndoHistory<State> history = new UndoHistory<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final DefaultListModel<String> names = new DefaultListModel<>();
  private final JList<String> view = Controls.list("charts", "Charts", name -> name);
  private State state;
  private Set<ChartOption<?>> lastTyped = Set.of();

  private record State(List<ChartSpec> charts, int selected) {}

  ChartList(List<ChartSpec> charts) {
    state = new State(List.copyOf(charts), 0);
    view.setModel(names);
    view.putClientProperty(FlatClientProperties.STYLE_CLASS, "sidebar");
    names.addAll(charts.stream().map(ChartSpec::name).toList());
  }

  JList<String> view() {
    return view;
  }

  /** Called when the user picks a chart, and when anything but an edit changes which one shows. */
  void onSelect(Runnable listener) {
    view.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting() && !view.isSelectionEmpty()) {
            state = new State(state.charts(), view.getSelectedIndex());
            lastTyped = Set.of();
            listener.run();
          }
        });
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  List<ChartSpec> all() {
    return state.charts();
  }

  /** The selected chart; while a table is showing, the chart that was selected last. */
  ChartSpec selected() {
    return state.charts().get(state.selected());
  }

  /** Typing on in one field counts as one step to undo. */
  void edit(UnaryOperator<ChartSpec> change) {
    ChartSpec before = selected();
    ChartSpec after = change.apply(before);
    if (after.equals(before)) {
      return;
    }
    Set<ChartOption<?>> changed =
        ChartOption.all().stream()
            .filter(option -> !before.get(option).equals(after.get(option)))
            .collect(Collectors.toSet());
    boolean typed = !changed.isEmpty() && changed.stream().allMatch(ChartForm::isTyped);
    if (!typed || !changed.equals(lastTyped)) {
      remember();
    }
    lastTyped = typed ? changed : Set.of();
    List<ChartSpec> charts = new ArrayList<>(all());
    charts.set(state.selected(), after);
    // A combined figure follows the chart that it was made from, and not a twin of that.
    boolean alone = !charts.contains(before);
    charts.replaceAll(
        figure ->
            alone && figure.parts().contains(before)
                ? figure.withParts(
                    figure.parts().stream()
                        .map(part -> part.equals(before) ? after : part)
                        .toList())
                : figure);
    state = new State(List.copyOf(charts), state.selected());
    names.set(state.selected(), after.name());
    listeners.forEach(Runnable::run);
  }

  void editAsOneStep(UnaryOperator<ChartSpec> change) {
    lastTyped = Set.of();
    edit(change);
    lastTyped = Set.of();
  }

  /** A second chart of one name is numbered. */
  void add(ChartSpec fresh) {
    long namesakes = all().stream().filter(other -> other.name().startsWith(fresh.name())).count();
    ChartSpec chart =
        namesakes == 0 ? fresh : fresh.with(ChartOption.NAME, fresh.name() + " " + (namesakes + 1));
    remember();
    become(new State(Stream.concat(all().stream(), Stream.of(chart)).toList(), all().size()));
  }

  void removeSelected() {
    remember();
    List<ChartSpec> charts = new ArrayList<>(all());
    charts.remove(state.selected());
    become(new State(List.copyOf(charts), Math.max(0, state.selected() - 1)));
  }

  boolean canUndo() {
    return history.canUndo();
  }

  boolean canRedo() {
    return history.canRedo();
  }

  void undo() {
    history.undo(state).ifPresent(this::become);
  }

  void redo() {
    history.redo(state).ifPresent(this::become);
  }

  /** Takes other charts in place of those that it began with, unless the user has changed those. */
  void beginAgain(List<ChartSpec> charts) {
    if (!canUndo() && !canRedo() && !charts.isEmpty() && !charts.equals(all())) {
      boolean showing = !view.isSelectionEmpty();
      // Whoever has moved on from the first chart stays with theirs.
      int kept = state.selected() == 0 ? 0 : Math.max(0, charts.indexOf(selected()));
      view.clearSelection();
      state = new State(List.copyOf(charts), kept);
      names.clear();
      names.addAll(charts.stream().map(ChartSpec::name).toList());
      if (showing) {
        view.setSelectedIndex(kept);
      }
    }
  }

  private void remember() {
    // An empty list is no state to go back to: there would be nothing to show.
    if (!all().isEmpty()) {
      history.remember(state);
    }
  }

  private void become(State next) {
    view.clearSelection();
    state = next;
    names.clear();
    names.addAll(next.charts().stream().map(ChartSpec::name).toList());
    view.setSelectedIndex(next.selected());
    listeners.forEach(Runnable::run);
  }
}
