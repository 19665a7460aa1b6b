package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.engine.regulation.Change;
import org.riserva.engine.revaluation.Headline;
import org.riserva.engine.revaluation.SolvencyResults.BridgeStep;
import org.riserva.engine.run.Results;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.Check;
import org.riserva.engine.template.Template;
import org.riserva.engine.valuation.NotComputed;

/** Which rules apply, what is left out without its input, and how the rule sets are bridged. */
class RuleSetsTest {
  @TempDir Path folder;

  private ClosedFormInsurer insurer() {
    return new ClosedFormInsurer(folder);
  }

  @Test
  void theFirstCloseAfter30January2027IsUnderTheReview() {
    Results december = insurer().close();
    Results january = insurer().replacing("settings", "2026-12-31", "2027-01-31").close();

    assertThat(december.standardFormula().rules()).isEqualTo("2016");
    assertThat(december.parallelRun().rules()).isEqualTo("2027");
    assertThat(january.standardFormula().rules()).isEqualTo("2027");
    assertThat(january.parallelRun().rules()).isEqualTo("2016");
  }

  @Test
  void withoutAssetsOnlyTheProvisionsAndLifeRiskAreGiven() {
    Results results = insurer().close();

    assertThat(results.standardFormula().market()).isNull();
    assertThat(results.standardFormula().bscr()).isNull();
    assertThat(results.notComputed())
        .contains(new NotComputed("standardFormula.market", "the bundle lacks the table assets"));
    assertThat(results.solvency2().templates().tables())
        .extracting(Template::code)
        .containsExactly("S.12.01", "S.13.01", "S.13.01", "S.13.01", "S.26.03");
  }

  @Test
  void withAssetsAloneTheScrNamesWhatItLacks() {
    StandardFormula result = insurer().withAssets().close().standardFormula();

    assertThat(result.bscr()).isEqualTo(insurer().complete().close().standardFormula().bscr());
    assertThat(result.scr()).isNull();
    assertThat(result.whyNot("scr"))
        .contains("earned_premiums", "unit_linked_expenses", "tax_rate", "balance");
  }

  @Test
  void theEuroFloorOfTheMcrIsNotTakenForAnotherCurrency() {
    ClosedFormInsurer swedish = insurer().complete().replacing("settings", "EUR", "SEK");
    assertThat(swedish.close().standardFormula().whyNot("mcr")).contains("mcr.absolute_floor");

    swedish.with("parameters", "parameter,value\nmcr.absolute_floor,44000000\n");
    assertThat(swedish.close().standardFormula().mcr()).isEqualTo(44e6);
  }

  @Test
  void anOverrideAppliesToItsRuleSetAlone() {
    Results results =
        insurer()
            .withAssets()
            .with("parameters", "parameter,key,rules,value\nCurrency.Shock,usd,2027,10%\n")
            .close();

    assertThat(results.standardFormula().market().net().currency()).isCloseTo(5e5, within(0.01));
    assertThat(results.parallelRun().market().net().currency()).isCloseTo(2e5, within(0.01));
  }

  @Test
  void aRuleSetAndAKeyMayBeWrittenWithZeroDecimals() {
    String overrides = "parameter,key,rules,value\ninterest.up,10.0,2016.0,0.45\n";
    Results results = insurer().with("parameters", overrides).close();

    assertThat(results.standardFormula().curve().points())
        .filteredOn(point -> point.maturity() == 10)
        .singleElement()
        .satisfies(point -> assertThat(point.up()).isCloseTo(0.03 * 1.45, within(1e-12)));
  }

  @Test
  void theBridgeMovesOnlyWhereAChangeBitesAndEndsAtTheParallelRun() {
    Results results =
        insurer()
            .complete()
            .replacing("settings", "symmetric_adjustment,0.01", "symmetric_adjustment,0.12")
            .adding("assets", "BAD,,loan,Debtor,EUR,100000,300000,,2027-12-31,6,,defaulted")
            .close();
    List<BridgeStep> steps = results.solvency2().bridge();
    Headline before = Headline.of(results.standardFormula());

    for (BridgeStep step : steps) {
      boolean idle =
          List.of(
                  Change.EXTRAPOLATION,
                  Change.VOLATILITY_ADJUSTMENT,
                  Change.CORRELATION,
                  Change.OTHER)
              .contains(step.change());
      assertThat(step.after().equals(before)).as("%s", step.change()).isEqualTo(idle);
      if (step.change() == Change.COST_OF_CAPITAL) {
        assertThat(step.after().riskMargin() / before.riskMargin())
            .isCloseTo(4.75 / 6, within(1e-12));
      }
      before = step.after();
    }
    assertThat(before).isEqualTo(Headline.of(results.parallelRun()));
  }

  @Test
  void theVolatilityAdjustmentComesWithTheResultAtZero() {
    Results results =
        insurer()
            .complete()
            .adding("settings", "ultimate_forward_rate,3.3%\nvolatility_adjustment_2016,0.2%")
            .close();
    StandardFormula plain = insurer().complete().close().standardFormula();
    Headline atZero = results.solvency2().withoutVolatilityAdjustment();

    assertThat(results.standardFormula().bestEstimate())
        .isCloseTo((100e6 * 1.0256 * 1.0256 + 20e6) / (1.032 * 1.032) + 10e6, within(1.0));
    assertThat(atZero.bestEstimate()).isCloseTo(plain.bestEstimate(), within(1.0));
    assertThat(atZero.scr()).isCloseTo(plain.scr(), within(1.0));
  }

  @Test
  void allTemplatesAreFilledAndPassTheirChecks() {
    var templates =
        insurer()
            .complete()
            .adding(
                "balance",
                "preference_shares,4000000,1\nancillary_funds,50000,3\nown_shares,1000,\n"
                    + "deferred_tax_assets,400000,\nforeseeable_dividends,7000,")
            .adding(
                "assets", "S,,equity_type2,Sub,,90000,,,,,,strategic\nI,,intangible,,,500,,,,,,")
            .with("charges", "risk,gross,net\nhealth,900,800\nrevision,50,\n")
            .with(
                "counterparties",
                """
                counterparty,type,value,line,credit_step
                Re,reinsurance,70000,other,1
                Re,reinsurance,3000,unit_linked,1
                bank,derivative,-4000,,2
                Agents,overdue_receivable,900,,
                """)
            .close()
            .solvency2()
            .templates();

    assertThat(templates.tables().stream().map(Template::code).distinct())
        .containsExactly(
            "S.02.01", "S.12.01", "S.13.01", "S.23.01", "S.25.01", "S.26.01", "S.26.02", "S.26.03",
            "S.26.06", "S.28.01");
    // The policy that is not linked carries no risk here, so it has no margin.
    assertThat(templates.checks())
        .hasSizeGreaterThan(150)
        .filteredOn(check -> !check.holds())
        .extracting(Check::id)
        .containsExactly("BV711");
  }
}
