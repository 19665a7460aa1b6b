package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.capital.RiskCapital;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.revaluation.SolvencyResults.BridgeStep;
import org.riserva.engine.revaluation.SolvencyResults.TariffValue;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.Aggregation;
import org.riserva.engine.solvency.MeasuresImpact;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.Beyond;
import org.riserva.engine.template.Templates;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.reinsurance.Cessions;

/**
 * Plans the standard formula under the 2016 rules, under each step from them to those of 2027, and
 * without the volatility adjustment. What these variants have in common is valued once.
 */
public final class SolvencyAnalysis {
  private static final Set<Change> CURVE_CHANGES =
      EnumSet.of(Change.EXTRAPOLATION, Change.VOLATILITY_ADJUSTMENT, Change.INTEREST_SHOCKS);

  private final Plan plan;
  private final SolvencyInputs inputs;
  private final String currency;
  private final Cessions cessions;
  private final Elsewhere elsewhere;
  private final @Nullable Holdings holdings;
  private final Map<Valued, Liabilities> liabilities = new HashMap<>();
  private final Map<Change, Variant> steps = new EnumMap<>(Change.class);
  private final Variant inForce;
  private final Variant parallel;
  private final Products products;
  private final @Nullable Variant withoutAdjustment;
  private final @Nullable Variant withoutPhaseIn;

  /** The rules in force without any phase-in, and then also without any volatility adjustment. */
  private final Variant unphased;

  private final Variant unadjusted;
  private final @Nullable OwnAdjustment ownAdjustment;
  private final RiskFreeTerms terms;

  private record Valued(MarketScenario scenario, LifeShocks shocks) {}

  /** The risk margin rests on the {@code basic} curves and on the {@code buyer}'s values. */
  private record Variant(
      RuleSet rules,
      RiskFree curves,
      Liabilities policies,
      @Nullable MarketRevaluation market,
      RiskFree basic,
      Liabilities buyer) {}

  /** Measures the insurer's own volatility adjustment first, if the bundle asks for one. */
  public SolvencyAnalysis(Plan plan, SolvencyInputs inputs, String currency) {
    this(plan, inputs, currency, OwnAdjustment.of(plan.book(), inputs, currency, plan.workers()));
  }

  /** With that adjustment at hand. */
  public SolvencyAnalysis(
      Plan plan, SolvencyInputs inputs, String currency, @Nullable OwnAdjustment own) {
    ownAdjustment = own;
    terms = terms(inputs, own);
    this.plan = plan;
    this.inputs = inputs;
    this.currency = currency;
    cessions = new Cessions(inputs.provisions().treaties());
    Book book = plan.book();
    List<Asset> assets = inputs.assets();
    holdings =
        assets == null
            ? null
            : new Holdings(
                assets,
                plan.tariffsInUse(),
                inputs.provisions().supplied(),
                book,
                plan.workers().threads());

    RuleSet rules = RuleSet.of(Regime.RULES_2016, inputs.overrides());
    Variant first = variant(rules, curves(rules));
    Variant last = first;
    for (Change change : Change.values()) {
      rules = rules.adopting(change);
      last = variant(rules, CURVE_CHANGES.contains(change) ? curves(rules) : last.curves());
      steps.put(change, last);
    }
    boolean reviewed = Regime.inForceOn(book.date()) == Regime.RULES_2027;
    inForce = reviewed ? last : first;
    parallel = reviewed ? first : last;
    withoutAdjustment =
        inForce.curves().volatilityAdjustment() == 0
            ? null
            : variant(inForce.rules(), inForce.basic());

    withoutPhaseIn =
        terms.phasesIn()
            ? variant(
                rules,
                RiskFree.of(
                    rules,
                    book.market().curve(),
                    terms.withoutPhaseIn(),
                    book.date(),
                    currency,
                    true))
            : null;
    unphased = reviewed && withoutPhaseIn != null ? withoutPhaseIn : inForce;
    unadjusted =
        withoutAdjustment == null
            ? unphased
            : (unphased.equals(inForce) ? withoutAdjustment : variant(rules, unphased.basic()));

    products = new Products(plan, inForce.policies());
    elsewhere = new Elsewhere(inputs.provisions().supplied(), inForce.curves());
    inForce.policies().splitPayments();
    inForce.policies().valueFutureProfits();
    parallel.policies().valueFutureProfits();
    Split central = inForce.policies().central();
    plan.column("best_estimate", central::value);
    plan.column("best_estimate_guaranteed", central::guaranteed);
    plan.column("best_estimate_discretionary", p -> central.value(p) - central.guaranteed(p));
  }

  /** Adds the columns that split each policy's best estimate: benefits + expenses − premiums. */
  public void addLegColumns() {
    Measure full = inForce.policies().central().full();
    plan.column("best_estimate_premiums", p -> p.leg(full, Leg.PREMIUM));
    plan.column("best_estimate_benefits", p -> p.benefits(full));
    plan.column("best_estimate_expenses", p -> p.leg(full, Leg.EXPENSE));
  }

  /** The market of the best estimate under the rules in force. */
  public MarketScenario scenario() {
    return inForce.policies().scenario();
  }

  /** Each tariff's expected payments under the rules in force. */
  public List<TariffCashFlows> cashFlows(Totals totals) {
    return plan.tariffsInUse().stream()
        .map(
            tariff ->
                new TariffCashFlows(
                    tariff.name(), inForce.policies().cashFlows(totals.in(tariff)).periods()))
        .toList();
  }

  /**
   * The curve of the best estimate: that of the rules in force, with any volatility adjustment. It
   * is the book's own only where no extrapolation or adjustment is asked for.
   */
  public static Curve bestEstimateCurve(Book book, SolvencyInputs inputs, String currency) {
    Regime regime = Regime.inForceOn(book.date());
    OwnAdjustment own =
        regime == Regime.RULES_2027
            ? OwnAdjustment.of(book, inputs, currency, Workers.SINGLE)
            : null;
    RuleSet rules = RuleSet.of(regime, inputs.overrides());
    return RiskFree.of(
            rules, book.market().curve(), terms(inputs, own), book.date(), currency, true)
        .adjusted()
        .curve();
  }

  private static RiskFreeTerms terms(SolvencyInputs inputs, @Nullable OwnAdjustment own) {
    return own == null ? inputs.riskFree() : inputs.riskFree().withAdjustment2027(own.total());
  }

  /**
   * Reads the plan's totals.
   *
   * @param model the internal model's capitals on the policies alone
   * @param firstOrder the first-order reserve, which that model's required capital adds to
   */
  public SolvencyResults results(
      Totals totals, RealWorld realWorld, RiskCapital model, double firstOrder) {
    Map<LineOfBusiness, Double> deductions = inputs.provisions().deductions(plan.book().date());
    StandardFormula standard = formula(inForce, totals, deductions);
    StandardFormula undeducted =
        deductions.isEmpty() ? standard : formula(inForce, totals, Map.of());
    List<BridgeStep> bridge = new ArrayList<>();
    steps.forEach(
        (change, step) ->
            bridge.add(new BridgeStep(change, Headline.of(formula(step, totals, deductions)))));
    List<Tariff> tariffs = plan.tariffsInUse();
    boolean linked = tariffs.stream().anyMatch(tariff -> tariff.product().linked());
    return new SolvencyResults(
        standard,
        formula(parallel, totals, deductions),
        new SolvencyResults.Supplement(
            tariffs.stream().map(tariff -> value(tariff, totals.in(tariff))).toList(),
            bridge,
            withoutAdjustment == null
                ? null
                : Headline.of(formula(withoutAdjustment, totals, deductions)),
            holdings == null
                ? null
                : ModelNetOfAssets.of(plan.book(), realWorld, holdings, model, firstOrder),
            Templates.of(standard, plan.book().date(), beyond(standard, totals, deductions)),
            Notes.of(inputs, holdings, currency, linked),
            new MeasuresImpact(
                MeasuresImpact.Step.of(standard),
                MeasuresImpact.Step.of(undeducted),
                MeasuresImpact.Step.of(
                    withoutAdjustment == null
                        ? undeducted
                        : formula(withoutAdjustment, totals, Map.of()))),
            ownAdjustment,
            withoutPhaseIn == null
                ? null
                : Headline.of(formula(withoutPhaseIn, totals, deductions)),
            holdings == null
                ? null
                : InvestmentSummary.of(holdings, inForce.curves(), plan.book().date(), currency)));
  }

  /** S.22.01 takes any phase-in away first, so its later steps are without that too. */
  private Beyond beyond(
      StandardFormula standard, Totals totals, Map<LineOfBusiness, Double> deductions) {

    Beyond.Steps impact = null;
    Provisions provisions = null;
    if (!unadjusted.equals(inForce)
        || deductions.values().stream().anyMatch(deduction -> deduction != 0)) {
      StandardFormula bare = formula(unadjusted, totals, Map.of());
      provisions = withoutAdjustment == null ? null : bare.provisions();
      impact =
          new Beyond.Steps(
              MeasuresImpact.Step.of(standard),
              MeasuresImpact.Step.of(formula(unphased, totals, deductions)),
              MeasuresImpact.Step.of(formula(unphased, totals, Map.of())),
              MeasuresImpact.Step.of(bare));
    }
    return new Beyond(products.results(totals), provisions, impact);
  }

  private RiskFree curves(RuleSet rules) {
    Book book = plan.book();
    return RiskFree.of(rules, book.market().curve(), terms, book.date(), currency, true);
  }

  private Variant variant(RuleSet rules, RiskFree curves) {
    Liabilities policies = liabilities(rules, curves);
    RiskFree basic = curves.withoutAdjustment();
    Liabilities buyer = liabilities(rules, basic);
    buyer.projectCharges();
    if (holdings == null) {
      return new Variant(rules, curves, policies, null, basic, buyer);
    }
    MarketShocks shocks =
        new MarketShocks(rules, curves, holdings, inputs, plan.book().date(), currency);
    return new Variant(
        rules,
        curves,
        policies,
        new MarketRevaluation(
            plan,
            policies,
            holdings,
            shocks,
            FundDefaults.of(rules, holdings, inputs, plan.tariffsInUse())),
        basic,
        buyer);
  }

  private Liabilities liabilities(RuleSet rules, RiskFree curves) {
    MarketScenario scenario = plan.central().withCurve(curves.adjusted().curve());
    LifeShocks life = LifeShocks.of(rules);
    return liabilities.computeIfAbsent(
        new Valued(scenario, life), key -> new Liabilities(plan, scenario, life, cessions));
  }

  private StandardFormula formula(
      Variant variant, Totals totals, Map<LineOfBusiness, Double> deductions) {
    RuleSet rules = variant.rules();
    Liabilities policies = variant.policies();
    Recoverables recoverables = policies.recoverables();
    Revaluation.Investments investments =
        variant.market() == null
            ? null
            : variant
                .market()
                .results(totals, recoverables == null ? null : recoverables.under(rules, inputs))
                .with(elsewhere.scenarios(rules, variant.curves()));
    Revaluation valued =
        new Revaluation(
            rules,
            variant.curves(),
            lines(policies, rules, variant.curves(), totals, variant.equals(inForce)),
            lines(variant.buyer(), rules, variant.basic(), totals, false),
            policies.cashFlows(totals).byYear(),
            investments);
    return Aggregation.of(valued, inputs, currency, deductions);
  }

  private List<Revaluation.Line> lines(
      Liabilities policies, RuleSet rules, RiskFree curves, Totals totals, boolean byYear) {
    List<Revaluation.Line> lines = new ArrayList<>(policies.lines(totals, rules, inputs, byYear));
    lines.addAll(elsewhere.lines(rules, curves, byYear));
    return lines;
  }

  private TariffValue value(Tariff tariff, Totals totals) {
    Split central = inForce.policies().central();
    return new TariffValue(tariff.name(), central.value(totals), central.guaranteed(totals));
  }
}
