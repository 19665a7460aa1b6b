package org.riserva.engine.revaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.riserva.engine.contract.Product.ENDOWMENT;
import static org.riserva.engine.contract.Product.UNIT_LINKED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Bond;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.capital.RiskLosses;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.EquityHolding;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;
import org.riserva.engine.valuation.SureContract;
import org.riserva.engine.valuation.SureContract.Shock;

/**
 * Each market shock, from the assets through the funds to the policies. One fund lists 400,000 of
 * assets for an endowment and 100,000 of units; the other lists none for its 150,000 of units.
 */
class MarketShocksByHandTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final Fund LISTED = Offer.MIXED;
  private static final Fund UNLISTED = new Fund("UNLISTED", 0.6, 5, 0);
  private static final Market MARKET =
      new Market(
          Curve.flat(0.04),
          new Cir(0.2, 0.03, 0, 0.03),
          new Equity(0, 0),
          List.of(LISTED, UNLISTED, Offer.BONDS));
  private static final List<SureContract> BOOK =
      List.of(
          new SureContract(ENDOWMENT, 0, 100_000, 2, 0.01, 0.04, LISTED, 0),
          new SureContract(UNIT_LINKED, 0, 40_000, 2, 0.02, 0.1, LISTED, 0),
          new SureContract(UNIT_LINKED, 0, 20_000, 1, 0.02, 0.1, LISTED, 22_000),
          new SureContract(UNIT_LINKED, 0, 50_000, 3, 0.02, 0.1, UNLISTED, 0));
  private static final List<Asset> ASSETS =
      List.of(
          bond("State", AssetType.GOVERNMENT_BOND, Treatment.ORDINARY, "EUR", 200_000, 10),
          bond("Mill", AssetType.CORPORATE_BOND, Treatment.ORDINARY, "EUR", 100_000, 7),
          asset("Acme", LISTED.name(), AssetType.EQUITY_TYPE1, Treatment.ORDINARY, "USD", 60_000),
          asset("Tower", LISTED.name(), AssetType.PROPERTY, Treatment.ORDINARY, "EUR", 40_000),
          asset("Acme", null, AssetType.EQUITY_TYPE2, Treatment.STRATEGIC, "EUR", 10_000),
          asset("Road", null, AssetType.INFRASTRUCTURE_EQUITY, Treatment.ORDINARY, "EUR", 20_000),
          asset("Bank", null, AssetType.CASH, Treatment.ORDINARY, "EUR", 30_000));

  /** The symmetric adjustment is 2%, and the mill's bond has step 3 and a duration of 6. */
  @Test
  void aFallInAssetsReachesThePoliciesThroughTheirFund() {
    StandardFormula result = close(BOOK, ASSETS).standardFormula();

    assertFall(
        result,
        Risk.EQUITY_TYPE1,
        null,
        150_000,
        0.41 * 150_000,
        jumps(0.41 * 60_000, 1 - 0.6 * 0.41));
    assertFall(result, Risk.EQUITY_TYPE2, null, 10_000, 2200, jumps(0, 1));
    assertFall(
        result, Risk.INFRASTRUCTURE, null, 20_000, (0.3 + 0.77 * 0.02) * 20_000, jumps(0, 1));
    assertFall(result, Risk.PROPERTY, null, 40_000, 10_000, jumps(10_000, 1));
    assertFall(result, Risk.SPREAD, null, 300_000, 14_000, jumps(14_000, 1));
    assertFall(result, Risk.CURRENCY_UP, "USD", 60_000, -15_000, jumps(-15_000, 1));
    assertFall(result, Risk.CURRENCY_DOWN, "USD", 60_000, 15_000, jumps(15_000, 1));
    assertThat(result.equities())
        .extracting(EquityHolding::risk, EquityHolding::treatment, EquityHolding::value)
        .containsExactly(
            tuple(Risk.EQUITY_TYPE1, Treatment.ORDINARY, 150_000.0),
            tuple(Risk.EQUITY_TYPE2, Treatment.STRATEGIC, 10_000.0),
            tuple(Risk.INFRASTRUCTURE, Treatment.ORDINARY, 20_000.0));
  }

  /** Unguaranteed units are a fifth of the listed fund, so the base is 320,000 + 30,000. */
  @Test
  void concentrationLeavesOutWhatIsWhollyAtThePolicyholdersRisk() {
    StandardFormula result = close(BOOK, ASSETS).standardFormula();
    double mill = 0.27 * (80_000 - 0.015 * 350_000);
    double acme = 0.73 * (48_000 + 10_000 - 0.015 * 350_000);

    assertFall(result, Risk.CONCENTRATION, "Mill", 80_000, mill, jumps(mill, 1));
    assertFall(result, Risk.CONCENTRATION, "Acme", 58_000, acme, jumps(acme * 48 / 58, 1));
    assertThat(result.scenarios())
        .filteredOn(scenario -> scenario.risk() == Risk.CONCENTRATION)
        .extracting(Scenario::subject)
        .containsExactly("Mill", "Acme", "Road");
  }

  /** The shocks of Art. 166 and 167 at 1 to 5, 7 and 10 years. */
  @ParameterizedTest
  @CsvSource({"INTEREST_UP, 70 70 64 59 55 49 42", "INTEREST_DOWN, -75 -65 -56 -50 -46 -39 -31"})
  void interestMovesTheBondsTheFundsAndTheDiscounting(Risk risk, String percents) {
    Curve moved =
        LogLinearCurve.ofSpotRates(
            new double[] {1, 2, 3, 4, 5, 7, 10},
            Stream.of(percents.split(" ", -1))
                .mapToDouble(s -> 0.04 * (1 + Integer.parseInt(s) / 100.0))
                .toArray());
    DoubleUnaryOperator fall = years -> 1 - moved.discount(years) * Math.pow(1.04, years);
    double bonds = 200_000 * fall.applyAsDouble(10) + 100_000 * fall.applyAsDouble(7);

    assertFall(
        close(BOOK, ASSETS).standardFormula(),
        risk,
        null,
        300_000 + 60_000,
        bonds + 60_000 * fall.applyAsDouble(5),
        jumps(bonds, 1 - 0.4 * fall.applyAsDouble(5)).andThen(s -> s.curve = moved));
  }

  @Test
  void theUnitsShareOfEachAssetIsHeldForLinkedContracts() {
    BalanceSheet sheet = close(BOOK, ASSETS).standardFormula().coverage().balanceSheet();

    assertThat(sheet.amount(Position.LINKED_ASSETS)).isCloseTo(100_000 + 150_000, EXACT);
    assertThat(sheet.amount(Position.GOVERNMENT_BONDS)).isCloseTo(150_000, EXACT);
    assertThat(sheet.amount(Position.PARTICIPATIONS)).isCloseTo(10_000, EXACT);
    assertThat(sheet.assets()).isCloseTo(460_000 + 150_000, EXACT);
  }

  /** Without volatility, equity moves by its drift and the rate towards its real-world mean. */
  @Test
  void theInternalModelNetsTheListedAssetsInPlaceOfTheirUnits() {
    Results results = close(BOOK, ASSETS);
    RiskLosses alone = results.riskCapital().losses();
    RiskLosses net = results.solvency2().internalModelNetOfAssets().riskCapital().losses();
    double index = Math.expm1(0.06);
    double rise = 0.0015 * -Math.expm1(-0.2 * 0.03 / 0.0315);
    DoubleUnaryOperator bond = years -> Math.expm1(rise * Math.expm1(-0.2 * years) / 0.2);
    double byEquity = 100_000 * 0.2 * index - 90_000 * index;
    double byRates =
        100_000 * 0.8 * bond.applyAsDouble(4)
            - 200_000 * bond.applyAsDouble(10)
            - 100_000 * bond.applyAsDouble(7);

    assertThat(net.equity().up() - alone.equity().up()).isCloseTo(byEquity, EXACT);
    assertThat(net.equity().down() - alone.equity().down()).isCloseTo(byEquity, EXACT);
    assertThat(net.interest().up() - alone.interest().up()).isCloseTo(byRates, EXACT);
    assertThat(net.interest().down() - alone.interest().down()).isCloseTo(byRates, EXACT);
  }

  /** The extremes are valued, and then whichever jumps lie farthest from those that are. */
  @Test
  void ofManyCurrencyShocksSixAreValuedAndTheRestInterpolated() {
    List<SureContract> book =
        DoubleStream.of(0.9, 0.94, 0.98, 1.02, 1.06, 1.1)
            .mapToObj(
                kink ->
                    new SureContract(
                        UNIT_LINKED,
                        0,
                        1000,
                        1,
                        0,
                        0,
                        LISTED,
                        1000 * kink * Math.pow(0.99 * 1.04, 4)))
            .toList();
    Map<String, Integer> percents = Map.of("USD", 44, "GBP", 31, "CHF", 18, "JPY", 5, "CAD", 2);
    List<Asset> assets = new ArrayList<>();
    percents.forEach(
        (code, percent) ->
            assets.add(
                asset(
                    code, LISTED.name(), AssetType.CASH, Treatment.ORDINARY, code, 60 * percent)));
    DoubleUnaryOperator value =
        percent -> SureContract.total(book, s -> s.jump = fund -> 1 + 0.0025 * percent);

    List<Scenario> scenarios = close(book, assets).standardFormula().scenarios();

    assertThat(scenarios)
        .filteredOn(scenario -> scenario.subject() != null)
        .hasSize(10)
        .allSatisfy(
            scenario -> {
              int sign = scenario.risk() == Risk.CURRENCY_UP ? 1 : -1;
              double percent = percents.get(scenario.subject());
              double valued = Math.max(18, percent);
              double rise = value.applyAsDouble(sign * valued) - value.applyAsDouble(0);
              assertThat(scenario.liabilitiesAfterNet() - scenario.liabilitiesBefore())
                  .isCloseTo(rise * percent / valued, EXACT);
            });
  }

  @ParameterizedTest
  @CsvSource({"98999, true", "99000, false"})
  void aFundMoreThanOnePerCentShortOfItsUnitsIsNoted(double value, boolean noted) {
    Asset cash = asset("Bank", LISTED.name(), AssetType.CASH, Treatment.ORDINARY, "EUR", value);

    assertThat(
            close(BOOK, List.of(cash))
                .solvency2()
                .notes()
                .contains(
                    "The fund MIXED lists assets worth less than the units of its linked policies."))
        .isEqualTo(noted);
  }

  @Test
  void aFundWithNeitherAssetsNorUnitsIsNotedAsUnderstatingTheCharges() {
    assertThat(close(BOOK.subList(0, 1), List.of()).solvency2().notes())
        .anyMatch(note -> note.startsWith("The fund MIXED") && note.contains("understate"));
  }

  @Test
  void aFundOfBondsAloneHasNoEquityScenario() {

    var units = new SureContract(UNIT_LINKED, 0, 1000, 1, 0.02, 0.1, Offer.BONDS, 0);

    assertThat(close(List.of(units), List.of()).standardFormula().scenarios())
        .extracting(Scenario::risk)
        .contains(Risk.INTEREST_UP)
        .doesNotContain(Risk.EQUITY_TYPE1);
  }

  private static Consumer<Shock> jumps(double listedLoss, double unlistedJump) {
    return s -> s.jump = fund -> fund.equals(LISTED) ? 1 - listedLoss / 400_000 : unlistedJump;
  }

  private static void assertFall(
      StandardFormula result,
      Risk risk,
      String subject,
      double touched,
      double loss,
      Consumer<Shock> shock) {
    Consumer<Shock> guaranteed = s -> s.guaranteedOnly = true;
    List<SureContract> moved =
        BOOK.stream().filter(one -> one.value(shock) != one.value(s -> {})).toList();
    double before = SureContract.total(moved, s -> {});
    double grossRise =
        SureContract.total(BOOK, shock.andThen(guaranteed)) - SureContract.total(BOOK, guaranteed);

    assertThat(result.scenarios())
        .filteredOn(found -> found.risk() == risk && Objects.equals(found.subject(), subject))
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.assetsBefore()).isCloseTo(touched, EXACT);
              assertThat(found.assetsAfter()).isCloseTo(touched - loss, EXACT);
              assertThat(found.liabilitiesBefore()).isCloseTo(before, EXACT);
              assertThat(found.liabilitiesAfterNet())
                  .isCloseTo(SureContract.total(moved, shock), EXACT);
              assertThat(found.liabilitiesAfterGross()).isCloseTo(before + grossRise, EXACT);
            });
  }

  private static Results close(List<SureContract> book, List<Asset> assets) {
    return Books.close(
        SureContract.book(MARKET, book),
        new SolvencyInputs(
            assets,
            null,
            new Accounts(List.of()),
            0.02,
            SolvencyInputs.Business.UNKNOWN,
            SolvencyInputs.Supplied.NONE,
            List.of(),
            RiskFreeTerms.AS_GIVEN));
  }

  private static Asset asset(
      String name, String fund, AssetType type, Treatment treatment, String code, double value) {
    return new Asset(name + type, fund, type, treatment, name, code, value, null, null, null);
  }

  private static Asset bond(
      String name, AssetType type, Treatment treatment, String code, double value, int years) {
    Bond zero = new Bond(1.5 * value, 0, Cover.DATE.plusYears(years));
    return new Asset(name, LISTED.name(), type, treatment, name, code, value, zero, 3, 6.0);
  }
}
