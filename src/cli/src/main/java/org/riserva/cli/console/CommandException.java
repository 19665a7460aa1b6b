package org.riserva.cli.console;

/** Ends a command with a message on standard error and an exit status, and no stack trace. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  private CommandException(int status, String message) {
    super(message);
    this.status = status;
  }

  public static CommandException failed(String message) {
    return new CommandException(Exit.FAILED, message);
  }

  public static CommandException badInput(String message) {
    return new CommandException(Exit.BAD_INPUT, message);
  }

  public int status() {
    return status;
  }
}
