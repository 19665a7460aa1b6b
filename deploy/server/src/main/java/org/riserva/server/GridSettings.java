package org.riserva.server;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A node's place in Payara's data grid. Nodes find each other only through the list of members:
 * nothing is broadcast.
 *
 * @param address the one address of this machine on which the grid listens
 * @param members where the nodes listen, each as {@code address:port}, this one included
 */
record GridSettings(String address, int port, List<String> members) {
  static final int PORT_OFFSET = 50;

  private static final String OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
  private static final Pattern MEMBER =
      Pattern.compile("(?!0\\.)(?:" + OCTET + "\\.){3}" + OCTET + ":([1-9][0-9]{0,4})");

  /** Reads {@code RISERVA_GRID_MEMBERS} and {@code RISERVA_GRID_ADDRESS}; empty for one node. */
  static Optional<GridSettings> of(ServerSettings settings) throws ServerException {
    Map<String, String> environment = settings.environment();
    String listed = environment.getOrDefault("RISERVA_GRID_MEMBERS", "");
    if (listed.isBlank()) {
      return Optional.empty();
    }
    if (!environment.getOrDefault("RISERVA_DB_URL", "").strip().startsWith("jdbc:postgresql:")) {
      throw new ServerException(
          "The nodes of a cluster share one PostgreSQL database. Set RISERVA_DB_URL to it.");
    }
    List<String> members = Arrays.stream(listed.split(",", -1)).map(String::strip).toList();
    for (String member : members) {
      Matcher parts = MEMBER.matcher(member);
      if (!parts.matches() || Integer.parseInt(parts.group(1)) > 65_535) {
        throw new ServerException(
            "RISERVA_GRID_MEMBERS has \"%s\", which is not an IPv4 address and a port such as %s."
                .formatted(member, "127.0.0.1:8130"));
      }
    }
    String given = environment.getOrDefault("RISERVA_GRID_ADDRESS", "").strip();
    String address = given.isEmpty() ? ServerSettings.LOOPBACK : given;
    int port = settings.port() + PORT_OFFSET;
    if (!members.contains(address + ":" + port)) {
      throw new ServerException(
          "RISERVA_GRID_MEMBERS must list this node, %s:%s (RISERVA_GRID_ADDRESS, RISERVA_PORT + %s)."
              .formatted(address, port, PORT_OFFSET));
    }
    return Optional.of(new GridSettings(address, port, members));
  }

  /** The attributes of {@code hazelcast-runtime-configuration} in {@code domain.xml}. */
  Map<String, String> attributes() {
    return Map.of(
        "discovery-mode",
        "tcpip",
        "tcpip-members",
        String.join(",", members),
        "interface",
        address,
        // Each node is the administration server of its own domain, which takes the first of these.
        "das-port",
        Integer.toString(port),
        "start-port",
        Integer.toString(port),
        "auto-increment-port",
        "false",
        "cluster-group-name",
        "riserva");
  }
}
