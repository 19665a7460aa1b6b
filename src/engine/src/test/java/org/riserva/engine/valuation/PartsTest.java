package org.riserva.engine.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Surrender;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Market;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.LifeRisk;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.StandardFormula;

/** A policy of several rows: a with-profit part and units, on one life. */
class PartsTest {
  private static final Market MARKET = Books.flat(0.04, 0);
  private static final Offset<Double> EXACT = within(1e-6);

  /** Its minimum is above the market, so the insurer gains when it is surrendered. */
  private static final Tariff SHARED =
      Offer.tariff(
          Product.ENDOWMENT,
          PremiumType.SINGLE,
          t -> {
            t.participating().name = "SHARED";
            t.minimumRate = 0.045;
            t.timing = ClaimTiming.MONTH_END;
          });

  private static final Policy LEAD = Cover.policy(SHARED, c -> c.sum = 10_000);

  @Test
  void aPartDiesAndLeavesWithItsPolicyAndBearsNoExpenseOfItsOwn() {
    Tariff otherwise =
        units(
            t -> {
              t.scale = 2;
              t.surrender = Surrender.level(0.3, 0.015);
            });

    assertThat(close(LEAD, part(otherwise)).bestEstimate())
        .isCloseTo(close(LEAD).bestEstimate() + close(alone()).bestEstimate(), EXACT);
  }

  @Test
  void aShockSelectsTheWholePolicy() {
    LifeRisk.Charges ofLead = close(LEAD).life().net();
    LifeRisk.Charges ofUnits = close(alone()).life().net();
    double leadsGain = 0.4 * (close(LEAD).bestEstimate() - 10_000 * Math.pow(1.015, -175 / 12.0));
    StandardFormula whole = close(LEAD, part(units(t -> {})));

    assertThat(ofLead.lapseMass()).isZero();
    assertThat(ofLead.lapseDown()).isPositive();
    assertThat(whole.life().net().lapseMass()).isCloseTo(ofUnits.lapseMass() - leadsGain, EXACT);
    assertThat(whole.life().net().lapseDown()).isZero();
    assertThat(whole.provisions().lines())
        .extracting(line -> line.value().line())
        .containsExactly(LineOfBusiness.WITH_PROFIT, LineOfBusiness.UNIT_LINKED);
  }

  @Test
  void aPolicyMayStraddleTwoBlocks() {
    Tariff idle = Offer.tariff(Product.TERM, PremiumType.SINGLE, t -> t.name = "IDLE");
    Policy none = Cover.policy(idle, c -> c.term = 6).with(1, 0);
    List<Policy> rows = new ArrayList<>(Collections.nCopies(Portfolio.BLOCK - 1, none));
    rows.addAll(List.of(LEAD, part(units(t -> {}))));

    Results results = Books.close(Books.book(MARKET, 128, rows), new Workers(2, Progress.NONE));

    StandardFormula apart = close(LEAD, part(units(t -> {})));
    assertThat(results.volume().rows()).isEqualTo(Portfolio.BLOCK + 1);
    assertThat(results.volume().policies()).isEqualTo(1);
    assertThat(results.standardFormula().life().net().lapseMass())
        .isCloseTo(apart.life().net().lapseMass(), EXACT);
    assertThat(results.standardFormula().riskMargin()).isCloseTo(apart.riskMargin(), EXACT);
  }

  private static Tariff units(Consumer<Offer> changes) {
    Consumer<Offer> usual =
        t -> {
          t.name = "UNITS";
          t.fund = Offer.BONDS;
          t.fee = 0.015;
        };
    return Offer.tariff(Product.UNIT_LINKED, PremiumType.SINGLE, usual.andThen(changes));
  }

  private static Policy part(Tariff tariff) {
    return Cover.policy(
        tariff,
        c -> {
          c.id = "P-UNITS";
          c.partOf = LEAD;
        });
  }

  /** The units as a policy of their own, on the lead's timing and without expenses. */
  private static Policy alone() {
    Tariff tariff =
        units(
            t -> {
              t.timing = ClaimTiming.MONTH_END;
              t.expense = 0;
            });
    return Cover.policy(tariff, c -> {});
  }

  private static StandardFormula close(Policy... rows) {
    return Books.close(Books.book(MARKET, 128, List.of(rows)), Workers.SINGLE).standardFormula();
  }
}
