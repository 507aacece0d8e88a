package org.dovecote.cli;

/** A bar that rewrites itself on a terminal; in a log, a plain line now and then. */
final class ProgressLine implements AutoCloseable {
  private static final int BAR = 20;
  private static final int WIDTH = 78;
  private static final long LOG_NANOS = 15_000_000_000L;

  private final Terminal terminal;
  private long lastLogged = System.nanoTime();

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  void show(double fraction, String text) {
    String words = (int) (100 * fraction) + "%  " + text;
    if (terminal.interactive) {
      int filled = (int) (BAR * Math.min(1, fraction));
      rewrite("[" + "=".repeat(filled) + " ".repeat(BAR - filled) + "] " + words);
    } else if (System.nanoTime() - lastLogged > LOG_NANOS) {
      lastLogged = System.nanoTime();
      terminal.notice(words);
    }
  }

  private void rewrite(String line) {
    terminal.err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
    terminal.err.flush();
  }

  @Override
  public void close() {
    if (terminal.interactive) {
      rewrite("");
    }
  }
}
