package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.SmallInsurer;

class IssuersTest {
  @ParameterizedTest
  @CsvSource({
    "Société Générale, Societe Generale, 1",
    "Enel S.p.A., ENEL SpA, 1",
    "Münchener Rück, Muenchener Rueck, 1",
    "Ørsted, Orsted, 1",
    "Enel SpA, enel  spa, 0",
    "Bank A, Bank B, 0"
  })
  void namesThatMayBeOneDrawAWarning(
      String asset, String counterparty, int warnings, @TempDir Path folder) {
    SmallInsurer insurer =
        new SmallInsurer(folder)
            .put("assets.csv", "asset,type,issuer,market_value\nA,cash," + asset + ",100\n")
            .put(
                "counterparties.csv",
                "counterparty,type,value\n" + counterparty + ",receivable,50\n");
    try (Bundle.Accepted bundle = insurer.open()) {
      assertThat(bundle.inputs().warnings())
          .hasSize(warnings)
          .allMatch(
              warning ->
                  warning.message().contains(asset) && warning.message().contains("lower the SCR"));
    }
  }
}
