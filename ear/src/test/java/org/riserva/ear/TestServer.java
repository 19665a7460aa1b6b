package org.riserva.ear;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.riserva.server.Installation;
import org.riserva.server.LocalServer;
import org.riserva.server.Secrets;
import org.riserva.server.ServerSettings;
import org.riserva.server.client.ApiClient;

/** The one server of the whole suite, with a new home under {@code ear/target}. */
public final class TestServer {
  private static TestServer shared;

  private final Installation installation = Installation.fromLauncher();
  private final String adminPassword = Secrets.newPassword();
  private final LocalServer server;

  private TestServer() throws IOException {
    var variables = Map.of("RISERVA_ADMIN_PASSWORD", adminPassword);
    // The space is on purpose: users' folders have them.
    Path home = Files.createTempDirectory(installation.ear().getParent(), "test home ");
    server = new LocalServer(ServerSettings.isolated(home, variables));
  }

  static synchronized TestServer shared() {
    if (shared == null) {
      try {
        shared = new TestServer();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Runtime.getRuntime().addShutdownHook(new Thread(shared::leaveNothingRunning));
    }
    return shared;
  }

  /** The application's address, which ends with a slash. */
  public URI address() {
    return server.settings().address();
  }

  public String adminPassword() {
    return adminPassword;
  }

  public ApiClient as(String user, String password) {
    return new ApiClient(address(), user, password);
  }

  /** The server as its operator sees it: home, environment, process and log. */
  public LocalServer local() {
    return server;
  }

  /**
   * Starts the server and deploys the EAR, unless that is done. A monitor asks for its health all
   * the while, as one does in production, and that must not hang the start.
   */
  public void start() throws IOException, InterruptedException {
    ScheduledExecutorService monitor = Executors.newSingleThreadScheduledExecutor();
    monitor.scheduleWithFixedDelay(this::askForHealth, 0, 200, MILLISECONDS);
    try {
      assertTimeoutPreemptively(
          Duration.ofMinutes(15), () -> server.start(installation, System.out::println));
    } finally {
      monitor.shutdownNow();
    }
  }

  public void stop() throws IOException, InterruptedException {
    server.stop();
  }

  private void askForHealth() {
    try {
      address().resolve("health").toURL().openConnection(Proxy.NO_PROXY).getInputStream().close();
    } catch (IOException e) {
      // Not listening yet, or not yet healthy.
    }
  }

  private void leaveNothingRunning() {
    try {
      server.kill();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
