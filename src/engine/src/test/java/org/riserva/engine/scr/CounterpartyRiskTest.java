package org.riserva.engine.scr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.CounterpartyExposure.Cover;
import org.riserva.engine.scr.CounterpartyExposure.Credit;
import org.riserva.engine.scr.CounterpartyExposure.Kind;

class CounterpartyRiskTest {
  private static final RuleSet RULES = RuleSet.of(Regime.RULES_2027);
  private static final Offset<Double> EXACT = within(1e-9);

  private static CounterpartyExposure claim(String name, Kind kind, double value, Integer step) {
    return new CounterpartyExposure(
        name, kind, value, new Credit(step, null, false), Cover.NONE, null);
  }

  private static CounterpartyRisk of(CounterpartyExposure... exposures) {
    return CounterpartyRisk.of(RULES, List.of(exposures));
  }

  /** For one name the two variances add up to the binomial p (1 − p). */
  @Test
  void oneNameInEachBandOfTheStandardDeviation() {
    assertThat(of(claim("A", Kind.CASH, 1000, 2)).type1())
        .isCloseTo(3000 * Math.sqrt(0.0005 * 0.9995), EXACT);
    assertThat(of(claim("A", Kind.CASH, 1000, 4)).type1())
        .isCloseTo(5000 * Math.sqrt(0.012 * 0.988), EXACT);
    assertThat(of(claim("A", Kind.CASH, 1000, null)).type1()).isEqualTo(1000);
  }

  @Test
  void twoNamesShareACommonShock() {
    double p = 0.0005;
    double q = 0.0024;
    double covariance = p * (1 - p) * q * (1 - q) / (1.25 * (p + q) - p * q);
    double variance = p * (1 - p) * 1e4 + q * (1 - q) * 4e4 + 2 * covariance * 2e4;

    assertThat(of(claim("A", Kind.CASH, 100, 2), claim("B", Kind.CASH, 200, 3)).type1())
        .isCloseTo(3 * Math.sqrt(variance), EXACT);
  }

  @Test
  void oneNamesProbabilityIsWeightedByLoss() {
    var names = of(claim("A", Kind.CASH, 300, 2), claim("A", Kind.REINSURANCE, 200, 3)).names();

    assertThat(names).hasSize(1);
    assertThat(names.get(0).probability()).isCloseTo(0.75 * 0.0005 + 0.25 * 0.0024, EXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "REINSURANCE, 100, 40, 20, 0.59, 50",
    "REINSURANCE, 100, 40, 20, 0.6, 90",
    "REINSURANCE, 100, 40, 500, 0, 0",
    "DERIVATIVE, -10, 40, 20, 0, 9"
  })
  void lossGivenDefault(
      Kind kind, double value, double relief, double collateral, double pledged, double loss) {
    Cover cover = new Cover(relief, collateral, pledged);
    CounterpartyExposure exposure =
        new CounterpartyExposure("A", kind, value, Credit.UNRATED, cover, null);

    assertThat(of(exposure).names().get(0).lossGivenDefault()).isCloseTo(loss, EXACT);
  }

  @ParameterizedTest
  @CsvSource({"3, false, 0.01", "1.11, false, 0.37", "0.5, false, 4.2", ", true, 0.5"})
  void probabilityOfAnUnratedName(Double ratio, boolean bank, double percent) {
    CounterpartyExposure exposure =
        new CounterpartyExposure(
            "A", Kind.CASH, 1, new Credit(null, ratio, bank), Cover.NONE, null);

    assertThat(100 * of(exposure).names().get(0).probability()).isCloseTo(percent, EXACT);
  }

  @Test
  void bothTypesTogether() {
    CounterpartyRisk risk =
        of(
            claim("A", Kind.CASH, 100, 6),
            claim("B", Kind.RECEIVABLE, 200, null),
            claim("C", Kind.OVERDUE_RECEIVABLE, 10, null),
            claim("D", Kind.DEFAULTED_LOAN, 11, null));

    assertThat(risk.type2()).isCloseTo(30 + 9 + 11, EXACT);
    assertThat(risk.total()).isCloseTo(Math.sqrt(10_000 + 7_500 + 2_500), EXACT);
  }

  @Test
  void exposuresAddUpByNameAndByType() {
    CounterpartyRisk risk =
        of(
            claim("A", Kind.CASH, 300, 2),
            claim("A", Kind.REINSURANCE, 200, 3),
            claim("B", Kind.RECEIVABLE, 40, null),
            claim("C", Kind.TRADE_RECEIVABLE, 2, null));

    assertThat(risk.names().get(0).exposure()).isEqualTo(500);
    assertThat(risk.type2Exposure()).isEqualTo(42);
  }

  /** At a probability of zero the variance's formula is 0 / 0. */
  @Test
  void aNameThatCannotDefaultAddsNoVariance() {
    var safe = new ParameterOverride(Regime.RULES_2027, "default.probability", "0", 0, "Exempt");
    List<CounterpartyExposure> claims =
        List.of(claim("A", Kind.CASH, 500, 0), claim("B", Kind.CASH, 1000, 2));

    assertThat(
            CounterpartyRisk.of(RuleSet.of(Regime.RULES_2027, List.of(safe)), claims)
                .standardDeviation())
        .isCloseTo(1000 * Math.sqrt(0.0005 * 0.9995), EXACT);
  }
}
