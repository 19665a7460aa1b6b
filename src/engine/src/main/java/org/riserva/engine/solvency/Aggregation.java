package org.riserva.engine.solvency;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.OwnFunds;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.ownfunds.Tiers;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.AssetClaims;
import org.riserva.engine.scr.BasicScr;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.DefaultLosses;
import org.riserva.engine.scr.LifeRisk;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.MarketRisk;
import org.riserva.engine.scr.MinimumCapital;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.scr.TaxAbsorption;
import org.riserva.engine.valuation.NotComputed;

/** Takes one rule set from the valued scenarios up to the ratios, as far as the inputs allow. */
public final class Aggregation {
  private final Revaluation valued;
  private final SolvencyInputs inputs;
  private final RuleSet rules;
  private final Underwriting underwriting;
  private final Provisions provisions;
  private final Gaps gaps;

  private Aggregation(
      Revaluation valued,
      SolvencyInputs inputs,
      String currency,
      Map<LineOfBusiness, Double> deductions) {
    this.valued = valued;
    this.inputs = inputs;
    this.rules = valued.rules();
    this.underwriting = new Underwriting(rules, valued.lines(), inputs);
    this.provisions =
        underwriting.provisions(new SharedMargin(valued, inputs), valued.cashFlows(), deductions);
    boolean linked =
        valued.lines().stream().anyMatch(line -> line.value().line() == LineOfBusiness.UNIT_LINKED);
    this.gaps = Gaps.of(inputs, rules, currency, linked);
  }

  /** Takes the transitional deduction from each line's provisions. */
  public static StandardFormula of(
      Revaluation valued,
      SolvencyInputs inputs,
      String currency,
      Map<LineOfBusiness, Double> deductions) {
    return new Aggregation(valued, inputs, currency, deductions).result();
  }

  /** The inputs for want of which a close would have no SCR, MCR or own funds. */
  public static List<String> lacking(
      SolvencyInputs inputs, LocalDate date, String currency, boolean linkedBusiness) {
    RuleSet rules = RuleSet.of(Regime.inForceOn(date), inputs.overrides());
    Gaps gaps = Gaps.of(inputs, rules, currency, linkedBusiness);
    return Stream.concat(gaps.mcr().stream(), gaps.balanceSheet().stream()).distinct().toList();
  }

  private StandardFormula result() {
    Revaluation.Investments investments = valued.investments();
    LifeRisk life = underwriting.life();
    List<Scenario> scenarios = new ArrayList<>(underwriting.scenarios());
    MarketRisk market = null;
    BalanceSheet sheet = null;
    Requirement requirement = null;
    if (investments != null) {
      scenarios.addAll(investments.scenarios());
      market = MarketRisk.of(rules, investments.scenarios());
      sheet = gaps.balanceSheet().isEmpty() ? balanceSheet(investments) : null;
      requirement = requirement(life, market, sheet);
    }
    Double beforeAddOn = requirement == null ? null : requirement.beforeAddOn();
    Double scr = beforeAddOn == null ? null : beforeAddOn + inputs.business().capitalAddOn();
    MinimumCapital minimum = scr != null && gaps.mcr().isEmpty() ? minimumCapital(scr) : null;
    Double mcr = minimum == null ? null : minimum.total();
    Coverage coverage = sheet == null ? null : coverage(sheet, scr, mcr);
    Tiers forScr = coverage == null ? null : coverage.eligibleForScr();
    Tiers forMcr = coverage == null ? null : coverage.eligibleForMcr();
    List<NotComputed> reasons = gaps.reasons();
    Double scrRatio = ratio(forScr, scr, "scrRatio", reasons);
    Double mcrRatio = ratio(forMcr, mcr, "mcrRatio", reasons);
    return new StandardFormula(
        rules.regimeOf(Change.OTHER).label(),
        provisions.sum(line -> line.value().bestEstimate()),
        provisions.riskMargin().total(),
        requirement == null ? null : requirement.modules().total().gross(),
        scr,
        mcr,
        forScr == null ? null : forScr.total(),
        scrRatio,
        mcrRatio,
        life,
        market,
        provisions,
        requirement,
        minimum,
        coverage,
        scenarios,
        investments == null ? List.of() : investments.equities(),
        CurveSummary.of(valued.curves()),
        rules.parameters(),
        reasons);
  }

  private Requirement requirement(LifeRisk life, MarketRisk market, @Nullable BalanceSheet sheet) {
    List<CounterpartyExposure> exposures = new ArrayList<>(underwriting.exposures());
    double intangibles = 0;
    List<Asset> assets = requireNonNull(inputs.assets());
    Revaluation.Investments investments = requireNonNull(valued.investments());
    exposures.addAll(AssetClaims.of(rules, assets, investments.hedges(), investments.scenarios()));
    if (inputs.accounts() != null) {
      exposures.add(inputs.accounts().otherAssets());
    }
    List<Asset> held = Asset.lookedThrough(assets);
    for (Asset asset : held) {
      intangibles += asset.type() == AssetType.INTANGIBLE ? asset.marketValue() : 0;
    }
    DefaultLosses defaults = new DefaultLosses(rules, exposures);
    BasicScr modules =
        BasicScr.of(
            rules,
            market.total(),
            defaults.charge(held, investments.absorbedDefault()),
            life.total(),
            inputs.supplied().health(),
            inputs.supplied().nonLife(),
            intangibles);
    double bscr = modules.total().gross();
    double byProvisions = modules.absorptionByProvisions(provisions.netDiscretionary());
    OperationalRisk operational =
        gaps.operational().isEmpty()
            ? OperationalRisk.of(rules, underwriting.operationalVolumes(), bscr)
            : null;
    SolvencyInputs.Business business = inputs.business();
    TaxAbsorption byTax =
        operational != null && gaps.tax().isEmpty()
            ? TaxAbsorption.of(
                requireNonNull(business.taxRate()),
                bscr + byProvisions + operational.total(),
                sheet == null ? 0 : sheet.netDeferredTaxLiability(),
                business.futureTaxableProfit())
            : null;
    return new Requirement(
        defaults.risk(), modules, byProvisions, operational, byTax, business.capitalAddOn());
  }

  private BalanceSheet balanceSheet(Revaluation.Investments investments) {
    Map<Position, Double> positions = new EnumMap<>(Position.class);
    positions.putAll(investments.positions());
    for (CounterpartyExposure exposure : counterparties()) {
      // A line has its own recoverables.
      if (provisions.lines().stream().noneMatch(line -> line.value().line() == exposure.line())) {
        Position position = Position.of(exposure);
        positions.merge(position, (position.isAsset() ? 1 : -1) * exposure.value(), Double::sum);
      }
    }
    for (Provisions.Line line : provisions.lines()) {
      Position.OfLine at = Position.of(line.value().line());
      Provisions.Parts parts = line.parts();
      positions.merge(
          at.bestEstimate(), line.value().bestEstimate() - parts.offBestEstimate(), Double::sum);
      positions.merge(at.riskMargin(), line.riskMargin() - parts.offRiskMargin(), Double::sum);
      positions.merge(at.recoverables(), line.recoverables(), Double::sum);
    }
    // Without a tax rate the books give deferred tax themselves, or there is no balance sheet.
    return BalanceSheet.of(
        positions,
        accounts(),
        requireNonNullElse(inputs.business().taxRate(), 0.0),
        inputs.business().futureTaxableProfit());
  }

  private MinimumCapital minimumCapital(double scr) {
    return MinimumCapital.of(
        rules,
        MinimumVolumes.life(provisions),
        MinimumVolumes.nonLife(rules, provisions, inputs.provisions().supplied()),
        scr);
  }

  private Coverage coverage(BalanceSheet sheet, @Nullable Double scr, @Nullable Double mcr) {
    OwnFunds funds = OwnFunds.of(sheet, accounts());
    return new Coverage(
        sheet,
        funds,
        scr == null ? null : funds.eligibleForScr(rules, scr),
        mcr == null ? null : funds.eligibleForMcr(rules, mcr));
  }

  private static @Nullable Double ratio(
      @Nullable Tiers eligible, @Nullable Double required, String key, List<NotComputed> reasons) {
    if (eligible == null || required == null) {
      return null;
    }
    if (required == 0) {
      reasons.add(new NotComputed(key, "the requirement is zero"));
      return null;
    }
    return eligible.total() / required;
  }

  private List<CounterpartyExposure> counterparties() {
    return requireNonNullElse(inputs.counterparties(), List.of());
  }

  private Accounts accounts() {
    return requireNonNull(inputs.accounts());
  }
}
