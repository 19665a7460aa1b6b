package org.riserva.engine.template;

import java.util.List;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.LifeRisk;
import org.riserva.engine.scr.MarketRisk;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.EquityHolding;
import org.riserva.engine.solvency.StandardFormula;

/** S.26.01 and S.26.03, which share their columns. */
final class ModuleTemplates {
  private static final double HALF_A_CENT = 0.005;

  private final StandardFormula result;
  private final Template.Builder table;

  private ModuleTemplates(StandardFormula result, String code, String title) {
    this.result = result;
    this.table =
        Template.builder(
            code,
            title,
            "C0020 Assets before",
            "C0030 Liabilities before",
            "C0040 Assets after",
            "C0050 Liabilities after, net",
            "C0060 Net charge",
            "C0070 Liabilities after, gross",
            "C0080 Gross charge");
  }

  static Template life(StandardFormula result) {
    LifeRisk.Charges net = result.life().net();
    LifeRisk.Charges gross = result.life().gross();
    return new ModuleTemplates(result, "S.26.03", "Life underwriting risk")
        .scenario("R0100 Mortality", Risk.MORTALITY)
        .scenario("R0200 Longevity", Risk.LONGEVITY)
        .scenario("R0300 Disability", Risk.DISABILITY)
        .charge("R0400 Lapse", net.lapse(), gross.lapse())
        .scenario("R0410 .Rise in lapses", Risk.LAPSE_UP)
        .scenario("R0420 .Fall in lapses", Risk.LAPSE_DOWN)
        .scenario("R0430 .Mass lapse", Risk.LAPSE_MASS)
        .scenario("R0500 Expense", Risk.EXPENSE)
        .scenario("R0600 Revision", Risk.REVISION)
        .scenario("R0700 Catastrophe", Risk.CATASTROPHE)
        .charge("R0800 Diversification", net.diversification(), gross.diversification())
        .total("R0900 Total", result.life().total());
  }

  static Template market(StandardFormula result, MarketRisk market) {
    MarketRisk.Charges net = market.net();
    MarketRisk.Charges gross = market.gross();
    return new ModuleTemplates(result, "S.26.01", "Market risk")
        .charge("R0100 Interest rate", net.interest(), gross.interest())
        .scenario(
            "R0110 .Down", Risk.INTEREST_DOWN, new Charge(gross.interestDown(), net.interestDown()))
        .scenario("R0120 .Up", Risk.INTEREST_UP, new Charge(gross.interestUp(), net.interestUp()))
        .charge("R0200 Equity", net.equity(), gross.equity())
        .scenario("R0210 .Type 1", Risk.EQUITY_TYPE1)
        .equity("R0221 ..Ordinary", Risk.EQUITY_TYPE1, Treatment.ORDINARY)
        .equity("R0230 ..Strategic", Risk.EQUITY_TYPE1, Treatment.STRATEGIC)
        .equity("R0231 ..Long-term", Risk.EQUITY_TYPE1, Treatment.LONG_TERM)
        .scenario("R0250 .Type 2", Risk.EQUITY_TYPE2)
        .equity("R0261 ..Ordinary", Risk.EQUITY_TYPE2, Treatment.ORDINARY)
        .equity("R0270 ..Strategic", Risk.EQUITY_TYPE2, Treatment.STRATEGIC)
        .equity("R0271 ..Long-term", Risk.EQUITY_TYPE2, Treatment.LONG_TERM)
        .scenario("R0291 .Infrastructure corporate", Risk.INFRASTRUCTURE_CORPORATE)
        .equity("R0293 ..Ordinary", Risk.INFRASTRUCTURE_CORPORATE, Treatment.ORDINARY)
        .equity("R0294 ..Strategic", Risk.INFRASTRUCTURE_CORPORATE, Treatment.STRATEGIC)
        .equity("R0295 ..Long-term", Risk.INFRASTRUCTURE_CORPORATE, Treatment.LONG_TERM)
        .scenario("R0292 .Other infrastructure", Risk.INFRASTRUCTURE)
        .equity("R0296 ..Ordinary", Risk.INFRASTRUCTURE, Treatment.ORDINARY)
        .equity("R0297 ..Strategic", Risk.INFRASTRUCTURE, Treatment.STRATEGIC)
        .equity("R0298 ..Long-term", Risk.INFRASTRUCTURE, Treatment.LONG_TERM)
        .scenario("R0300 Property", Risk.PROPERTY)
        .charge("R0400 Spread", net.spread(), gross.spread())
        .scenario("R0410 .Bonds and loans", Risk.SPREAD)
        .scenario("R0412 ..Other than infrastructure", Risk.SPREAD)
        .scenario("R0450 .Securitisations", Risk.SECURITISATION)
        .concentration("R0500 Concentration", net.concentration(), gross.concentration())
        .charge("R0600 Currency", net.currency(), gross.currency())
        .scenario("R0610 .Foreign currencies rise", Risk.CURRENCY_UP)
        .scenario("R0620 .Foreign currencies fall", Risk.CURRENCY_DOWN)
        .charge("R0700 Diversification", net.diversification(), gross.diversification())
        .total("R0800 Total", market.total());
  }

  private ModuleTemplates scenario(String heading, Risk risk) {
    return scenario(
        heading,
        risk,
        scenarios(risk).stream().map(Scenario::charge).reduce(Charge.NONE, Charge::plus));
  }

  /**
   * A risk with a scenario for each currency has the sum of their values, without any gain that the
   * charge leaves out.
   */
  private ModuleTemplates scenario(String heading, Risk risk, Charge charge) {
    List<Scenario> found = scenarios(risk);
    if (found.isEmpty()) {
      return none(heading);
    }
    Scenario sum = found.stream().reduce(Scenario::plus).orElseThrow();
    boolean offset =
        found.size() > 1
            && charge.gross() + charge.net() - sum.charge().gross() - sum.charge().net()
                > HALF_A_CENT;
    Scenario one =
        offset
            ? found.stream().map(Scenario::withoutGain).reduce(Scenario::plus).orElseThrow()
            : sum;
    table.row(
        heading,
        one.assetsBefore(),
        one.liabilitiesBefore(),
        one.assetsAfter(),
        one.liabilitiesAfterNet(),
        charge.net(),
        one.liabilitiesAfterGross(),
        charge.gross());
    return this;
  }

  private ModuleTemplates none(String heading) {
    table.row(heading, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
    return this;
  }

  /** Its assets are those of the names that exceed their thresholds. */
  private ModuleTemplates concentration(String heading, double net, double gross) {
    double assets =
        scenarios(Risk.CONCENTRATION).stream()
            .mapToDouble(Scenario::assetsBefore)
            .reduce(0, Double::sum);
    table.row(heading, assets, null, null, null, net, null, gross);
    return this;
  }

  private ModuleTemplates equity(String heading, Risk risk, Treatment treatment) {
    // The ordinary row is what the others leave, so it has the derivatives and notes too.
    boolean ordinary = treatment == Treatment.ORDINARY;
    double before = 0;
    double after = 0;
    for (Scenario whole : ordinary ? scenarios(risk) : List.<Scenario>of()) {
      before += whole.assetsBefore();
      after += whole.assetsAfter();
    }
    for (EquityHolding holding : result.equities()) {
      if (holding.risk() == risk
          && (ordinary ? holding.treatment() != treatment : holding.treatment() == treatment)) {
        double value = ordinary ? -holding.value() : holding.value();
        before += value;
        after += value * (1 - holding.fall());
      }
    }
    table.row(heading, before, null, after);
    return this;
  }

  private ModuleTemplates charge(String heading, double net, double gross) {
    table.row(heading, null, null, null, null, net, null, gross);
    return this;
  }

  private Template total(String heading, Charge total) {
    return table.total(heading, null, null, null, null, total.net(), null, total.gross()).build();
  }

  private List<Scenario> scenarios(Risk risk) {
    return result.scenarios().stream().filter(scenario -> scenario.risk() == risk).toList();
  }
}
