package org.riserva.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Where a server keeps its state and listens.
 *
 * @param home the folder of all state
 * @param host the address that HTTP listens on; administration always listens on loopback
 * @param port the HTTP port
 * @param environment the server's whole environment, which is how secrets reach it
 */
public record ServerSettings(
    Path home, InetAddress host, int port, Map<String, String> environment) {
  static final String LOOPBACK = "127.0.0.1";

  private static final int ADMIN_OFFSET = 48;
  private static final int LAST_PORT = 65_535 - ADMIN_OFFSET;

  public ServerSettings {
    environment = Map.copyOf(environment);
  }

  /** Reads {@code RISERVA_ADDRESS} and {@code RISERVA_PORT}. */
  public static ServerSettings from(Path home, Map<String, String> environment) {
    return new ServerSettings(
        home.toAbsolutePath().normalize(),
        host(valueOr(environment, "RISERVA_ADDRESS", LOOPBACK)),
        port(valueOr(environment, "RISERVA_PORT", "8080")),
        environment);
  }

  /**
   * A throwaway server on free loopback ports, which none of this process's own {@code RISERVA_}
   * variables reach: a test must never open the archive that its user works with. It uses the
   * embedded database, or the empty one that {@code RISERVA_TEST_DB_URL}, {@code
   * RISERVA_TEST_DB_USER} and {@code RISERVA_TEST_DB_PASSWORD} name.
   */
  public static ServerSettings isolated(Path home, Map<String, String> variables)
      throws ServerException {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.keySet().removeIf(name -> name.startsWith("RISERVA_"));
    for (String name : List.of("DB_URL", "DB_USER", "DB_PASSWORD")) {
      environment.put("RISERVA_" + name, System.getenv().getOrDefault("RISERVA_TEST_" + name, ""));
    }
    environment.putAll(variables);
    environment.put("RISERVA_HOME", home.toAbsolutePath().toString());
    environment.put("RISERVA_PORT", Integer.toString(freePort()));
    return from(home, environment);
  }

  /** The address at which this machine reaches the application. */
  public URI address() {
    String name = host.isAnyLocalAddress() ? LOOPBACK : host.getHostAddress();
    return URI.create(
        "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port + "/");
  }

  /** Leaves the environment out, since it holds passwords. */
  @Override
  public String toString() {
    return address() + " in " + home;
  }

  static int adminPort(int httpPort) {
    return httpPort + ADMIN_OFFSET;
  }

  void requireFreePorts() throws ServerException {
    requireFree(host, port, "");
    requireFree(host(LOOPBACK), adminPort(port), ", RISERVA_PORT + " + ADMIN_OFFSET + ",");
    Optional<GridSettings> grid = GridSettings.of(this);
    if (grid.isPresent()) {
      String role = ", RISERVA_PORT + " + GridSettings.PORT_OFFSET + ",";
      requireFree(host(grid.get().address()), grid.get().port(), role);
    }
  }

  private static void requireFree(InetAddress host, int port, String role) throws ServerException {
    try {
      bind(host, port);
    } catch (IOException e) {
      throw new ServerException(
          "Port %s%s cannot be opened on %s (%s). Free it, or set RISERVA_PORT to another port."
              .formatted(port, role, host.getHostAddress(), e.getMessage()),
          e);
    }
  }

  /** Stays below the range from which the system gives ports to outgoing connections. */
  private static int freePort() throws ServerException {
    return ThreadLocalRandom.current()
        .ints(100, 20_000, 32_000)
        .filter(port -> isFree(port) && isFree(adminPort(port)))
        .findFirst()
        .orElseThrow(() -> new ServerException("No free port was found on loopback."));
  }

  private static boolean isFree(int port) {
    try {
      bind(host(LOOPBACK), port);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static void bind(InetAddress host, int port) throws IOException {
    try (var socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
    }
  }

  private static String valueOr(Map<String, String> environment, String name, String otherwise) {
    String value = environment.getOrDefault(name, "");
    return value.isBlank() ? otherwise : value;
  }

  private static InetAddress host(String name) {
    try {
      return InetAddress.getAllByName(name)[0];
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("RISERVA_ADDRESS is not an address: " + name, e);
    }
  }

  private static int port(String text) {
    int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > LAST_PORT) {
      throw new IllegalArgumentException(
          "RISERVA_PORT must be a number from 1 to " + LAST_PORT + ", not " + text);
    }
    return port;
  }
}
