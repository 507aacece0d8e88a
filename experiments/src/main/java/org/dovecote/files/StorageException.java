package org.dovecote.files;

/**
 * The computer failed us, through no fault in the input. The message is a sentence for the user.
 */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StorageException(String message, Throwable cause) {
    super(message, cause);
  }
}
