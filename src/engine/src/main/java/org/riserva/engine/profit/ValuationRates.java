package org.riserva.engine.profit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Behaviour;
import org.riserva.engine.contract.BenefitTerms;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Expenses;
import org.riserva.engine.contract.LinkTerms;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.PremiumTerms;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SecondOrder;
import org.riserva.engine.contract.SolvencyTerms;
import org.riserva.engine.contract.SurrenderTerms;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.TariffAssumptions;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Totals;

/**
 * The term structure of valuation rates beside the market's (De Felice and Moriconi 2004, section
 * 5.5), for terms of 1, 2, … years. The valuation rate j(n) = u(0, n)^(−1/n) − 1 discounts today's
 * sum insured to its readjusted payment's price. Where it is above the technical rate, a single
 * premium of that term is issued at a profit.
 *
 * @param market spot rates, compounded yearly
 * @param tariffs the participating ones
 */
public record ValuationRates(List<Double> market, List<TariffRates> tariffs) {
  /** How far ahead the rates go. */
  public static final int YEARS = 30;

  /** The rates of one tariff's financial terms, for a policy issued today. */
  public record TariffRates(String tariff, double technicalRate, List<Double> rates) {}

  /** Values a sure payment of one readjusted unit under each participating tariff in use. */
  public static ValuationRates of(Plan close) {
    Book book = close.book();
    List<Tariff> tariffs =
        close.tariffsInUse().stream()
            .filter(tariff -> tariff.terms().participating())
            .map(ValuationRates::financialPart)
            .toList();
    List<Policy> units = tariffs.stream().map(tariff -> unit(tariff, book.date())).toList();
    Plan plan =
        close.beside(
            new Book(
                book.date(), book.market(), tariffs, Portfolio.of(units), book.simulation(), 0));
    Measure measure = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.FULL);
    Series factors =
        plan.series(
            YEARS + 1,
            (policy, sums) -> {
              Flows flows = policy.flows(measure);
              IntStream.rangeClosed(1, YEARS)
                  .forEach(n -> sums.add(n, flows.price(PaymentKind.DEATH, n)));
            });
    Totals totals = plan.run(PolicyOutput.NONE);
    List<TariffRates> rates = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      double[] u = totals.in(tariff).of(factors);
      rates.add(
          new TariffRates(
              tariff.name(),
              tariff.terms().interest().technicalRate(),
              spotRates(n -> u[(int) n])));
    }
    return new ValuationRates(spotRates(book.market().curve()), List.copyOf(rates));
  }

  private static List<Double> spotRates(Curve curve) {
    return IntStream.rangeClosed(1, YEARS).mapToObj(curve::spotRate).toList();
  }

  /** An endowment of which nobody dies, so that its death benefits are only priced. */
  private static Tariff financialPart(Tariff tariff) {
    PeriodTable noDeaths =
        new PeriodTable("none", AgeRates.ofDeathRates(0, new double[YEARS + 1]), null);
    Terms terms =
        new Terms(
            Product.ENDOWMENT,
            PremiumTerms.yearly(PremiumType.SINGLE),
            tariff.terms().interest(),
            BenefitTerms.PLAIN,
            SurrenderTerms.usual(Product.ENDOWMENT, 0),
            LinkTerms.NONE,
            ClaimTiming.ANNIVERSARY,
            tariff.terms().fund(),
            noDeaths,
            tariff.terms().ageBasis());
    return new Tariff(
        tariff.name(),
        terms,
        new TariffAssumptions(
            new SecondOrder(noDeaths, 1, 0),
            null,
            Behaviour.NONE,
            Expenses.NONE,
            null,
            SolvencyTerms.USUAL));
  }

  private static Policy unit(Tariff tariff, LocalDate date) {
    return new Policy(
        tariff.name(),
        tariff,
        Sex.MALE,
        date,
        date,
        YEARS,
        null,
        0,
        1,
        null,
        null,
        null,
        null,
        null,
        1,
        PolicyFeatures.NONE);
  }
}
