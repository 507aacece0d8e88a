package org.dovecote.testing;

import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.ui.widgets.WrappedText;

/** Waits for what is showing. Conditions and actions run on the event thread. */
record Screen(Robot robot) {
  static String text(Component component) {
    return component instanceof JLabel label
        ? label.getText()
        : component instanceof JTextComponent area ? area.getText() : "";
  }

  <C extends Component> boolean shows(Class<C> type, Predicate<? super C> wanted) {
    return GuiActionRunner.execute(() -> showing(type).anyMatch(wanted));
  }

  <C extends Component> C await(String what, Class<C> type, Predicate<? super C> wanted) {
    AtomicReference<C> found = new AtomicReference<>();
    use(what, type, wanted, found::set);
    return found.get();
  }

  /**
   * Acts once, in the same event that finds the control, so it cannot have been replaced. Returns
   * when the action has ended or has opened a modal dialog.
   */
  <C extends Component> void use(
      String what, Class<C> type, Predicate<? super C> wanted, Consumer<C> action) {
    try {
      Await.until(what, () -> attempt(type, wanted, action));
    } catch (AssertionError e) {
      throw new AssertionError("Gave up waiting until " + what + "; the screen says " + words(), e);
    }
    settle();
  }

  /** Lets the event under way end, however slowly, and then those that it has caused. */
  void settle() {
    GuiActionRunner.execute(() -> {});
    robot.waitForIdle();
  }

  private <C extends Component> boolean attempt(
      Class<C> type, Predicate<? super C> wanted, Consumer<C> action) {
    CompletableFuture<Boolean> found = new CompletableFuture<>();
    SwingUtilities.invokeLater(
        () -> {
          Optional<C> control;
          try {
            control = showing(type).filter(wanted).findFirst();
          } catch (RuntimeException | Error e) {
            found.completeExceptionally(e);
            return;
          }
          found.complete(control.isPresent());
          control.ifPresent(action);
        });
    return found.join();
  }

  private <C extends Component> Stream<C> showing(Class<C> type) {
    return robot.finder().findAll(any -> type.isInstance(any) && any.isShowing()).stream()
        .map(type::cast);
  }

  private List<String> words() {
    return GuiActionRunner.execute(
        () ->
            showing(Component.class)
                .filter(any -> any instanceof WrappedText || "announcement".equals(any.getName()))
                .map(Screen::text)
                .toList());
  }
}
