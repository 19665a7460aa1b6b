package org.riserva.bench.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.riserva.server.Installation;
import org.riserva.server.LocalServer;
import org.riserva.server.Secrets;
import org.riserva.server.ServerSettings;
import org.riserva.server.client.ApiClient;

/** A new server from the checkout's build, on free ports of loopback. */
final class ThrowawayServer implements AutoCloseable {
  private final Path build;
  private final String password = Secrets.newPassword();
  private final ServerSettings settings;

  ThrowawayServer(Path root, Map<String, String> environment) throws IOException {
    build = root.resolve("ear/target").toAbsolutePath();
    Map<String, String> all = new HashMap<>(environment);
    all.put("RISERVA_ADMIN_PASSWORD", password);
    settings = ServerSettings.isolated(Files.createTempDirectory(build, "bench"), all);
  }

  /** Starts it, and returns its administrator's client. */
  ApiClient start() throws IOException, InterruptedException {
    new LocalServer(settings)
        .start(
            new Installation(build.resolve("payara6"), build.resolve("riserva.ear")), line -> {});
    return new ApiClient(settings.address(), "admin", password);
  }

  ServerSettings settings() {
    return settings;
  }

  @Override
  public void close() throws IOException {
    try {
      new LocalServer(settings).stop();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while the server was stopping", e);
    }
  }
}
