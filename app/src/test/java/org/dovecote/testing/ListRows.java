package org.dovecote.testing;

import java.awt.Rectangle;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.plaf.basic.ComboPopup;
import org.assertj.swing.cell.JListCellReader;
import org.assertj.swing.driver.BasicJListCellReader;

/** Finds the rows of lists and drop-downs by the words they show. Use it from the event thread. */
final class ListRows {
  private ListRows() {}

  static JList<?> of(JComboBox<?> box) {
    return ((ComboPopup) box.getUI().getAccessibleChild(box, 0)).getList();
  }

  static int index(JComboBox<?> box, String item) {
    return index(of(box), item::equals);
  }

  /** The first such row, or -1. */
  static int index(JList<?> list, Predicate<String> wanted) {
    JListCellReader reader = new BasicJListCellReader();
    return IntStream.range(0, list.getModel().getSize())
        .filter(index -> wanted.test(Objects.toString(reader.valueAt(list, index), "")))
        .findFirst()
        .orElse(-1);
  }

  static Rectangle bounds(JList<?> list, int index) {
    return list.getCellBounds(index, index);
  }
}
