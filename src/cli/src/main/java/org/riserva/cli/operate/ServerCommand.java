package org.riserva.cli.operate;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.cli.console.Home;
import org.riserva.report.pdf.Fonts;
import org.riserva.server.Installation;
import org.riserva.server.LocalServer;
import org.riserva.server.LocalServer.Running;
import org.riserva.server.ServerSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Starts, stops and asks after the local Payara Server. */
@Command(
    name = "server",
    header = "Starts, stops or checks the local Payara Server.",
    description = {
      "The environment configures it:",
      "  RISERVA_HOME            all state (~/.riserva)",
      "  RISERVA_PORT            the HTTP port (8080); administration takes +48",
      "  RISERVA_ADDRESS         the address to listen on (127.0.0.1)",
      "  RISERVA_DB_URL          a PostgreSQL database, with RISERVA_DB_USER and",
      "                          RISERVA_DB_PASSWORD (embedded H2)",
      "  RISERVA_ADMIN_PASSWORD  the first password of the user admin (generated)",
      "  RISERVA_GRID_MEMBERS    the nodes of a cluster (none); see docs/cluster.md"
    })
public final class ServerCommand {
  @Spec CommandSpec spec;

  static LocalServer server() {
    try {
      return new LocalServer(ServerSettings.from(Home.folder(), System.getenv()));
    } catch (IllegalArgumentException e) {
      throw CommandException.badInput(String.valueOf(e.getMessage()));
    }
  }

  static Running start(LocalServer server, PrintWriter progress)
      throws IOException, InterruptedException {
    Fonts.check();
    return server.start(Installation.fromLauncher(), progress::println);
  }

  @Command(name = "start", header = "Starts the server, and returns once it answers.")
  int start(
      @Option(
              names = "--foreground",
              description = "Stay until the server ends, and stop it when told to end.")
          boolean foreground)
      throws IOException, InterruptedException {
    LocalServer server = server();
    if (foreground) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAtExit(server)));
    }
    Running running = start(server, spec.commandLine().getErr());
    out().println("Riserva is running at " + running.address());
    // A service's output goes to a log, so there the password stays in its file.
    if (!foreground) {
      server
          .initialPassword()
          .ifPresent(password -> out().println("Login: admin / " + password + " (shown once)"));
      server.forgetInitialPassword();
      return Exit.DONE;
    }
    while (server.running().isPresent()) {
      Thread.sleep(1_000);
    }
    throw CommandException.failed("The server has ended. See " + server.log());
  }

  @Command(
      name = "stop",
      header = "Stops the server. A close in progress resumes at the next start.")
  int stop() throws IOException, InterruptedException {
    out().println(server().stop() ? "Riserva has stopped." : "Riserva is not running.");
    return Exit.DONE;
  }

  @Command(name = "status", header = "Exits with 0 if the server is up and healthy, else with 1.")
  int status() throws IOException {
    LocalServer server = server();
    Optional<Running> running = server.running();
    if (running.isEmpty()) {
      out().println("Riserva is not running.");
      return Exit.FAILED;
    }
    String where = running.get().address() + " (process " + running.get().process().pid() + ")";
    if (running.get().isHealthy()) {
      out().println("Riserva is running at " + where);
      return Exit.DONE;
    }
    out().println("Riserva is starting or unhealthy at " + where + ". See " + server.log());
    return Exit.FAILED;
  }

  private static void stopAtExit(LocalServer server) {
    try {
      server.stop();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
