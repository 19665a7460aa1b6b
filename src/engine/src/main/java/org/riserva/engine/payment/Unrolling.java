package org.riserva.engine.payment;

import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DayStage;
import org.riserva.engine.contract.Expenses;
import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.SolvencyTerms;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.mortality.LifeFunctions;

/** Rolls a contract once through its steps, and writes down each payment. */
final class Unrolling {
  /** Tranches are differences of sums insured, and so have about this rounding relative to them. */
  private static final double ROUNDING = 1e-14;

  private final Payments payments;
  private final boolean workings;
  private final boolean covered;
  private final Timeline timeline;
  private final Contract contract;
  private final Standing standing;
  private final Terms terms;
  private final Expenses expenses;
  private final Holders holders;
  private final int today;
  private final boolean reserveCosts;
  private final boolean surrenders;
  private final boolean floored;
  private final double stopRate;

  Unrolling(Payments payments, Payments.Extras extras) {
    this.payments = payments;
    workings = extras == Payments.Extras.WORKINGS;
    covered = extras == Payments.Extras.COVER;
    timeline = payments.timeline();
    contract = payments.contract();
    standing = contract.standing();
    terms = standing.terms();
    expenses = standing.tariff().assumptions().expenses();
    holders = new Holders(payments);
    today = standing.today();
    reserveCosts = expenses.onReserve() != 0 || expenses.commissionOnReserve().any();
    surrenders = standing.tariff().assumptions().behaviour().surrenderRates().any() || workings;
    floored =
        Contract.hasFloor(standing)
            || terms.link().annualGuarantee()
            || terms.link().riskCharge() != 0;
    stopRate = LifeFunctions.overMonths(payments.stopping().yearlyRate(), standing.gap());
  }

  void run() {
    if (payments.stopping().atOnce() && standing.premiumsDue()) {
      holders.stop(1, today, DayStage.SETTLED);
    }
    int from = today;
    int yearStart = today;
    for (int step = 1; step <= payments.steps() && !lapsed(); step++) {
      int month = today + timeline.month(step);
      boolean yearEnds = month % 12 == 0 || step == payments.steps();
      open(step, from, month);
      if (timeline.timing().monthly()) {
        expense(PaymentKind.MONTHLY_EXPENSE, step, expenses.annual() / 12);
        claims(step, month);
      }
      if (month % 12 == 0 && terms.participating()) {
        holders.readjust(month / 12 - standing.duration(), contract.notReadjusted(month));
      }
      if (yearEnds && !timeline.timing().monthly()) {
        expense(PaymentKind.YEARLY_EXPENSE, step, expenses.annual() * (month - yearStart) / 12);
        claims(step, month);
        yearStart = month;
      }
      survival(step, month);
      premium(step, month);
      if (workings && yearEnds && step < payments.steps()) {
        pay(PaymentKind.RESERVE_HELD, step, contract.firstOrder().reserveAfter(month));
      }
      if (covered && step < payments.steps()) {
        cover(step, month);
      }
      from = month;
    }
    double rounding = ROUNDING * Math.max(contract.insuredToday(), contract.initialSumInsured());
    payments.tranches(Quantity.ACCOUNT).close(rounding);
    payments.tranches(Quantity.PAYERS_ACCOUNT).close(rounding);
  }

  private boolean lapsed() {
    return holders.paying() == 0 && terms.plainCover();
  }

  private void open(int step, int from, int to) {
    if (terms.product().linked()) {
      holders.invest();
    }
    if (reserveCosts) {
      double share = expenses.shareOfReserve(Contract.yearOf(to)) * (to - from) / 12;
      payments.add(PaymentKind.RESERVE_EXPENSE, step, interimReserve(from).times(share));
    }
    int date = today + 12 * Contract.yearOf(from - today);
    if (date > today
        && date < Math.min(to, standing.lastSurrender())
        && (!payments.stopping().atOnce() || valuedAsPaidUp())) {
      double kept = 1 - LifeFunctions.overMonths(terms.link().managementFee(), date - from);
      payments.add(
          PaymentKind.SURRENDER_VALUE, step, surrenderValue(date, DayStage.SETTLED).times(kept));
    }
  }

  private boolean valuedAsPaidUp() {
    return standing.tariff().assumptions().solvency().boundary()
        == SolvencyTerms.Boundary.PAID_PREMIUMS;
  }

  private void claims(int step, int month) {
    pay(PaymentKind.DEATH, step, contract.onDeath(month));
    if (floored) {
      payments.add(PaymentKind.DEATH, step, Quantity.FLOOR, 1);
    }
    expense(PaymentKind.DEATH_EXPENSE, step, expenses.perClaim());
    if (surrenders && month <= standing.lastSurrender()) {
      payments.add(PaymentKind.SURRENDER, step, surrenderValue(month, DayStage.CLAIMS));
      expense(PaymentKind.SURRENDER_EXPENSE, step, expenses.perClaim());
    }
    if (standing.tariff().dynamic() && standing.surrendersIn(month, timeline.timing())) {
      payments.add(PaymentKind.DYNAMIC_SURRENDER, step, surrenderValue(month, DayStage.CLAIMS));
      expense(PaymentKind.DYNAMIC_SURRENDER_EXPENSE, step, expenses.perClaim());
    }
  }

  /** The interim reserve at the end of the fund's year, or else that of its anniversary. */
  private void cover(int step, int month) {
    if (timeline.timing().monthly() && (month - today) % 12 == 0) {
      payments.add(PaymentKind.RESERVE_COVERED, step, interimReserve(month));
    } else if (!timeline.timing().monthly() && month % 12 == 0) {
      pay(PaymentKind.RESERVE_COVERED, step, contract.firstOrder().reserveAfter(month));
    }
  }

  private void survival(int step, int month) {
    double annuity = contract.annuityDue(month);
    if (annuity != 0) {
      pay(PaymentKind.ANNUITY, step, Formula.ofInsured(annuity));
    }
    if (contract.matures(month)) {
      pay(PaymentKind.MATURITY, step, Formula.ofInsured(1));
      payments.add(PaymentKind.MATURITY, step, Quantity.FLOOR, floored ? 1 : 0);
      expense(PaymentKind.MATURITY_EXPENSE, step, expenses.perClaim());
    }
    if (workings) {
      pay(PaymentKind.SUM_INSURED, step, Formula.ofInsured(1));
    }
  }

  private void premium(int step, int month) {
    double due = contract.premiumDue(month);
    if (due == 0 || holders.paying() == 0) {
      return;
    }
    if (payments.stopping().ends(month)) {
      holders.stop(1, month, DayStage.BEFORE_PREMIUM);
      return;
    }
    if (stopRate > 0) {
      stop(step, month);
    }
    Amount paid = holders.expected(new Formula(0, due, 0));
    payments.add(PaymentKind.PREMIUM, step, paid);
    double costs = standing.policy().gross() * expenses.shareOfPremium(month / 12 + 1);
    if (costs != 0) {
      payments.add(PaymentKind.PREMIUM_EXPENSE, step, paid.times(costs));
    }
    double bought = contract.bought(month);
    if (bought != 0) {
      holders.buy(bought);
    }
  }

  private void stop(int step, int month) {
    double stopping = holders.paying() * stopRate;
    if (contract.exits().lapsesUnpaid()) {
      payments.add(PaymentKind.LAPSE_EXPENSE, step, Quantity.MONEY, stopping * expenses.perClaim());
    }
    if (workings) {
      Formula released = contract.exits().releasedByStopping(month, DayStage.BEFORE_PREMIUM);
      payments.add(PaymentKind.RESERVE_RELEASED, step, holders.ofPayer(released).times(stopping));
    }
    holders.stop(stopRate, month, DayStage.BEFORE_PREMIUM);
  }

  private Amount surrenderValue(int month, DayStage stage) {
    Formula ofPayers = contract.exits().surrenderValue(month, stage, true);
    return holders.paying() == 1
        ? holders.expected(ofPayers)
        : holders.expected(ofPayers, contract.exits().surrenderValue(month, stage, false));
  }

  private Amount interimReserve(int month) {
    Formula ofPayers = contract.exits().interimReserve(month, DayStage.SETTLED, true);
    return holders.paying() == 1
        ? holders.expected(ofPayers)
        : holders.expected(
            ofPayers, contract.exits().interimReserve(month, DayStage.SETTLED, false));
  }

  private void pay(PaymentKind kind, int step, Formula formula) {
    payments.add(kind, step, holders.expected(formula));
  }

  /** An amount for each policy, but for those that have lapsed unpaid. */
  private void expense(PaymentKind kind, int step, double amount) {
    double live = contract.exits().lapsesUnpaid() ? holders.paying() : 1;
    payments.add(kind, step, Quantity.MONEY, amount * live);
  }
}
