package org.riserva.engine.scr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.engine.asset.AssetType.CASH;
import static org.riserva.engine.asset.AssetType.CORPORATE_BOND;
import static org.riserva.engine.asset.AssetType.COVERED_BOND;
import static org.riserva.engine.asset.AssetType.EQUITY_TYPE1;
import static org.riserva.engine.asset.AssetType.GOVERNMENT_BOND;
import static org.riserva.engine.asset.AssetType.PROPERTY;
import static org.riserva.engine.asset.Treatment.ORDINARY;

import java.time.LocalDate;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

class AssetChargesTest {
  private static final RuleSet RULES = RuleSet.of(Regime.RULES_2016);
  private static final Offset<Double> EXACT = within(1e-6);

  private static Asset asset(
      AssetType type, Treatment treatment, String issuer, String code, double value, Integer step) {
    Bond bond = type.isDebt() ? new Bond(value, 0, LocalDate.of(2040, 1, 1)) : null;
    return new Asset(issuer, null, type, treatment, issuer, code, value, bond, step, null);
  }

  private static Asset asset(AssetType type, String issuer, double value, Integer step) {
    return asset(type, ORDINARY, issuer, "EUR", value, step);
  }

  /** Per cent at durations 1, 5, 10, 15, 20 and 22, and just past 20, where step 4 jumps. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.9, 4.5, 7, 9.5, 12, 13, 12",
    "1, 1.1, 5.5, 8.5, 11, 13.5, 14.5, 13.5",
    "2, 1.4, 7, 10.5, 13, 15.5, 16.5, 15.5",
    "3, 2.5, 12.5, 20, 25, 30, 31, 30",
    "4, 4.5, 22.5, 35, 44, 46.5, 47.6, 46.6",
    "5, 7.5, 37.5, 58.5, 61, 63.5, 64.5, 63.5",
    "6, 7.5, 37.5, 58.5, 61, 63.5, 64.5, 63.5",
    ", 3, 15, 23.5, 29.5, 35.5, 36.5, 35.5"
  })
  void spreadAtTheEdgeOfEachBand(
      Integer step,
      double at1,
      double at5,
      double at10,
      double at15,
      double at20,
      double at22,
      double past20) {
    Asset bond = asset(CORPORATE_BOND, "A", 1, step);
    double past = 1e-9;
    double[] durations = {0.2, 1, 5, 5 + past, 10, 10 + past, 15, 15 + past, 20, 20 + past, 22};
    double[] expected = {at1, at1, at5, at5, at10, at10, at15, at15, at20, past20, at22};
    for (int i = 0; i < expected.length; i++) {
      assertThat(100 * SpreadStress.of(RULES, bond, durations[i]))
          .as("duration %s", durations[i])
          .isCloseTo(expected[i], EXACT);
    }
    assertThat(SpreadStress.of(RULES, bond, 300)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "GOVERNMENT_BOND, ORDINARY, EUR, 4, 12, 0",
    "GOVERNMENT_BOND, ORDINARY, SEK, , 12, 0",
    "GOVERNMENT_BOND, SUPRANATIONAL, USD, 2, 12, 0",
    "GOVERNMENT_BOND, ORDINARY, USD, 1, 12, 0",
    "GOVERNMENT_BOND, ORDINARY, JPY, 2, 10, 8.5",
    "GOVERNMENT_BOND, ORDINARY, JPY, 2, 12, 9.4",
    "GOVERNMENT_BOND, NON_EEA, EUR, 3, 7, 8.4",
    "GOVERNMENT_BOND, ORDINARY, TRY, 5, 22, 47.5",
    "GOVERNMENT_BOND, FOREIGN_CURRENCY, EUR, 3, 7, 15.5",
    "COVERED_BOND, ORDINARY, EUR, 0, 5, 3.5",
    "COVERED_BOND, ORDINARY, EUR, 1, 12, 8",
    "COVERED_BOND, ORDINARY, EUR, 2, 4, 5.6"
  })
  void spreadOfSovereignAndCoveredBonds(
      AssetType type, Treatment treatment, String code, Integer step, double years, double stress) {
    Asset bond = asset(type, treatment, "A", code, 1, step);

    assertThat(100 * SpreadStress.of(RULES, bond, years)).isCloseTo(stress, EXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "RULES_2016, EQUITY_TYPE1, ORDINARY, 0.12, 49",
    "RULES_2027, EQUITY_TYPE1, ORDINARY, 0.12, 51",
    "RULES_2027, EQUITY_TYPE2, ORDINARY, -0.2, 36",
    "RULES_2016, INFRASTRUCTURE_EQUITY, ORDINARY, 0.1, 37.7",
    "RULES_2016, INFRASTRUCTURE_CORPORATE_EQUITY, ORDINARY, -0.05, 31.4",
    "RULES_2016, EQUITY_TYPE2, STRATEGIC, 0.1, 22",
    "RULES_2027, EQUITY_TYPE1, LONG_TERM, 0.1, 22"
  })
  void equityFalls(
      Regime regime, AssetType type, Treatment treatment, double adjustment, double fall) {
    assertThat(100 * AssetShocks.equity(RuleSet.of(regime), type, treatment, adjustment))
        .isCloseTo(fall, EXACT);
  }

  @Test
  void concentrationByNameOnAssetsOfAThousand() {
    List<Asset> assets =
        List.of(
            asset(GOVERNMENT_BOND, "State", 440, 3),
            asset(CORPORATE_BOND, "Bank", 90, 2),
            asset(EQUITY_TYPE1, "Bank", 10, null),
            asset(COVERED_BOND, "Bank", 200, 1),
            asset(PROPERTY, "Tower", 150, null),
            asset(CORPORATE_BOND, "Small", 30, 2),
            asset(GOVERNMENT_BOND, ORDINARY, "Japan", "JPY", 80, 2),
            asset(CASH, "Bank", 500, 2));

    List<Concentration> names = Concentration.find(RULES, assets, Asset::marketValue);

    assertThat(names)
        .extracting(Concentration::name)
        .containsExactly("Bank", "Bank (covered bonds)", "Tower", "Japan");
    // The bank's mean step is 2.3, which rounds up to 3.
    assertThat(names.stream().mapToDouble(Concentration::loss).toArray())
        .containsExactly(new double[] {0.27 * 85, 0.12 * 50, 0.12 * 50, 0.12 * 50}, EXACT);
  }
}
