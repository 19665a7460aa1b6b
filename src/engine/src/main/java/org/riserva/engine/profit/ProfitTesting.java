package org.riserva.engine.profit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.engine.valuation.Totals;

/** Issues new policies into a book's market and tests their profit. */
public final class ProfitTesting {
  private final AnnualProfitAnalysis profits;
  private final ReserveBases bases;
  private final Measure unguaranteed;
  private final Measure withExpenses;
  private final Totals totals;

  private ProfitTesting(Plan plan) {
    profits = new AnnualProfitAnalysis(plan);
    bases = ReserveBases.on(plan);
    unguaranteed = plan.measure(Experience.OFFICE, plan.central(), Rule.BASE);
    withExpenses = plan.measure(Experience.OFFICE.withExpenses(1, 0), plan.central(), Rule.FULL);
    totals = plan.run(PolicyOutput.NONE);
  }

  /** Takes policies with distinct ids and no {@linkplain NewPolicy#flaws flaws}. */
  public static List<ProfitTest> of(List<NewPolicy> offers, Plan close) {
    Book book = close.book();
    double[] net = netPremiums(offers, book, close.workers());
    List<Policy> issued = new ArrayList<>();
    for (int i = 0; i < net.length; i++) {
      issued.add(offers.get(i).issued(book.date(), net[i], gross(offers.get(i), net[i])));
    }
    ProfitTesting testing = new ProfitTesting(close.beside(bookOf(issued, book)));
    return IntStream.range(0, net.length)
        .mapToObj(i -> testing.test(offers.get(i), net[i], issued.get(i), book.date()))
        .toList();
  }

  /**
   * The equivalence principle, from a traditional valuation with a premium of 1. The first of a
   * series of single premiums pays for today's sum insured alone, so the later ones are left out. A
   * refund on death makes the benefits rise with the gross premium.
   */
  private static double[] netPremiums(List<NewPolicy> offers, Book book, Workers workers) {
    List<Legs> without = traditional(offers, 0, book, workers);
    List<Legs> withOne = traditional(offers, 1, book, workers);
    double[] net = new double[offers.size()];
    for (int i = 0; i < net.length; i++) {
      NewPolicy offer = offers.get(i);
      double benefits = offer.firstAnnuity(book.date()) + without.get(i).benefits();
      double refund = withOne.get(i).benefits() - without.get(i).benefits();
      double annuity = offer.firstInstalment() + without.get(i).of(Leg.PREMIUM);
      Double gross = offer.grossPremium();
      if (gross != null && offer.tariff().product().linked() && !offer.single()) {
        net[i] = offer.tariff().terms().link().allocationRate() * gross;
      } else {
        double equivalent =
            gross == null ? benefits / (annuity - refund) : (benefits + gross * refund) / annuity;
        net[i] = Objects.requireNonNullElse(offer.netPremium(), equivalent);
      }
    }
    return net;
  }

  private static List<Legs> traditional(
      List<NewPolicy> offers, double gross, Book book, Workers workers) {
    List<Policy> trials = new ArrayList<>();
    for (NewPolicy offer : offers) {
      boolean recurring = offer.tariff().terms().premiumType() == PremiumType.RECURRING;
      trials.add(offer.issued(book.date(), recurring ? 0 : 1, gross));
    }
    Plan plan = new Plan(bookOf(trials, book), workers);
    Measure traditional = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.TRADITIONAL);
    Totals totals = plan.run(PolicyOutput.NONE);
    return trials.stream().map(trial -> totals.in(trial.tariff()).legs(traditional)).toList();
  }

  private static double gross(NewPolicy offer, double net) {
    return Objects.requireNonNullElse(offer.grossPremium(), net);
  }

  private static Book bookOf(List<Policy> policies, Book book) {
    List<Tariff> tariffs = policies.stream().map(Policy::tariff).toList();
    return new Book(
        book.date(),
        book.market(),
        tariffs,
        Portfolio.of(policies),
        book.simulation(),
        book.expenseInflation());
  }

  private ProfitTest test(NewPolicy offer, double net, Policy policy, LocalDate date) {
    Totals own = totals.in(policy.tariff());
    double gross = gross(offer, net);
    double first = gross * offer.firstInstalment();
    double annuity =
        offer.firstInstalment() + (net == 0 ? 0 : own.leg(bases.first(), Leg.PREMIUM) / net);
    double costs =
        offer.initialExpense() + first * offer.tariff().assumptions().expenses().shareOfPremium(1);
    double firstAnnuity = offer.firstAnnuity(date);
    double atIssue = first - costs - firstAnnuity - own.value(bases.traditional());
    AnnualProfits.Profit later = profits.value(own);
    double expenses = own.leg(withExpenses, Leg.EXPENSE);
    double value = atIssue + later.gains().total() - expenses;
    double premiums = first + own.leg(bases.office(), Leg.PREMIUM);
    return new ProfitTest(
        offer.id(),
        offer.tariff().name(),
        net,
        gross,
        (firstAnnuity + own.benefits(bases.first())) / annuity,
        atIssue,
        later,
        expenses,
        value,
        own.value(bases.office()) - own.value(unguaranteed),
        premiums,
        premiums == 0 ? null : value / premiums,
        List.copyOf(profits.years(own).subList(0, Standing.of(policy, date).years())));
  }
}
