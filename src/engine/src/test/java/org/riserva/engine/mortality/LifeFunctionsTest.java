package org.riserva.engine.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the Illustrative Life Table of Bowers and others, Actuarial Mathematics, at 6%. */
class LifeFunctionsTest {
  private static final Offset<Double> PRINTED = within(5e-5);
  private static final int MONTHS = 12 * 80;

  @Test
  void theJointAnnuityDueAtSixtyAndSeventy() {
    LifeFunctions both = new LifeFunctions(aged(60), 0.06, MONTHS).jointWith(aged(70));
    assertThat(both.annuityDue(year -> 1)[0]).isCloseTo(7.5563, PRINTED);
  }

  @Test
  void anAssuranceIsOneLessTheDiscountOnItsAnnuityAtEveryAge() {
    LifeFunctions life = new LifeFunctions(aged(60), 0.06, MONTHS);
    double[] assurance = life.assurance(year -> 1);
    double[] annuity = life.annuityDue(year -> 1);
    for (int year = 0; year < 40; year++) {
      assertThat(assurance[year]).isCloseTo(1 - 0.06 / 1.06 * annuity[year], within(1e-12));
    }
  }

  @Test
  void aLastYearThatIsCutShortIsDiscountedForItsMonths() {
    assertThat(new LifeFunctions(year -> 0.5, 0.06, 15).assurance(year -> 1)[0])
        .isCloseTo(0.5 / 1.06 + 0.25 / Math.pow(1.06, 1.25), within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"0.0001, 1", "0.05, 7", "0.3, 1", "1, 5", "0, 3"})
  void aRateForSomeMonthsHasAConstantForce(double rate, int months) {
    assertThat(LifeFunctions.overMonths(rate, months))
        .isCloseTo(1 - Math.pow(1 - rate, months / 12.0), within(1e-15));
  }

  /** Makeham's law, 1000 μ = 0.7 + 0.05 × 10^(0.04 x), integrated over each year of age. */
  private static IntToDoubleFunction aged(int age) {
    double c = Math.pow(10, 0.04);
    return year ->
        1 - Math.exp(-0.0007 - 0.00005 * Math.pow(c, age + year - 1) * (c - 1) / Math.log(c));
  }
}
