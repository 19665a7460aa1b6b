package org.riserva.engine.solvency;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.CounterpartyExposure;

/**
 * What the standard formula needs beyond the policies and the market. Null stands for a table or a
 * setting that the bundle lacks.
 *
 * @param counterparties claims other than the cash among the assets
 * @param symmetricAdjustment before its bounds; absent only where no equity is shocked
 */
public record SolvencyInputs(
    @Nullable List<Asset> assets,
    @Nullable List<CounterpartyExposure> counterparties,
    @Nullable Accounts accounts,
    @Nullable Double symmetricAdjustment,
    Business business,
    Supplied supplied,
    List<ParameterOverride> overrides,
    RiskFreeTerms riskFree,
    ProvisionInputs provisions) {

  /** A bundle with none of these inputs. */
  public static final SolvencyInputs NONE =
      new SolvencyInputs(
          null,
          null,
          null,
          null,
          Business.UNKNOWN,
          Supplied.NONE,
          List.of(),
          RiskFreeTerms.AS_GIVEN);

  /** Without treaties, supplied provisions or deductions from them. */
  public SolvencyInputs(
      @Nullable List<Asset> assets,
      @Nullable List<CounterpartyExposure> counterparties,
      @Nullable Accounts accounts,
      @Nullable Double symmetricAdjustment,
      Business business,
      Supplied supplied,
      List<ParameterOverride> overrides,
      RiskFreeTerms riskFree) {
    this(
        assets,
        counterparties,
        accounts,
        symmetricAdjustment,
        business,
        supplied,
        overrides,
        riskFree,
        ProvisionInputs.NONE);
  }

  public SolvencyInputs {
    assets = assets == null ? null : List.copyOf(assets);
    counterparties = counterparties == null ? null : List.copyOf(counterparties);
    overrides = List.copyOf(overrides);
  }

  /**
   * Figures about the company as a whole.
   *
   * @param earnedPremiums gross, of the last twelve months, unit-linked business left out
   * @param previousEarnedPremiums the same for the twelve months before
   * @param unitLinkedExpenses of the last twelve months
   * @param futureTaxableProfit what the insurer can show that it would earn after the loss
   */
  public record Business(
      @Nullable Double earnedPremiums,
      @Nullable Double previousEarnedPremiums,
      @Nullable Double unitLinkedExpenses,
      @Nullable Double taxRate,
      double futureTaxableProfit,
      double capitalAddOn) {
    public static final Business UNKNOWN = new Business(null, null, null, null, 0, 0);
  }

  /** Charges calculated elsewhere, for risks that the valued policies do not carry. */
  public record Supplied(Charge health, Charge nonLife, Charge disability, Charge revision) {
    public static final Supplied NONE =
        new Supplied(Charge.NONE, Charge.NONE, Charge.NONE, Charge.NONE);
  }
}
