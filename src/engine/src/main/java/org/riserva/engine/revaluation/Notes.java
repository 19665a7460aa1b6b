package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.SuppliedValues;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.market.Fund;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.solvency.SolvencyInputs;

/** Says what was assumed where a bundle is silent, and which simplifications touch it. */
final class Notes {
  private final SolvencyInputs inputs;
  private final List<String> notes = new ArrayList<>();

  private Notes(SolvencyInputs inputs) {
    this.inputs = inputs;
  }

  static List<String> of(
      SolvencyInputs inputs, @Nullable Holdings holdings, String currency, boolean linked) {
    Notes notes = new Notes(inputs);
    notes.curve(currency);
    notes.company(linked);
    if (holdings != null) {
      notes.funds(holdings);
      notes.assets(holdings.lookedThrough());
    }
    return notes.notes;
  }

  private void curve(String currency) {
    RiskFreeTerms terms = inputs.riskFree();
    RiskFreeTerms.Extrapolation asked = terms.extrapolation();
    add(
        asked == null,
        "Both rule sets use the curve as given, and the 2027 interest shocks "
            + (currency.equals("EUR")
                ? "are extrapolated beyond 20 years to the rules' own ultimate forward rate."
                : "apply at all its maturities.")
            + " The setting ultimate_forward_rate asks for extrapolation.");
    boolean sameAdjustment =
        asked == null
            ? terms.published() != null && terms.published().volatilityAdjustment() != 0
            : asked.adjustment2016() != 0 && asked.adjustment2016() == asked.adjustment2027();
    add(sameAdjustment, "Both rule sets use the same volatility adjustment.");
    add(
        asked != null
            && asked.adjustment2016() != 0
            && asked.adjustment2027() == 0
            && terms.spreads() == null,
        "The 2027 rules have no volatility adjustment here, since that of 2016 does not carry over. The setting risk_corrected_spread has it computed.");
    add(
        terms.published() != null && terms.liquidRates().isEmpty() && currency.equals("EUR"),
        "The 2027 rules read the rates beyond 20 years from EIOPA's extrapolated curve. The table liquid_rates gives the market's.");
  }

  private void company(boolean linked) {
    SolvencyInputs.Business business = inputs.business();
    add(
        business.earnedPremiums() == null || business.previousEarnedPremiums() == null,
        "The bundle lacks earned premiums, so the first year of the risk margin leaves out operational risk's measure on premiums.");
    add(
        linked && business.unitLinkedExpenses() == null,
        "The bundle lacks unit_linked_expenses, so the risk margin leaves out the operational risk"
            + " of linked business.");
    List<CounterpartyExposure> exposures = inputs.counterparties();
    if (exposures == null) {
      notes.add(
          inputs.provisions().treaties().isEmpty()
              ? "The bundle has no table counterparties, so there is taken to be no reinsurance, no"
                  + " derivative and no receivable."
              : "The bundle has no table counterparties, so there is taken to be no receivable.");
    } else {
      add(
          exposures.stream()
              .anyMatch(
                  exposure ->
                      exposure.kind() == CounterpartyExposure.Kind.REINSURANCE
                          && exposure.value() != 0),
          "Recoverables that the table counterparties gives keep their value under every shock, and give no relief. Those of the table treaties are revalued.");
    }
    SolvencyInputs.Supplied supplied = inputs.supplied();
    add(
        supplied.equals(SolvencyInputs.Supplied.NONE) && inputs.provisions().supplied().isEmpty(),
        "The bundle supplies no health, non-life, disability or revision charge, so there is none.");
    add(
        !inputs.provisions().supplied().isEmpty(),
        "Supplied provisions enter Solvency II only. The other reserves, Solvency I and the internal model cover the valued policies alone.");
    Accounts accounts = inputs.accounts();
    add(
        accounts != null
            && accounts.amount(Accounts.Item.SURPLUS_FUNDS) > 0
            && !inputs.provisions().surplusFundsProjected(),
        "The surplus funds are taken to lie outside the projected discretionary benefits. If those pay them out, the setting surplus_funds_in_provisions takes them out of the provisions.");
  }

  private void funds(Holdings holdings) {
    for (Fund fund : holdings.funds()) {
      String name = "The fund " + fund.name();
      if (!holdings.listsAssets(fund)) {
        notes.add(
            name
                + " lists no assets, so its return is shocked by its equity share and bond. "
                + (holdings.units(fund) > 0
                    ? "The units of its linked policies are taken to be held beside the listed"
                        + " assets."
                    : "Its policies answer each shock but no asset does, which can understate the"
                        + " market charges: list its assets."));
      } else {
        add(
            holdings.listedValue(fund) < 0.99 * holdings.units(fund),
            name + " lists assets worth less than the units of its linked policies.");
      }
    }
  }

  private void assets(List<Asset> assets) {
    Predicate<Predicate<Asset>> any = test -> assets.stream().anyMatch(test);
    add(
        inputs.accounts() != null && inputs.accounts().otherAssets().value() > 0,
        "Other assets are charged as type 2 default risk. List in assets any that bear market risk.");
    add(
        any.test(a -> a.instrument() instanceof SuppliedValues),
        "Derivatives and notes with supplied values move under the standard formula's shocks alone. The internal model and the further analyses hold them constant.");
    add(
        any.test(
            a ->
                a.issuer() == null
                    && a.type() != AssetType.INTANGIBLE
                    && a.type() != AssetType.MORTGAGE),
        "An asset with no issuer counts as a name of its own.");
    Double adjustment = inputs.symmetricAdjustment();
    double bound =
        RuleSet.of(Regime.RULES_2016, inputs.overrides()).value("equity.adjustment_bound");
    add(
        adjustment != null && Math.abs(adjustment) == bound,
        "The symmetric adjustment stands at its bound of 2016. Under the wider bounds of 2027 it"
            + " may be larger: give it before any bound.");
  }

  private void add(boolean applies, String note) {
    if (applies) {
      notes.add(note);
    }
  }
}
