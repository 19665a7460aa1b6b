package org.riserva.cli.console;

/** The exit statuses of every command. */
public final class Exit {
  public static final int DONE = 0;

  /** The work failed, or something did not verify. */
  public static final int FAILED = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  private Exit() {}
}
