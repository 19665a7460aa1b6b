package org.riserva.server;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The Payara Server of one {@code RISERVA_HOME}. It runs as a process of its own. */
public final class LocalServer {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String INITIAL_PASSWORD = "initial-admin-password";

  private final ServerSettings settings;

  public LocalServer(ServerSettings settings) {
    this.settings = settings;
  }

  /**
   * A server that is alive.
   *
   * @param address where it was told to listen when it started
   * @param deployed whether it has the application; an empty server would call itself healthy
   */
  public record Running(ProcessHandle process, URI address, boolean deployed) {

    /** Whether the application, its database and its scheduler report that they work. */
    public boolean isHealthy() {
      try {
        var health =
            (HttpURLConnection) address.resolve("health").toURL().openConnection(Proxy.NO_PROXY);
        health.setConnectTimeout(5_000);
        health.setReadTimeout(30_000);
        try {
          return deployed && health.getResponseCode() == HttpURLConnection.HTTP_OK;
        } finally {
          health.disconnect();
        }
      } catch (IOException e) {
        return false;
      }
    }
  }

  public ServerSettings settings() {
    return settings;
  }

  public Path log() throws IOException {
    return domain().log();
  }

  /** The server, unless it is stopped. */
  public Optional<Running> running() throws IOException {
    Domain domain = domain();
    Optional<ProcessHandle> process = domain.process();
    return process.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Running(process.get(), domain.address(), Files.exists(domain.deploymentRecord())));
  }

  /**
   * Returns once the given application answers. A server that is up is left alone, or given the
   * application if it has another build. A start that fails leaves no process behind.
   */
  public Running start(Installation installation, Consumer<String> progress)
      throws IOException, InterruptedException {
    Path home = Secrets.createFolder(settings.home());
    Secrets.createFolder(home.resolve("archive"));
    try (FileChannel turn = FileChannel.open(home.resolve("server.lock"), CREATE, WRITE)) {
      turn.lock();
      Domain domain = domain();
      var asadmin = new Asadmin(installation.payara(), domain, settings);
      boolean wasStopped = domain.process().isEmpty();
      try {
        if (wasStopped) {
          settings.requireFreePorts();
          progress.accept("Starting Payara Server");
          domain.generate(installation.payara(), settings);
          asadmin.startDomain();
        }
        deployIfChanged(asadmin, installation.ear(), progress);
        return awaitHealth();
      } catch (ServerException e) {
        // After a failed deployment Payara keeps its health checks, and would never be healthy.
        if (wasStopped || !Files.exists(domain.deploymentRecord())) {
          stop();
        }
        throw e;
      }
    }
  }

  /**
   * Asks the server to shut down, and ends it if it has not within a minute. A close in progress
   * resumes at the next start.
   *
   * @return whether it was running
   */
  public boolean stop() throws IOException, InterruptedException {
    Optional<ProcessHandle> process = domain().process();
    if (process.isPresent() && !(process.get().destroy() && awaitEnd(process.get()))) {
      kill();
    }
    return process.isPresent();
  }

  /** Ends the server without warning, as a crash would. */
  public void kill() throws IOException, InterruptedException {
    Optional<ProcessHandle> process = domain().process();
    if (process.isPresent() && !(process.get().destroyForcibly() && awaitEnd(process.get()))) {
      throw new ServerException(
          "The server, process " + process.get().pid() + ", cannot be ended.");
    }
  }

  /** The administrator's password, if the application generated it and nobody has seen it yet. */
  public Optional<String> initialPassword() throws IOException {
    Path file = settings.home().resolve(INITIAL_PASSWORD);
    return Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty();
  }

  /** Removes the only copy of the generated password, once it has been shown. */
  public void forgetInitialPassword() throws IOException {
    Files.deleteIfExists(settings.home().resolve(INITIAL_PASSWORD));
  }

  private static void deployIfChanged(Asadmin asadmin, Path ear, Consumer<String> progress)
      throws IOException, InterruptedException {
    Path deployed = asadmin.domain().deploymentRecord();
    String build = ear + " " + Files.size(ear) + " " + Files.getLastModifiedTime(ear);
    if (!Files.exists(deployed) || !Files.readString(deployed).equals(build)) {
      progress.accept("Deploying Riserva");
      Files.deleteIfExists(deployed);
      asadmin.deploy(ear);
      Files.writeString(deployed, build);
    }
  }

  private Running awaitHealth() throws IOException, InterruptedException {
    Optional<Running> server = running();
    if (server.isEmpty() || !await(server.get()::isHealthy)) {
      throw new ServerException("The application does not report good health. See " + log());
    }
    return server.get();
  }

  /**
   * Where nothing reaps orphans, as in many containers, an ended process stays "alive" for good. It
   * loses its command line just before its files and ports, hence the last pause.
   */
  private boolean awaitEnd(ProcessHandle process) throws IOException, InterruptedException {
    Domain domain = domain();
    boolean ended = await(() -> !domain.runsIn(process));
    for (int i = 0; i < 20 && process.isAlive(); i++) {
      Thread.sleep(100);
    }
    return ended;
  }

  private static boolean await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      Thread.sleep(100);
    }
    return true;
  }

  private Domain domain() throws IOException {
    Path home = settings.home();
    return new Domain((Files.exists(home) ? home.toRealPath() : home).resolve(Domain.NAME));
  }
}
