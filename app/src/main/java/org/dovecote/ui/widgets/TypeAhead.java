package org.dovecote.ui.widgets;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.ComboBoxModel;
import javax.swing.JComboBox;

/** Picks a drop-down's item by the words that it shows. Swing's own way goes by toString. */
final class TypeAhead<T> implements JComboBox.KeySelectionManager {
  private static final long PAUSE_MILLIS = 1000;

  private final JComboBox<T> box;
  private final Function<T, String> words;
  private String typed = "";
  private long lastKey;

  TypeAhead(JComboBox<T> box, Function<T, String> words) {
    this.box = box;
    this.words = words;
  }

  @Override
  public int selectionForKey(char key, ComboBoxModel<?> model) {
    long now = System.currentTimeMillis();
    String letter = String.valueOf(key).toLowerCase(Locale.ROOT);
    typed = now - lastKey > PAUSE_MILLIS ? letter : typed + letter;
    lastKey = now;
    int selected = box.getSelectedIndex();
    int found = find(typed, typed.length() == 1 ? selected + 1 : selected);
    // One letter, pressed again and again, goes through the items that begin with it.
    return found < 0 && typed.replace(letter, "").isEmpty() ? find(letter, selected + 1) : found;
  }

  private int find(String start, int from) {
    int count = box.getItemCount();
    return IntStream.range(0, count)
        .map(offset -> Math.floorMod(from + offset, count))
        .filter(
            index -> words.apply(box.getItemAt(index)).toLowerCase(Locale.ROOT).startsWith(start))
        .findFirst()
        .orElse(-1);
  }
}
