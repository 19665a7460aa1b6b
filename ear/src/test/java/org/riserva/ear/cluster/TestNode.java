package org.riserva.ear.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riserva.server.Installation;
import org.riserva.server.LocalServer;
import org.riserva.server.ServerSettings;
import org.riserva.server.client.ApiClient;

/** One server of a cluster on loopback, with a new home under {@code ear/target}. */
record TestNode(LocalServer server) {

  /** Two nodes that list each other. Neither is started. */
  static List<TestNode> pair(Map<String, String> variables) throws IOException {
    ServerSettings first = isolated(variables);
    ServerSettings second = isolated(variables);
    while (Math.abs(first.port() - second.port()) <= 50) {
      second = isolated(variables);
    }
    List<ServerSettings> both = List.of(first, second);
    String members = both.stream().map(TestNode::gridAddress).collect(Collectors.joining(","));
    return both.stream()
        .map(
            settings -> {
              var environment = new HashMap<>(settings.environment());
              environment.put("RISERVA_GRID_MEMBERS", members);
              return new TestNode(
                  new LocalServer(ServerSettings.from(settings.home(), environment)));
            })
        .toList();
  }

  void start() throws IOException, InterruptedException {
    start(Installation.fromLauncher().ear());
  }

  void start(Path ear) throws IOException, InterruptedException {
    server.start(new Installation(Installation.fromLauncher().payara(), ear), System.out::println);
  }

  ApiClient admin() {
    ServerSettings settings = server.settings();
    return new ApiClient(
        settings.address(), "admin", settings.environment().get("RISERVA_ADMIN_PASSWORD"));
  }

  /** As the other node's log calls it. */
  String name() {
    return "node " + gridAddress(server.settings());
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(server.log()), UTF_8);
  }

  private static String gridAddress(ServerSettings settings) {
    return "127.0.0.1:" + (settings.port() + 50);
  }

  private static ServerSettings isolated(Map<String, String> variables) throws IOException {
    Path target = Installation.fromLauncher().ear().getParent();
    return ServerSettings.isolated(Files.createTempDirectory(target, "test home node "), variables);
  }
}
