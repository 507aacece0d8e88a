package org.dovecote.input;

/**
 * Input that cannot be used. The message is one sentence for the user: the cause and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTE_LENGTH = 60;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The same problem, said of a place such as a file. */
  public InputException in(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }

  /** The user's text in quotes, short and on one line. */
  public static String quote(Object text) {
    String line = text.toString().replaceAll("\\p{Cntrl}", " ");
    return "\""
        + (line.length() > MAX_QUOTE_LENGTH ? line.substring(0, MAX_QUOTE_LENGTH) + "..." : line)
        + "\"";
  }
}
