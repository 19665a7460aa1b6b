package org.riserva.cli.operate;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.server.Installation;
import org.riserva.server.LocalServer;
import org.riserva.server.Secrets;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.ScheduledClose;
import org.riserva.server.demo.Demo;
import org.riserva.server.demo.DemoUsers;
import org.riserva.server.demo.DemoUsers.Login;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Shows a whole close on the real server. */
@Command(
    name = "demo",
    header = "Starts the server and lets its quarter-end job close the examples.",
    description = {
      "Saves the reports, prints their paths, the address and the logins, and leaves the server"
          + " up. The archive keeps what it is given for good, so give the demo a RISERVA_HOME"
          + " that holds no real closes. It can be run again."
    })
public final class DemoCommand implements Callable<Integer> {
  private static final String ADMIN = "admin";

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Path examples = Installation.launcherPath("riserva.examples");
    LocalServer server = ServerCommand.server();
    URI address = ServerCommand.start(server, err).address();
    Path folder = Secrets.createFolder(server.settings().home().resolve("demo"));
    var users = new DemoUsers(address, folder.resolve("logins"));

    // The generated password is taken only at the end, so that a demo that fails does not lose it.
    Optional<String> generated = server.initialPassword();
    Optional<ApiClient> admin =
        logIn(users, generated.orElse(System.getenv("RISERVA_ADMIN_PASSWORD")));
    Optional<Login> earlier =
        admin.isEmpty() ? users.working().stream().findFirst() : Optional.empty();
    ApiClient client;
    if (earlier.isPresent()) {
      client = new ApiClient(address, earlier.get().name(), earlier.get().password());
    } else {
      client = admin.isPresent() ? admin.get() : askForAdmin(users);
    }

    var demo = new Demo(client, examples, err::println);
    List<ScheduledClose> closes = demo.closeExamples();
    if (earlier.isEmpty()) {
      users.seed(client, closes.stream().map(ScheduledClose::entityId).distinct().toList());
    }
    Path report = demo.saveReport(closes.get(closes.size() - 1), folder.resolve("insurer.pdf"));
    Path contract = demo.saveReport(closes.get(0), folder.resolve("johansson.pdf"));
    List<Login> logins = users.working();

    out.println("Report:   " + report);
    out.println("Report:   " + contract);
    out.println("Address:  " + address);
    out.println("Login:    " + ADMIN + " / " + adminPassword(generated, admin.isPresent()));
    logins.forEach(login -> out.println("Login:    " + login.name() + " / " + login.password()));
    server.forgetInitialPassword();
    err.println("The server is still up. Stop it with: riserva server stop");
    return Exit.DONE;
  }

  private static String adminPassword(Optional<String> generated, boolean works) {
    if (!works) {
      return "(as before)";
    }
    return generated.map(password -> password + " (shown once)").orElse("(RISERVA_ADMIN_PASSWORD)");
  }

  private static Optional<ApiClient> logIn(DemoUsers users, @Nullable String password)
      throws IOException, InterruptedException {
    return password == null || password.isBlank()
        ? Optional.empty()
        : users.logIn(new Login(ADMIN, password));
  }

  // Some JDKs give a console without a terminal. Reading from it then simply yields nothing.
  @SuppressWarnings("SystemConsoleNull")
  private static ApiClient askForAdmin(DemoUsers users) throws IOException, InterruptedException {
    Console console = System.console();
    char[] typed = console == null ? null : console.readPassword("Password of %s: ", ADMIN);
    return logIn(users, typed == null ? null : new String(typed))
        .orElseThrow(
            () ->
                CommandException.badInput(
                    "This archive already has its admin. Set RISERVA_ADMIN_PASSWORD to that"
                        + " user's password, or RISERVA_HOME to a new folder."));
  }
}
