package org.riserva.engine.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DayStage;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.contract.ExitValues;
import org.riserva.engine.contract.Expenses;
import org.riserva.engine.contract.Lives;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Stopping;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Experience;

/** Rolls one contract along one path, month by month, and lists what it is expected to pay. */
public final class Projection {
  private final Contract contract;
  private final Standing standing;
  private final Tariff tariff;
  private final Expenses expenses;
  private final Experience experience;
  private final double inflation;
  private final ClaimTiming timing;
  private final Stopping stopping;
  private final Investment investment;
  private final double[] firstAlive;
  private final double[] secondAlive;
  private final Lives lives;

  /** Those who still pay, and then those who have stopped, by the date on which they did. */
  private final List<Holding> holdings = new ArrayList<>();

  private final List<ExpectedPayment> payments = new ArrayList<>();

  /** By year ahead: the reserve that a fund at book value covers. */
  private final double[] covered;

  /** The month ahead that is being projected, and the same month counted from issue. */
  private int month;

  private int policyMonth;

  /** The probability of not having surrendered. */
  private double staying = 1;

  // When deaths were last counted, and who was insured and who bore expenses then.
  private int counted;
  private double insuredThen = 1;
  private double servedThen = 1;

  private Projection(
      Standing standing,
      Experience experience,
      Rule rule,
      double inflation,
      Function<Contract, Investment> invest) {
    this.standing = standing;
    this.experience = experience;
    this.inflation = inflation + experience.extraInflation();
    contract = new Contract(standing);
    tariff = standing.tariff();
    expenses = tariff.assumptions().expenses();
    boolean traditional = rule == Rule.TRADITIONAL;
    timing = traditional ? ClaimTiming.ANNIVERSARY : tariff.terms().timing();
    // A linked policy's traditional reserve is for the units that it has.
    stopping =
        traditional && tariff.product().linked() ? Stopping.AT_ONCE : experience.stopping(tariff);
    investment = invest.apply(contract);
    firstAlive = Survival.of(standing.first(), standing, experience.decrements(), timing);
    secondAlive = Survival.of(standing.second(), standing, experience.decrements(), timing);
    lives = new Lives(standing);
    covered = new double[Contract.yearOf(standing.monthsLeft()) + 1];
  }

  /**
   * The payments of one policy, in the order in which they are made. An annuity conversion option
   * is not among them.
   *
   * @param inflation of the expenses
   */
  public static List<ExpectedPayment> of(
      Standing standing, Experience experience, Rule rule, double inflation, MarketPath path) {
    return new Projection(
            standing, experience, rule, inflation, contract -> new Investment(contract, rule, path))
        .run();
  }

  /** By year ahead: the expected reserve that the policy's fund at book value must cover. */
  public static double[] covered(Standing standing, Experience experience, MarketPath path) {
    Projection projection =
        new Projection(
            standing,
            experience,
            Rule.FULL,
            0,
            contract -> new Investment(contract, Rule.FULL, path));
    projection.run();
    return projection.covered;
  }

  /** The dates and probabilities of its payments, if nothing were readjusted and no unit moved. */
  public static List<ExpectedPayment> atTodaysAmounts(
      Standing standing, Experience experience, Rule rule, double inflation) {
    return new Projection(
            standing,
            experience,
            rule,
            inflation,
            contract -> new Investment(contract, Rule.TRADITIONAL, MarketPath.STILL))
        .run();
  }

  private List<ExpectedPayment> run() {
    policyMonth = standing.today();
    holdings.add(investment.today());
    if (stopping.atOnce() && standing.premiumsDue()) {
      stop(1, DayStage.SETTLED);
    }
    int period = standing.period(timing);
    for (month = 1; month <= standing.monthsLeft(); month++) {
      policyMonth++;
      if (month == 1 || policyMonth % 12 == 1) {
        holdings.forEach(holding -> investment.openYear(holding, policyMonth));
      }
      if (month == 1 || (policyMonth - 1) % period == 0) {
        openPeriod(period - (policyMonth - 1) % period);
      }
      holdings.forEach(holding -> investment.grow(holding, month));
      lives.moveTo(policyMonth, firstAlive[month], secondAlive[month]);
      boolean anniversary = policyMonth % 12 == 0;
      if (timing.monthly()) {
        deathsAndSurrenders();
      }
      if (anniversary) {
        investment.readjust(holdings, month);
      }
      if (!timing.monthly() && (anniversary || month == standing.monthsLeft())) {
        deathsAndSurrenders();
      }
      annuityOrMaturity();
      premium();
      if (anniversary) {
        holdings.forEach(holding -> holding.guaranteedUnits = holding.insured);
      }
      if (investment.atBookValue()
          && month < standing.monthsLeft()
          && (timing.monthly() ? month % 12 == 0 : anniversary)) {
        covered[Contract.yearOf(month)] = staying * lives.entitled() * expected(this::reserve);
      }
    }
    return payments;
  }

  /** A period runs to the next date on which anything is paid: a month, under monthly timing. */
  private void openPeriod(int months) {
    double share = expenses.shareOfReserve(Contract.yearOf(policyMonth)) * months / 12;
    if (share != 0) {
      double reserve =
          expected(
              holding ->
                  investment.unguaranteed(
                      holding,
                      contract
                          .exits()
                          .interimReserve(policyMonth - 1, DayStage.SETTLED, holding.paying)));
      pay(
          PaymentKind.RESERVE_EXPENSE,
          month + months - 1,
          month - 1,
          staying * lives.entitled(),
          share * reserve);
    }
    holdings.forEach(holding -> investment.charge(holding, policyMonth + months - 1, months));
  }

  /** Counts and pays the claims since they were last counted, with that time's expenses. */
  private void deathsAndSurrenders() {
    int months = month - counted;
    int paid = timing == ClaimTiming.MONTH_START ? month - 1 : month;
    double running = expenses.annual() * months / 12 * notLapsed();
    if (timing.monthly()) {
      pay(PaymentKind.MONTHLY_EXPENSE, month, month - 1, servedThen, running);
    } else {
      pay(PaymentKind.YEARLY_EXPENSE, month, month, servedThen, running);
    }

    double deaths = staying * (insuredThen - lives.insured());
    pay(PaymentKind.DEATH, month, paid, deaths, expected(h -> investment.onDeath(h, policyMonth)));
    pay(PaymentKind.DEATH_EXPENSE, month, paid, deaths, expenses.perClaim() * notLapsed());

    if (standing.surrendersIn(policyMonth, timing)) {
      double yearly = experience.decrements().surrenderRate(tariff, Contract.yearOf(policyMonth));
      double w = LifeFunctions.overMonths(yearly, months);
      double leaving = staying * lives.entitled() * w;
      pay(PaymentKind.SURRENDER, month, paid, leaving, w == 0 ? 0 : expected(this::surrenderValue));
      pay(PaymentKind.SURRENDER_EXPENSE, month, paid, leaving, expenses.perClaim() * notLapsed());
      staying *= 1 - w;
      if (tariff.dynamic()) {
        dynamicSurrenders(months, paid);
      }
    }
    counted = month;
    insuredThen = lives.insured();
    servedThen = staying * lives.served();
  }

  /**
   * Of those whom the ordinary rate has left, the extra rate takes more. The amounts hold the share
   * who go, since it may differ from one holding to the next.
   */
  private void dynamicSurrenders(int months, int paid) {
    DynamicSurrenders.Shock shock = experience.decrements().surrenders().onDynamic();
    double live = notLapsed();
    double all = 0;
    double values = 0;
    for (Holding holding : holdings) {
      double yearly = shock.apply(investment.extraSurrenderRate(holding, Contract.yearOf(month)));
      double leaving = holding.share * LifeFunctions.overMonths(yearly, months);
      all += leaving;
      values += leaving == 0 ? 0 : leaving * surrenderValue(holding);
      holding.share -= leaving;
    }
    double left = expected(holding -> 1);
    for (Holding holding : holdings) {
      holding.share /= left == 0 ? 1 : left;
    }
    double entitled = staying * lives.entitled();
    pay(PaymentKind.DYNAMIC_SURRENDER, month, paid, entitled, values);
    pay(
        PaymentKind.DYNAMIC_SURRENDER_EXPENSE,
        month,
        paid,
        entitled,
        all * expenses.perClaim() * live);
    staying *= left;
  }

  /** The interim reserve under monthly timing, and otherwise that just after the anniversary. */
  private double reserve(Holding holding) {
    return holding.amount(
        timing.monthly()
            ? contract.exits().interimReserve(policyMonth, DayStage.SETTLED, holding.paying)
            : contract.firstOrder().reserveAfter(policyMonth));
  }

  private double surrenderValue(Holding holding) {
    return investment.unguaranteed(
        holding, contract.exits().surrenderValue(policyMonth, DayStage.CLAIMS, holding.paying));
  }

  private void annuityOrMaturity() {
    double entitled = staying * lives.entitled();
    double due = contract.annuityDue(policyMonth);
    if (due != 0) {
      pay(PaymentKind.ANNUITY, month, month, entitled, due * expected(holding -> holding.insured));
    }
    if (contract.matures(policyMonth)) {
      double benefit = expected(holding -> investment.atMaturity(holding, policyMonth));
      pay(PaymentKind.MATURITY, month, month, entitled, benefit);
      pay(PaymentKind.MATURITY_EXPENSE, month, month, entitled, expenses.perClaim());
    }
  }

  /** Some of those still paying stop for good, and the others pay. */
  private void premium() {
    double due = contract.premiumDue(policyMonth);
    Holding payers = holdings.get(0);
    if (due == 0) {
      return;
    }
    if (stopping.ends(policyMonth)) {
      stop(1, DayStage.BEFORE_PREMIUM);
    }
    double insured = staying * lives.insured();
    double rate = LifeFunctions.overMonths(stopping.yearlyRate(), standing.gap());
    if (rate > 0) {
      double lapsing = contract.exits().lapsesUnpaid() ? payers.share * rate : 0;
      pay(PaymentKind.LAPSE_EXPENSE, month, month, insured, lapsing * expenses.perClaim());
      stop(rate, DayStage.BEFORE_PREMIUM);
    }
    double paid = payers.share * payers.premiumLevel * due;
    Policy policy = standing.policy();
    // A premium on an anniversary belongs to the year that it opens.
    double costs = expenses.shareOfPremium(policyMonth / 12 + 1);
    pay(PaymentKind.PREMIUM, month, month, insured, paid * experience.premiumOf(policy));
    pay(PaymentKind.PREMIUM_EXPENSE, month, month, insured, paid * policy.gross() * costs);
    payers.insured += contract.bought(policyMonth);
  }

  private void stop(double rate, DayStage stage) {
    ExitValues exits = contract.exits();
    holdings.add(
        holdings
            .get(0)
            .stop(
                rate,
                exits.paidUpSum(policyMonth, stage),
                exits.paidUpDeathAmount(policyMonth, stage)));
  }

  /** Term cover that stops paying has lapsed. */
  private double notLapsed() {
    return contract.exits().lapsesUnpaid() ? holdings.get(0).share : 1;
  }

  private double expected(ToDoubleFunction<Holding> amount) {
    double sum = 0;
    for (Holding holding : holdings) {
      sum += holding.share * amount.applyAsDouble(holding);
    }
    return sum;
  }

  private void pay(PaymentKind kind, int step, int paidIn, double probability, double amount) {
    double factor = kind.leg() == Leg.EXPENSE ? experience.expenseFactor() : 1;
    if (probability != 0 && amount * factor != 0) {
      double index = kind.inflates() ? StrictMath.pow(1 + inflation, paidIn / 12.0) : 1;
      payments.add(new ExpectedPayment(kind, step, paidIn, probability, amount * factor * index));
    }
  }
}
