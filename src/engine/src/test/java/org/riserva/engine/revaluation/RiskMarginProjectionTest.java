package org.riserva.engine.revaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.scr.RiskMargin;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

/** A future year's SCR against a whole close of the same policy, made that many years later. */
class RiskMarginProjectionTest {
  private static final double Q = 0.01;
  private static final double W = 0.05;
  private static final double PREMIUM = 2400;

  @ParameterizedTest
  @CsvSource({
    "TERM, MONTH_END, 60", "TERM, MONTH_START, 65", "TERM, ANNIVERSARY, 60",
    "ENDOWMENT, MONTH_END, 65", "ENDOWMENT, ANNIVERSARY, 60", "ENDOWMENT, ANNIVERSARY, 65",
    "ANNUITY, MONTH_END, 65", "ANNUITY, ANNIVERSARY, 65", "UNIT_LINKED, MONTH_END, 65",
    "UNIT_LINKED, ANNIVERSARY, 65"
  })
  void eachYearIsTheChargeOfThoseStillInForce(Product product, ClaimTiming timing, int months) {
    List<RiskMargin.Year> years =
        close(product, timing, months, 0).provisions().riskMargin().years();
    double staying = (1 - Q) * (product == Product.ANNUITY ? 1 : 1 - W);

    for (int t : new int[] {1, 4, 9}) {
      StandardFormula later = close(product, timing, months, t);
      double life = later.life().net().total();
      // Last year's premiums were paid by those in force then: half a year's leavers more by month.
      double paid = timing.monthly() ? PREMIUM / Math.pow(staying, 5.5 / 12) : PREMIUM;
      double onPremiums = product == Product.TERM ? 0.04 * paid : 0;
      double onProvisions = product.linked() ? 0 : 0.0045 * later.bestEstimate();
      double scr = life + Math.min(0.3 * life, Math.max(onPremiums, onProvisions));
      assertThat(years.get(t).scr())
          .as("year %d", t)
          .isCloseTo(Math.pow(staying, t) * scr, withinPercentage(1));
    }
  }

  /**
   * With level death rates q and a flat curve, a year's longevity charge on a guaranteed annuity is
   * a sum over the instalments after the guarantee, for those who are still alive.
   */
  @Test
  void aShockInTheGuaranteePeriodCannotBringBackThoseWhoHaveDied() {
    double q = 0.05;
    double[] rates = new double[100];
    Arrays.fill(rates, q);
    Tariff tariff =
        Offer.tariff(
            Product.ANNUITY,
            PremiumType.SINGLE,
            t -> {
              t.second = new PeriodTable("LEVEL", AgeRates.ofDeathRates(0, rates), null);
              t.scale = 1;
              t.surrender = Surrender.NONE;
              t.expense = 0;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = 0;
              c.term = 30;
              c.guaranteeYears = 15;
              c.sum = 1000;
            });
    Book book = Books.book(Books.flat(0.04, 0), 128, List.of(policy));
    List<RiskMargin.Year> years =
        Books.close(book, Workers.SINGLE).standardFormula().provisions().riskMargin().years();

    for (int t : new int[] {1, 8, 14, 20}) {
      double charge = 0;
      double provisions = 0;
      for (int k = t + 1; k <= 30; k++) {
        double paid = 1000 / Math.pow(1.04, k - t);
        double shocked = Math.pow(1 - q, t) * Math.pow(1 - 0.8 * q, k - t);
        charge += k > 15 ? paid * (shocked - Math.pow(1 - q, k)) : 0;
        provisions += paid * (k > 15 ? Math.pow(1 - q, k) : 1);
      }
      assertThat(years.get(t).scr())
          .as("year %d", t)
          .isCloseTo(charge + Math.min(0.3 * charge, 0.0045 * provisions), within(1e-6));
    }
  }

  /** On a flat 4%, where only the policy's age, its units and the price level change with time. */
  private static StandardFormula close(Product product, ClaimTiming timing, int months, int later) {
    double[] rates = new double[100];
    Arrays.fill(rates, Q);
    Tariff tariff =
        Offer.tariff(
            product,
            product == Product.TERM ? PremiumType.CONSTANT : PremiumType.SINGLE,
            t -> {
              t.timing = timing;
              t.frequency = timing.monthly() ? 12 : 1;
              t.second = new PeriodTable("LEVEL", AgeRates.ofDeathRates(0, rates), null);
              t.scale = 1;
              t.surrender = Surrender.level(W, 0.015);
              t.expense = 30 * Math.pow(1.02, later);
              t.fund = product.linked() ? Offer.BONDS : null;
              t.fee = product.linked() ? 0.02 : 0;
              t.minimumRate = 0.0;
            });
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.months = months + 12 * later;
              c.sum = product.linked() ? 100_000 * Math.pow(1.04 * 0.98, later) : 100_000;
              if (product == Product.TERM) {
                c.grossPremium = PREMIUM;
              }
            });
    Book book = Books.book(Books.flat(0.04, 0), 128, List.of(policy));
    return Books.close(book, Workers.SINGLE).standardFormula();
  }
}
