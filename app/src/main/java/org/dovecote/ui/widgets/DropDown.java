package org.dovecote.ui.widgets;

import java.awt.event.ItemEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;

/** A typed drop-down that reports only the user's own picks. */
public final class DropDown<T> extends JComboBox<T> {
  private static final long serialVersionUID = 1;

  private boolean quiet;

  public DropDown(
      String name,
      String accessibleName,
      List<T> items,
      T selected,
      Function<T, String> words,
      Consumer<T> picked) {
    Controls.named(this, name, accessibleName);
    setRenderer(Controls.renderer(words));
    setKeySelectionManager(new TypeAhead<>(this, words));
    setMaximumRowCount(16);
    offer(items, selected);
    addItemListener(
        event -> {
          if (!quiet && event.getStateChange() == ItemEvent.SELECTED) {
            picked.accept(picked());
          }
        });
  }

  public T picked() {
    return getItemAt(getSelectedIndex());
  }

  public void offer(List<T> items, T selected) {
    quiet = true;
    if (!items.equals(IntStream.range(0, getItemCount()).mapToObj(this::getItemAt).toList())) {
      DefaultComboBoxModel<T> model = new DefaultComboBoxModel<>();
      model.addAll(items);
      setModel(model);
    }
    setSelectedIndex(items.isEmpty() ? -1 : Math.max(0, items.indexOf(selected)));
    quiet = false;
  }
}
