package org.dovecote.input;

import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used. The message is one sentence for the user: the cause and the remedy.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTE_LENGTH = 60;

  private final String place;

  public InputException(String message) {
    this("", message, null);
  }

  public InputException(String message, Throwable cause) {
    this("", message, cause);
  }

  private InputException(String place, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.place = place;
  }

  /**
   * Joins a place, such as "a.csv", and the rest of a sentence, such as "is not a text file; ...".
   */
  public static InputException about(String place, String rest) {
    return new InputException(place, place + " " + rest, null);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Prefixes the message with a place such as a file, unless it already names that place. */
  public InputException in(String other) {
    return other.equals(place)
        ? this
        : new InputException(other, other + ": " + getMessage(), this);
  }

  /** The user's text in quotes, short and on one line. */
  public static String quote(Object text) {
    String line = text.toString().replaceAll("\\p{Cntrl}", " ");
    return "\""
        + (line.length() > MAX_QUOTE_LENGTH ? line.substring(0, MAX_QUOTE_LENGTH) + "..." : line)
        + "\"";
  }
}
