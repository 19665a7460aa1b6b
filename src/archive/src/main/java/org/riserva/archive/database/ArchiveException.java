package org.riserva.archive.database;

/** The archive cannot be reached, or does not hold what it should. The message is for a user. */
public final class ArchiveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ArchiveException(String message) {
    super(message);
  }

  public ArchiveException(String message, Throwable cause) {
    super(
        message + ": " + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
  }
}
