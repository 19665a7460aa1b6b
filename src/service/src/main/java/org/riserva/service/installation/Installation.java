package org.riserva.service.installation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.evidence.SigningKey;

/** This server's folder and environment. */
public record Installation(Path home, Map<String, String> environment) {
  /** Reads {@code RISERVA_HOME}, which the launcher sets. */
  public static Installation fromEnvironment() {
    Map<String, String> environment = System.getenv();
    String home = environment.getOrDefault("RISERVA_HOME", "");
    return new Installation(
        home.isBlank() ? Path.of(System.getProperty("user.home"), ".riserva") : Path.of(home),
        environment);
  }

  /** A variable that is set and not blank. */
  public Optional<String> setting(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
  }

  public DatabaseAddress database() {
    return DatabaseAddress.from(environment, home);
  }

  /** The key in force, read each time so that a change of key needs no restart. */
  public SigningKey signingKey() {
    try {
      return SigningKey.open(home);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves out the environment, which holds passwords. */
  @Override
  public String toString() {
    return home.toString();
  }
}
