package org.riserva.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridSettingsTest {
  private static final String POSTGRESQL = "jdbc:postgresql://127.0.0.1/riserva";

  @Test
  void theGridIsOffUnlessMembersAreListed() throws Exception {
    assertThat(grid(" ", POSTGRESQL)).isEmpty();
  }

  @Test
  void aNodeListensOnLoopbackAndLooksOnlyForTheListedMembers() throws Exception {
    assertThat(grid("127.0.0.1:8130, 127.0.0.1:8131", POSTGRESQL).orElseThrow().attributes())
        .containsEntry("discovery-mode", "tcpip")
        .containsEntry("tcpip-members", "127.0.0.1:8130,127.0.0.1:8131")
        .containsEntry("interface", "127.0.0.1")
        .containsEntry("das-port", "8130")
        .containsEntry("auto-increment-port", "false");
  }

  @Test
  void theEmbeddedDatabaseCannotBeShared() {
    assertThatThrownBy(() -> grid("127.0.0.1:8130", "")).hasMessageContaining("PostgreSQL");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          127.0.0.1:8131                   | must list this node, 127.0.0.1:8130
          127.0.0.1:8130,                  | has ""
          127.0.0.1:8130,127.0.0.2         | has "127.0.0.2"
          127.0.0.1:8130,127.0.0.*:8130    | has "127.0.0.*:8130"
          127.0.0.1:8130,127.0.0.256:8130  | has "127.0.0.256:8130"
          127.0.0.1:8130,127.0.0.1:70000   | has "127.0.0.1:70000"
          127.0.0.1:8130,0.0.0.0:8130      | has "0.0.0.0:8130"
          """)
  void aFaultyListIsRefused(String members, String cause) {
    assertThatThrownBy(() -> grid(members, POSTGRESQL))
        .isInstanceOf(ServerException.class)
        .hasMessageContaining(cause);
  }

  private static Optional<GridSettings> grid(String members, String database)
      throws ServerException {
    var environment = Map.of("RISERVA_GRID_MEMBERS", members, "RISERVA_DB_URL", database);
    return GridSettings.of(ServerSettings.from(Path.of("home"), environment));
  }
}
