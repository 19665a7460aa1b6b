package org.riserva.server;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The read-only files that a server runs from.
 *
 * @param payara the unpacked Payara Server, the folder that holds {@code glassfish}
 * @param ear the application
 */
public record Installation(Path payara, Path ear) {

  /** The installation that the launcher names in {@code riserva.payara} and {@code riserva.ear}. */
  public static Installation fromLauncher() throws ServerException {
    return new Installation(launcherPath("riserva.payara"), launcherPath("riserva.ear"));
  }

  /** The existing file or folder that the launcher names in a system property. */
  public static Path launcherPath(String property) throws ServerException {
    String path = System.getProperty(property);
    if (path == null) {
      throw new ServerException("Run this command through the riserva launcher.");
    }
    if (!Files.exists(Path.of(path))) {
      throw new ServerException(path + " is missing. Build or unpack Riserva again.");
    }
    return Path.of(path).toAbsolutePath().normalize();
  }
}
