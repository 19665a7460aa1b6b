package org.riserva.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalServerTest {
  @TempDir Path home;

  @Test
  void listensOnLoopbackUnlessToldOtherwise() {
    assertThat(ServerSettings.from(home, Map.of()).address()).hasToString("http://127.0.0.1:8080/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "http", "65488", "80 80", "99999999999"})
  void refusesAPortThatIsNone(String port) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ServerSettings.from(home, Map.of("RISERVA_PORT", port)))
        .withMessageContainingAll("RISERVA_PORT", port);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 48})
  void namesAPortInUseBeforeItStartsAnything(int offset) throws Exception {
    ServerSettings settings = ServerSettings.isolated(home, Map.of());
    try (var taken = new ServerSocket(settings.port() + offset, 1, settings.host())) {
      assertThatThrownBy(
              () -> new LocalServer(settings).start(new Installation(home, home), step -> {}))
          .isInstanceOf(ServerException.class)
          .hasMessageContainingAll("Port " + taken.getLocalPort(), "set RISERVA_PORT");
    }
    assertThat(home.resolve("domain")).doesNotExist();
  }

  @Test
  void leavesAloneAProcessThatInheritedACrashedServersId() throws Exception {
    Process stranger = new ProcessBuilder("sleep", "60").start();
    try {
      Path config = Files.createDirectories(home.resolve("domain/config"));
      Files.writeString(config.resolve("pid"), stranger.pid() + "\n");

      assertThat(new LocalServer(ServerSettings.from(home, Map.of())).stop()).isFalse();
      assertThat(stranger.isAlive()).isTrue();
    } finally {
      stranger.destroy();
    }
  }

  @Test
  void settingsDoNotPrintTheirPasswords() {
    assertThat(ServerSettings.from(home, Map.of("RISERVA_DB_PASSWORD", "hush")).toString())
        .doesNotContain("hush");
  }
}
