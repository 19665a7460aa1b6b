package org.riserva.engine.fairprice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.fairprice.FairPricing.Specimen;
import org.riserva.engine.fairprice.FairPricing.TariffFairness;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.InterestModel;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;

/**
 * Applies the closed form to each participating tariff, as Bacinello's conclusion proposes: with
 * this year's rate and volatility. A tariff's minimum rate takes the place of the technical rate in
 * the fairness relation, since the technical rate cancels out of it.
 */
public final class FairPricingAnalysis {
  private static final int AGE = 40;
  private static final int TERM = 20;
  private static final double SUM_INSURED = 100_000;

  private final Plan plan;
  private final Sum invested;
  private final double rate;

  public FairPricingAnalysis(Plan plan) {
    this.plan = plan;
    Measure traditional = ReserveBases.on(plan).traditional();
    invested = plan.sum(policy -> Math.max(0, policy.value(traditional)));
    rate = -StrictMath.log(plan.book().market().curve().discount(1));
  }

  public FairPricing results(Totals totals) {
    List<TariffFairness> tariffs = new ArrayList<>();
    for (Tariff tariff : plan.tariffsInUse()) {
      Participation share = tariff.terms().interest().participation();
      if (share != null) {
        tariffs.add(of(tariff, share, totals.in(tariff).of(invested)));
      }
    }
    return new FairPricing(rate, List.copyOf(tariffs));
  }

  private TariffFairness of(Tariff tariff, Participation share, double reserve) {
    double minimum = tariff.terms().interest().minimumRate();
    boolean atBookValue = plan.book().market().bookFund(tariff.terms().fund()) != null;
    if (tariff.terms().interest().inflationLinked() || atBookValue) {
      String reason =
          atBookValue
              ? "the closed form is for a share in a market return, and this tariff is credited a book return"
              : "the closed form is for a share in a fund, and this tariff follows consumer prices";
      return new TariffFairness(
          tariff.name(),
          minimum,
          share.rate(),
          null,
          null,
          null,
          null,
          null,
          List.of(new NotComputed("fairParticipation", reason)));
    }
    FundYear year =
        new FundYear(
            rate, volatility(plan.book().market().fund(requireNonNull(tariff.terms().fund()))));
    Double retained = share.retainedRate();
    DoubleUnaryOperator excess =
        beta ->
            retained == null
                ? year.excessCost(minimum, beta)
                : year.excessCost(minimum, beta, retained);
    List<NotComputed> missing = new ArrayList<>();
    Double fair = null;
    if (excess.applyAsDouble(0) >= 0) {
      missing.add(
          new NotComputed(
              "fairParticipation",
              "the minimum rate is not below the one-year market rate, so even no participation would be too much"));
    } else if (retained != null && excess.applyAsDouble(1) < 0) {
      missing.add(
          new NotComputed(
              "fairParticipation",
              "the retained rate alone pays for the guarantee, even at full participation"));
    } else {
      fair = Fairness.root(excess, 1);
    }
    double put = year.put(minimum);
    double factor =
        (1 + excess.applyAsDouble(share.rate())) / (1 + tariff.terms().interest().technicalRate());
    Specimen specimen = specimen(tariff, factor, put, missing);
    return new TariffFairness(
        tariff.name(),
        minimum,
        share.rate(),
        year.volatility(),
        fair,
        put,
        put * reserve,
        specimen,
        List.copyOf(missing));
  }

  /**
   * The volatility of the fund over the coming year, measured against the one-year bond, which is
   * the one that prices a one-year option when rates move. The equity brings σ, and the bonds bring
   * B times the volatility of the rate at its expected level, falling as the rate rises. Given
   * scenarios show their own.
   */
  private double volatility(Fund fund) {
    Market market = plan.book().market();
    if (plan.book().simulation().given() != null) {
      return plan.statistics().source().logDeviations(fund, plan.central().rateStart())[12];
    }
    InterestModel rates =
        requireNonNull(market.rates(), "a participating tariff needs a rate model");
    Equity index = Objects.requireNonNullElse(market.equity(), new Equity(0, 0));
    double equity = fund.equityShare() * index.volatility();

    double variance = 0;
    for (int month = 0; month < 12; month++) {
      double time = (month + 0.5) / 12;
      double bond = bonds(rates, fund, time, 0);
      variance += (equity * equity + bond * bond - 2 * index.correlation() * equity * bond) / 12;
      for (int motion = 1; motion < rates.factors().size(); motion++) {
        double own = bonds(rates, fund, time, motion);
        variance += own * own / 12;
      }
    }
    return Math.sqrt(Math.max(0, variance));
  }

  /**
   * The fall of the fund's bonds against the one-year bond, per unit of one of the rates' motions.
   */
  private static double bonds(InterestModel rates, Fund fund, double time, int motion) {
    double fall = 0;
    for (int index = 0; index < rates.factors().size(); index++) {
      ShortRateModel factor = rates.factors().get(index);
      double held = (1 - fund.equityShare()) * factor.sensitivity(fund.bondDuration());
      double volatility = factor.volatilityAt(factor.expected(time));
      fall += (held - factor.sensitivity(1 - time)) * volatility * rates.loading(index, motion);
    }
    return fall;
  }

  private @Nullable Specimen specimen(
      Tariff tariff, double factor, double put, List<NotComputed> missing) {
    if (tariff.product() != Product.ENDOWMENT
        || (tariff.terms().premiumType() != PremiumType.SINGLE
            && tariff.terms().premiumType() != PremiumType.INDEXED)) {
      missing.add(
          new NotComputed(
              "specimen",
              "the closed form of the premiums is for endowments with single or indexed premiums"));
      return null;
    }
    MortalityTable table = tariff.terms().firstOrder();
    Sex sex = table.covers(Sex.MALE) ? Sex.MALE : Sex.FEMALE;
    Life life = new Life(sex, plan.book().date().getYear() - AGE, AGE);
    if (table.firstAge(life) > AGE || table.lastAge(life) < AGE + TERM) {
      missing.add(
          new NotComputed(
              "specimen",
              "table %s does not cover the ages %s to %s"
                  .formatted(table.name(), AGE, AGE + TERM)));
      return null;
    }
    double[] deathRates = new double[TERM];
    Arrays.setAll(deathRates, t -> table.deathRate(life, t + 1));
    return new Specimen(
        sex,
        AGE,
        TERM,
        SUM_INSURED,
        FairPremiums.of(
            tariff.terms().interest().technicalRate(), factor, put, SUM_INSURED, deathRates));
  }
}
