package org.riserva.server.demo;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.riserva.server.Secrets;
import org.riserva.server.client.ApiClient;
import org.riserva.server.client.ApiClient.RefusedException;

/**
 * The demo's preparer, approver and auditor, each named after its role and limited to the example
 * entities. Their generated passwords stay in a private file, so that the demo can show them again.
 */
public record DemoUsers(URI address, Path file) {
  private static final List<String> ROLES = List.of("preparer", "approver", "auditor");

  /** A user's name and password. */
  public record Login(String name, String password) {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * Creates those that are missing. A user of the same name who is not the demo's is left alone.
   */
  public void seed(ApiClient admin, Collection<Long> entities)
      throws IOException, InterruptedException {
    if (!Files.exists(file)) {
      Secrets.write(
          file,
          ROLES.stream()
              .map(role -> role + " " + Secrets.newPassword() + "\n")
              .collect(Collectors.joining()));
    }
    for (Login login : saved()) {
      if (create(admin, login) || logIn(login).isPresent()) {
        for (long entity : entities) {
          admin.post(
              "api/users/" + login.name() + "/grants",
              Map.of("role", login.name(), "entityId", entity));
        }
      }
    }
  }

  /** The saved logins that still work. */
  public List<Login> working() throws IOException, InterruptedException {
    List<Login> working = new ArrayList<>();
    for (Login login : saved()) {
      if (logIn(login).isPresent()) {
        working.add(login);
      }
    }
    return working;
  }

  /** A client for a login, unless the server does not know it. */
  public Optional<ApiClient> logIn(Login login) throws IOException, InterruptedException {
    var client = new ApiClient(address, login.name(), login.password());
    try {
      client.get("api/entities");
      return Optional.of(client);
    } catch (RefusedException e) {
      if (e.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static boolean create(ApiClient admin, Login login)
      throws IOException, InterruptedException {
    try {
      admin.post("api/users", Map.of("name", login.name(), "password", login.password()));
      return true;
    } catch (RefusedException e) {
      if (e.status() == HttpURLConnection.HTTP_CONFLICT) {
        return false;
      }
      throw e;
    }
  }

  private List<Login> saved() throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    return Files.readAllLines(file).stream()
        .map(line -> line.split(" ", 2))
        .filter(parts -> parts.length == 2 && ROLES.contains(parts[0]))
        .map(parts -> new Login(parts[0], parts[1]))
        .toList();
  }
}
