package org.riserva.engine.projection;

import java.util.List;
import org.riserva.engine.contract.Behaviour;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.DynamicSurrenders;
import org.riserva.engine.contract.Formula;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.LinkTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.mortality.LifeFunctions;
import org.riserva.engine.pricing.Rule;

/** What a path does to a contract's amounts, under one {@link Rule}. */
final class Investment {
  private final Contract contract;
  private final Standing standing;
  private final InterestTerms interest;
  private final LinkTerms link;
  private final Rule rule;
  private final MarketPath path;
  private final boolean linked;
  private final boolean averaged;

  /** How far the minimum rate has raised the guaranteed amount since today. */
  private double floorGrowth = 1;

  Investment(Contract contract, Rule rule, MarketPath path) {
    this.contract = contract;
    this.rule = rule;
    this.path = path;
    standing = contract.standing();
    interest = standing.terms().interest();
    link = standing.terms().link();
    linked = standing.tariff().product().linked();
    averaged = link.index() == IndexLink.AVERAGE;
  }

  /** The policy as it stands today, after any jump of its fund. */
  Holding today() {
    Holding holding = new Holding();
    holding.insured = contract.insuredToday();
    holding.deathAmount = contract.deathAmountToday();
    // Today's units hold the running year's return, after the fee.
    holding.guaranteedUnits = holding.insured * path.atLastAnniversary() / kept(standing.month());
    if (holdsUnits()) {
      holding.insured *= path.level(0) * (rule == Rule.FULL ? contract.overIssuersPrice() : 1);
    }
    return holding;
  }

  /** Notes how a holding stands when a policy year begins with a month, or today. */
  void openYear(Holding holding, int policyMonth) {
    holding.openingUnits = holding.insured;
    holding.openingFloor = floorOnDeath(holding, policyMonth);
  }

  /** The units pay the policy fee and the risk charge of a period, as far as they can. */
  void charge(Holding holding, int policyMonth, int months) {
    if (holdsUnits()) {
      double onDeath = deathBenefit(holding, policyMonth, Rule.FULL);
      holding.insured -= contract.unitCharge(policyMonth, months).taken(holding.insured, onDeath);
    }
  }

  /** The units follow the fund through a month ahead, less the management fee. */
  void grow(Holding holding, int month) {
    if (holdsUnits()) {
      holding.insured *= path.level(month) / path.level(month - 1) * kept(1);
    }
  }

  /** An anniversary, so many months ahead, readjusts the contract. */
  void readjust(List<Holding> holdings, int month) {
    if (rule == Rule.TRADITIONAL) {
      return;
    }
    int year = (standing.today() + month) / 12;
    double earned = path.earned(month);
    floorGrowth *= 1 + interest.minimumRate();
    for (Holding holding : holdings) {
      if (averaged) {
        double reading = standing.policy().sumInsured() * path.level(month);
        holding.insured += (reading - holding.insured) / year;
      } else if (link.annualGuarantee() && rule != Rule.BASE) {
        double least = 1 + interest.minimumIn(year);
        double topUp = least - earned * kept(12);
        holding.insured +=
            holding.guaranteedUnits * (rule == Rule.FULL ? Math.max(0, topUp) : topUp);
      } else if (interest.participation() != null) {
        double rho = interest.readjustment(credited(interest.participation(), earned - 1, year));
        double notReadjusted = holding.premiumLevel * contract.notReadjusted(12 * year);
        holding.insured += (holding.insured - notReadjusted) * rho;
        holding.premiumLevel *= contract.indexed() ? 1 + rho : 1;
        holding.deathAmount *= contract.indexesDeathAmount() ? 1 + rho : 1;
      }
    }
  }

  /**
   * Gives d for a year ahead, from what the full rule credits less the benchmark at the year's
   * start. Month by month, policyholders in a market-value fund know only what the year before
   * credited. A linked policy's holders look at their units over their floor instead.
   */
  double extraSurrenderRate(Holding holding, int year) {
    Behaviour behaviour = standing.tariff().assumptions().behaviour();
    DynamicSurrenders dynamic = behaviour.dynamic();
    if (dynamic == null || rule == Rule.GUARANTEED || rule == Rule.TRADITIONAL) {
      return 0;
    }
    if (linked) {
      return behaviour.extraRate(holding.openingUnits, holding.openingFloor);
    }
    double credited = interest.technicalRate();
    Participation participation = interest.participation();
    if (participation != null) {
      boolean late = standing.terms().timing().monthly() && !path.atBookValue();
      double earned = late ? path.lastKnown(year) : path.earned(12 * year - standing.month());
      int policyYear = standing.duration() + (late ? Math.max(1, year - 1) : year);
      credited = Math.max(participation.share(earned - 1), interest.minimumIn(policyYear));
    }
    return behaviour.extraRate(credited - path.bondYield(year - 1, dynamic.benchmarkTerm()));
  }

  boolean atBookValue() {
    return path.atBookValue();
  }

  double onDeath(Holding holding, int policyMonth) {
    if (rule == Rule.TRADITIONAL) {
      return holding.amount(contract.reservedOnDeath(policyMonth));
    }
    if (rule == Rule.GUARANTEED && link.annualGuarantee()) {
      boolean toppedUp = !standing.terms().timing().monthly();
      return contract.onDeath(policyMonth).insured()
          * (toppedUp ? holding.insured : holding.guaranteedUnits);
    }
    return deathBenefit(holding, policyMonth, rule);
  }

  double atMaturity(Holding holding, int policyMonth) {
    return link.annualGuarantee()
        ? holding.insured
        : withFloor(holding.insured, contract.floor(policyMonth, floorGrowth), rule);
  }

  /** A surrender value or a reserve. Of a linked policy's, nothing is guaranteed. */
  double unguaranteed(Holding holding, Formula formula) {
    return linked && rule == Rule.GUARANTEED ? 0 : holding.amount(formula);
  }

  private double deathBenefit(Holding holding, int policyMonth, Rule under) {
    return withFloor(
        holding.amount(contract.onDeath(policyMonth)), floorOnDeath(holding, policyMonth), under);
  }

  private double floorOnDeath(Holding holding, int policyMonth) {
    double least = holding.amount(contract.leastOnDeath(policyMonth));
    return Math.max(least, contract.floor(policyMonth, floorGrowth));
  }

  private double withFloor(double amount, double floor, Rule under) {
    if (!linked) {
      return amount;
    }
    return switch (under) {
      case FULL -> Math.max(amount, floor);
      case GUARANTEED -> floor;
      case BASE, TRADITIONAL -> amount;
    };
  }

  private double credited(Participation participation, double fundReturn, int year) {
    return switch (rule) {
      case FULL -> Math.max(participation.share(fundReturn), interest.minimumIn(year));
      case BASE -> participation.share(fundReturn);
      case GUARANTEED -> interest.minimumIn(year);
      case TRADITIONAL -> interest.technicalRate();
    };
  }

  /** The traditional reserve keeps today's units as they are. */
  private boolean holdsUnits() {
    return linked && !averaged && rule != Rule.TRADITIONAL;
  }

  private double kept(int months) {
    return 1 - LifeFunctions.overMonths(link.managementFee(), months);
  }
}
