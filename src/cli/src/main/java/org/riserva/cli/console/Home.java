package org.riserva.cli.console;

import java.nio.file.Path;

/** The folder that holds all of an installation's state. */
public final class Home {
  private Home() {}

  /** The system property {@code riserva.home}, else {@code RISERVA_HOME}, else ~/.riserva. */
  public static Path folder() {
    String named = System.getProperty("riserva.home", System.getenv("RISERVA_HOME"));
    return named == null || named.isBlank()
        ? Path.of(System.getProperty("user.home"), ".riserva")
        : Path.of(named).toAbsolutePath();
  }
}
