package org.dovecote.ui.widgets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The earlier and the undone states of something that is edited. States must be immutable. */
public final class UndoHistory<T> {
  private static final int MAX_UNDOS = 200;

  private final Deque<T> undos = new ArrayDeque<>();
  private final Deque<T> redos = new ArrayDeque<>();

  /** Call it before a change, with the state to come back to. */
  public void remember(T state) {
    undos.push(state);
    if (undos.size() > MAX_UNDOS) {
      undos.removeLast();
    }
    redos.clear();
  }

  public boolean canUndo() {
    return !undos.isEmpty();
  }

  public boolean canRedo() {
    return !redos.isEmpty();
  }

  /** The state before this one, if there is any. */
  public Optional<T> undo(T current) {
    return travel(current, undos, redos);
  }

  public Optional<T> redo(T current) {
    return travel(current, redos, undos);
  }

  private Optional<T> travel(T current, Deque<T> from, Deque<T> to) {
    if (from.isEmpty()) {
      return Optional.empty();
    }
    to.push(current);
    return Optional.of(from.pop());
  }
}
