package org.riserva.engine.scr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;

/** The 31 cases from Italian insurers' solvency reports of 2024 and 2025, in thousands of euro. */
class PublishedCasesTest {
  private static final RuleSet RULES = RuleSet.of(Regime.RULES_2016);
  private static final Offset<Double> ROUNDING = within(2.0);

  private record Case(List<String> columns, List<String> cells) {
    double get(String column) {
      return Double.parseDouble(cells.get(columns.indexOf(column)));
    }

    Charge charge(String column) {
      return Charge.unabsorbed(get(column));
    }

    Scenario loss(Risk risk, String column) {
      return new Scenario(risk, "any", get(column), 0, 0, 0, 0);
    }
  }

  @Test
  void basicScrAndScr() throws IOException {
    for (Case c : cases("s25_01_scr.csv", 11)) {
      BasicScr basic =
          BasicScr.of(
              RULES,
              c.charge("R0010_market"),
              c.charge("R0020_default"),
              c.charge("R0030_life"),
              c.charge("R0040_health"),
              c.charge("R0050_nonlife"),
              0);
      double adjustments =
          c.get("R0120_rff_adjustment")
              + c.get("R0130_operational")
              + c.get("R0140_lac_tp")
              + c.get("R0150_lac_dt");

      assertThat(basic.total().gross()).as("%s", c).isCloseTo(c.get("R0100_bscr"), ROUNDING);
      assertThat(basic.diversification().gross())
          .isCloseTo(c.get("R0060_diversification"), ROUNDING);
      assertThat(basic.total().gross() + adjustments).isCloseTo(c.get("R0220_scr"), ROUNDING);
    }
  }

  @Test
  void minimumCapital() throws IOException {
    for (Case c : cases("s28_mcr.csv", 9)) {
      var floor =
          new ParameterOverride(
              Regime.RULES_2016, "mcr.absolute_floor", "", c.get("R0350_absolute_floor"), "unit");
      var volumes =
          new MinimumCapital.Volumes(
              c.get("R0210_guaranteed"),
              c.get("R0220_fdb"),
              c.get("R0230_unit_linked"),
              c.get("R0240_other"),
              c.get("R0250_capital_at_risk"));
      MinimumCapital mcr =
          MinimumCapital.of(
              RuleSet.of(Regime.RULES_2016, List.of(floor)), volumes, c.get("R0310_scr"));

      assertThat(mcr.linear()).as("%s", c).isCloseTo(c.get("R0200_linear_life"), ROUNDING);
      assertThat(mcr.cap()).isCloseTo(c.get("R0320_cap"), ROUNDING);
      assertThat(mcr.floor()).isCloseTo(c.get("R0330_floor"), ROUNDING);
      assertThat(mcr.total()).isCloseTo(c.get("R0400_mcr"), ROUNDING);
    }
  }

  @Test
  void lifeModule() throws IOException {
    Map<Risk, String> columns =
        Map.of(
            Risk.MORTALITY, "mortality",
            Risk.LONGEVITY, "longevity",
            Risk.DISABILITY, "disability",
            Risk.EXPENSE, "expense",
            Risk.REVISION, "revision",
            Risk.LAPSE_MASS, "lapse",
            Risk.CATASTROPHE, "cat");
    for (Case c : cases("life_submodules.csv", 5)) {
      LifeRisk life =
          LifeRisk.of(
              RULES, risk -> columns.containsKey(risk) ? c.charge(columns.get(risk)) : Charge.NONE);

      assertThat(life.net().total()).as("%s", c).isCloseTo(c.get("life_total"), ROUNDING);
    }
  }

  @Test
  void marketModule() throws IOException {
    for (Case c : cases("market_submodules.csv", 3)) {
      List<Scenario> scenarios =
          List.of(
              c.loss(Risk.INTEREST_UP, "interest"),
              c.loss(Risk.EQUITY_TYPE1, "equity"),
              c.loss(Risk.PROPERTY, "property"),
              c.loss(Risk.SPREAD, "spread"),
              c.loss(Risk.CONCENTRATION, "concentration"),
              c.loss(Risk.CURRENCY_DOWN, "currency"));

      assertThat(MarketRisk.of(RULES, scenarios).net().total())
          .as("%s", c)
          .isCloseTo(c.get("market_total"), ROUNDING);
    }
  }

  @Test
  void equitySubModule() throws IOException {
    Case c = cases("equity_submodule.csv", 1).get(0);
    List<Scenario> scenarios =
        List.of(
            c.loss(Risk.EQUITY_TYPE1, "type1"),
            c.loss(Risk.EQUITY_TYPE2, "type2"),
            c.loss(Risk.INFRASTRUCTURE, "infrastructure"));

    assertThat(MarketRisk.of(RULES, scenarios).net().equity())
        .isCloseTo(c.get("equity_total"), ROUNDING);
  }

  @Test
  void netBasicScrAndLossAbsorption() throws IOException {
    List<Case> gross = cases("s25_01_scr.csv", 11);
    for (Case net : cases("net_bscr_lac_tp.csv", 2)) {
      Case c =
          gross.stream()
              .filter(other -> other.cells().subList(0, 2).equals(net.cells().subList(0, 2)))
              .findFirst()
              .orElseThrow();
      BasicScr basic =
          BasicScr.of(
              RULES,
              new Charge(c.get("R0010_market"), net.get("net_market")),
              new Charge(c.get("R0020_default"), net.get("net_default")),
              new Charge(c.get("R0030_life"), net.get("net_life")),
              new Charge(c.get("R0040_health"), net.get("net_health")),
              Charge.NONE,
              0);

      assertThat(basic.total().net()).as("%s", net).isCloseTo(net.get("net_bscr"), ROUNDING);
      assertThat(basic.absorptionByProvisions(net.get("fdb_R0220_of_S28")))
          .isCloseTo(net.get("lac_tp"), ROUNDING);
    }
  }

  private static List<Case> cases(String name, int expected) throws IOException {
    Path file = Path.of(System.getProperty("riserva.root"), "cases", "published", name);
    List<String> lines = Files.readAllLines(file);
    List<Case> cases = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      cases.add(new Case(List.of(lines.get(0).split(",", -1)), List.of(line.split(",", -1))));
    }
    assertThat(cases).hasSize(expected);
    return cases;
  }
}
