package org.riserva.engine.revaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.engine.contract.Product.ANNUITY;
import static org.riserva.engine.contract.Product.ENDOWMENT;
import static org.riserva.engine.contract.Product.TERM;
import static org.riserva.engine.contract.Product.UNIT_LINKED;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.CashFlowYear;
import org.riserva.engine.solvency.LineValue;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.SureContract;
import org.riserva.engine.valuation.SureContract.Payment;
import org.riserva.engine.valuation.SureContract.Shock;

/** The best estimate, the life shocks of Art. 137 to 143 and the cash flows. */
class LiabilitiesByHandTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final Consumer<Shock> CENTRAL = s -> {};
  private static final Consumer<Shock> GUARANTEED = s -> s.guaranteedOnly = true;
  private static final SureContract SHARED =
      new SureContract(ENDOWMENT, 3, 100_000, 2, 0.01, 0.04, Offer.MIXED, 0);
  private static final SureContract UNITS =
      new SureContract(UNIT_LINKED, 7, 50_000, 3, 0.02, 0.1, Offer.MIXED, 0);
  private static final SureContract FLOORED =
      new SureContract(UNIT_LINKED, 11, 20_000, 4, 0.02, 0.5, Offer.MIXED, 30_000);
  private static final SureContract COVER =
      new SureContract(TERM, 5, 100_000, 5, 0.01, 0.3, null, 0);
  private static final SureContract PENSION =
      new SureContract(ANNUITY, 0, 6000, 2, 0.05, 0, null, 0);
  private static final List<SureContract> ALL = List.of(SHARED, UNITS, FLOORED, COVER, PENSION);

  @Test
  void eachLineSplitsIntoItsGuaranteedPartAndItsLegs() {
    Provisions provisions = close(ALL).provisions();
    LineValue shared = provisions.lines().get(0).value();
    LineValue linked = provisions.lines().get(1).value();
    LineValue other = provisions.lines().get(2).value();

    assertThat(shared.bestEstimate()).isCloseTo(SHARED.value(CENTRAL), EXACT);
    assertThat(shared.guaranteed()).isCloseTo(SHARED.value(GUARANTEED), EXACT);
    assertThat(shared.discretionary())
        .isCloseTo(SHARED.value(CENTRAL) - SHARED.value(GUARANTEED), EXACT);
    assertThat(shared.surrenderValue()).isCloseTo(200_000 * Math.pow(1.015, -3.75), EXACT);
    assertThat(linked.guaranteed()).isCloseTo(UNITS.value(CENTRAL) + FLOORED.value(CENTRAL), EXACT);
    assertThat(linked.withOptions()).isCloseTo(FLOORED.value(CENTRAL), EXACT);
    assertThat(linked.surrenderValue()).isCloseTo(0.985 * 230_000, EXACT);
    assertThat(other.withOptions()).isZero();
    assertThat(other.premiums()).isCloseTo(after(0, List.of(COVER), Payment::premium), EXACT);
    assertThat(other.expenses())
        .isCloseTo(after(0, List.of(COVER, PENSION), Payment::expense), EXACT);
    assertThat(other.benefits())
        .isCloseTo(after(0, List.of(COVER, PENSION), Payment::benefits), EXACT);
    // Death pays the floor where that is above the units, and an annuity nothing.
    assertThat(provisions.capitalAtRisk())
        .isCloseTo(
            Math.max(0, 200_000 - SHARED.value(CENTRAL))
                + 150_000
                + 120_000
                + 500_000
                - SureContract.total(List.of(UNITS, FLOORED, COVER), CENTRAL),
            EXACT);
  }

  @Test
  void aLifeShockCountsThePoliciesWhoseNetValueRises() {
    Map<Risk, Consumer<Shock>> shocks =
        Map.of(
            Risk.MORTALITY,
            s -> s.mortality = 1.15,
            Risk.LONGEVITY,
            s -> s.mortality = 0.8,
            Risk.CATASTROPHE,
            s -> s.catastrophe = 0.0015,
            Risk.LAPSE_UP,
            s -> s.lapse = w -> 1.5 * w,
            Risk.LAPSE_DOWN,
            s -> s.lapse = w -> w - Math.min(0.5 * w, 0.2),
            Risk.EXPENSE,
            s -> {
              s.expense = 33;
              s.inflation = 0.03;
            });
    StandardFormula result = close(ALL);

    shocks.forEach(
        (risk, shock) -> {
          double gross = 0;
          double net = 0;
          for (SureContract contract : ALL) {
            double rise = contract.value(shock) - contract.value(CENTRAL);
            if (rise > 0) {
              net += rise;
              gross += contract.value(shock.andThen(GUARANTEED)) - contract.value(GUARANTEED);
            }
          }
          assertCharge(result, risk, gross, net);
        });
  }

  @Test
  void massLapseCostsFortyPerCentOfTheStrainAndLeavesOutThoseWhoWouldLose() {
    List<SureContract> strained = List.of(UNITS, COVER);
    double strain = UNITS.surrenderValue() - SureContract.total(strained, CENTRAL);

    assertCharge(
        close(List.of(UNITS, FLOORED, COVER, PENSION)),
        Risk.LAPSE_MASS,
        0.4 * strain,
        0.4 * strain);
    assertCharge(
        close(List.of(SHARED)),
        Risk.LAPSE_MASS,
        0.4 * (SHARED.surrenderValue() - SHARED.value(GUARANTEED)),
        0.4 * (SHARED.surrenderValue() - SHARED.value(CENTRAL)));
  }

  @Test
  void cashFlowsAreTheUndiscountedPaymentsOfEachYear() {
    List<CashFlowYear> flows = close(ALL).provisions().cashFlows();
    List<SureContract> assurances = List.of(SHARED, UNITS, FLOORED, COVER);

    assertThat(flows).extracting(CashFlowYear::year).containsExactly(1, 2, 3, 4);
    for (CashFlowYear flow : flows) {
      int year = flow.year();
      assertThat(flow.deaths()).isCloseTo(in(year, ALL, Payment::death), EXACT);
      assertThat(flow.surrenders()).isCloseTo(in(year, ALL, Payment::surrender), EXACT);
      assertThat(flow.maturities()).isCloseTo(in(year, assurances, Payment::survival), EXACT);
      assertThat(flow.annuities()).isCloseTo(in(year, List.of(PENSION), Payment::survival), EXACT);
      assertThat(flow.expenses()).isCloseTo(in(year, ALL, Payment::expense), EXACT);
      assertThat(flow.premiums()).isCloseTo(in(year, ALL, Payment::premium), EXACT);
      assertThat(flow.presentValue())
          .isCloseTo(in(year, ALL, p -> p.net() * Math.pow(1.04, -p.month() / 12.0)), EXACT);
    }
    assertThat(close(List.of(FLOORED)).provisions().cashFlows()).hasSize(4);
  }

  /** A revision charge runs off with annuities, of which term cover has none. */
  @Test
  void allBenefitsStandInForADriverThatIsZero() {
    List<SureContract> book = List.of(COVER);
    var supplied =
        new SolvencyInputs.Supplied(Charge.NONE, Charge.NONE, Charge.NONE, Charge.unabsorbed(1e12));
    var inputs =
        new SolvencyInputs(
            null,
            null,
            null,
            null,
            SolvencyInputs.Business.UNKNOWN,
            supplied,
            List.of(),
            RiskFreeTerms.AS_GIVEN);

    Results results = Books.close(SureContract.book(Books.flat(0.04, 0), book), inputs);

    assertThat(results.standardFormula().provisions().riskMargin().years().get(2).scr() / 1e12)
        .isCloseTo(share(2, book, Payment::benefits), EXACT);
  }

  private static double share(int year, List<SureContract> book, ToDoubleFunction<Payment> leg) {
    return after(year, book, leg) / after(0, book, leg);
  }

  /** The value, in a future year, of what is paid after it. */
  private static double after(int year, List<SureContract> book, ToDoubleFunction<Payment> leg) {
    return IntStream.rangeClosed(year + 1, 4)
        .mapToDouble(
            later ->
                in(
                    later,
                    book,
                    p -> leg.applyAsDouble(p) * Math.pow(1.04, year - p.month() / 12.0)))
        .sum();
  }

  private static double in(int year, List<SureContract> book, ToDoubleFunction<Payment> leg) {
    return book.stream().map(c -> c.payments(new Shock()).get(year - 1)).mapToDouble(leg).sum();
  }

  private static void assertCharge(StandardFormula result, Risk risk, double gross, double net) {
    Scenario scenario =
        result.scenarios().stream().filter(s -> s.risk() == risk).findFirst().orElseThrow();
    assertThat(net).as("%s", risk).isPositive();
    assertThat(scenario.liabilitiesAfterNet() - scenario.liabilitiesBefore())
        .as("%s", risk)
        .isCloseTo(net, EXACT);
    assertThat(scenario.liabilitiesAfterGross() - scenario.liabilitiesBefore())
        .as("%s, gross", risk)
        .isCloseTo(gross, EXACT);
  }

  private static StandardFormula close(List<SureContract> contracts) {
    return Books.close(SureContract.book(Books.flat(0.04, 0), contracts), Workers.SINGLE)
        .standardFormula();
  }
}
