package org.riserva.ear.release;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against the last release keeps working. */
class CompatibilityIT {
  private static Surface released;
  private static Surface current;

  @BeforeAll
  static void askBothBuilds(@TempDir Path folder) throws Exception {
    Checkout release = Checkout.released();
    released = Surface.of(release, release, folder.resolve("released"));
    current = Surface.of(Checkout.current(), release, folder.resolve("current"));
  }

  @Test
  void theJavaApiHolds() throws Exception {
    Set<String> held =
        released.offers().stream()
            .filter(line -> line.startsWith(ResultSurface.HELD_TYPE))
            .map(line -> line.substring(ResultSurface.HELD_TYPE.length()))
            .collect(toSet());
    assertThat(held).contains("org.riserva.engine.reserve.Reserves");
    JavaApi api = new JavaApi(Checkout.released(), Checkout.current(), held);
    assertThat(api.members()).isGreaterThan(held.size());
    assertThat(api.broken()).isEmpty();
  }

  @Test
  void theCommandsKeepTheirFlags() {
    assertThat(released.offers()).contains("command riserva replay --key=VALUE repeated");
    assertThat(released.brokenBy(current, "command")).isEmpty();
  }

  @Test
  void theRoutesKeepTheirParametersAndReplies() {
    assertThat(released.offers())
        .contains(
            "route GET /runs/{}",
            "route post /api/runs/{id}/replay answers 200 application/json.passed is boolean");
    assertThat(released.brokenBy(current, "route")).isEmpty();
  }

  @Test
  void theResultsKeepTheirKeysAndColumnsInTheirPlaces() {
    assertThat(released.offers())
        .contains(
            "result results.json.reserves.traditional",
            "result policies.csv column traditional in place 3");
    assertThat(released.brokenBy(current, "result")).isEmpty();
  }

  @Test
  void aLostFlagAndANewDemandAreNoticed() {
    Surface later =
        new Surface(new TreeSet<>(released.offers()), new TreeSet<>(released.demands()));
    later.offers().remove("command riserva value --evidence");
    later.demands().addAll(List.of("command riserva key: --x", "command riserva new: --x"));
    assertThat(released.brokenBy(later, "command"))
        .containsExactly(
            "newly required: command riserva key: --x",
            "gone or changed: command riserva value --evidence");
  }
}
