package org.riserva.engine.template;

import java.util.List;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.scr.BasicScr;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.MinimumCapital;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.TaxAbsorption;
import org.riserva.engine.solvency.Requirement;
import org.riserva.engine.solvency.StandardFormula;

/** S.25.01 and S.28.01. */
final class RequirementTemplates {
  private static final String SCR = "S.25.01";
  private static final String MCR = "S.28.01";

  private RequirementTemplates() {}

  static List<Template> scr(
      StandardFormula result,
      Requirement requirement,
      OperationalRisk operational,
      TaxAbsorption tax) {
    BasicScr modules = requirement.modules();
    Template.Builder basic = Template.builder(SCR, "Basic SCR", "C0030 Net", "C0040 Gross");
    charge(basic, "R0010 Market risk", modules.market());
    charge(basic, "R0020 Counterparty default risk", modules.counterparty());
    charge(basic, "R0030 Life underwriting risk", modules.life());
    charge(basic, "R0040 Health underwriting risk", modules.health());
    charge(basic, "R0050 Non-life underwriting risk", modules.nonLife());
    charge(basic, "R0060 Diversification", modules.diversification());
    charge(basic, "R0070 Intangible asset risk", Charge.unabsorbed(modules.intangibles()));
    basic.total("R0100 Basic SCR", modules.total().net(), modules.total().gross());
    return List.of(
        basic.build(),
        Template.builder(SCR, "Calculation of the SCR", "C0100 Value")
            .row("R0130 Operational risk", operational.total())
            .row("R0140 Loss absorption by provisions", requirement.absorptionByProvisions())
            .row("R0150 Loss absorption by deferred taxes", tax.total())
            .row("R0200 SCR before add-ons", requirement.beforeAddOn())
            .row("R0210 Capital add-ons", requirement.capitalAddOn())
            .total("R0220 SCR", result.scr())
            .row("R0460 Net future discretionary benefits", result.provisions().discretionary())
            .build(),
        Template.builder(SCR, "Loss absorption by deferred taxes", "C0130 Value")
            .total("R0640 Loss absorption by deferred taxes", tax.total())
            .row("R0650 .By reversal of deferred tax liabilities", tax.byLiabilities())
            .row("R0660 .By future taxable profit", tax.byFutureProfit())
            .row("R0690 Maximum", tax.maximum())
            .build());
  }

  static Template deferredTax(BalanceSheet sheet) {
    return Template.builder(SCR, "Deferred taxes", "C0110 Before the shock")
        .row("R0600 Deferred tax assets", sheet.amount(Position.DEFERRED_TAX_ASSETS))
        .row("R0630 Deferred tax liabilities", sheet.amount(Position.DEFERRED_TAX_LIABILITIES))
        .build();
  }

  static List<Template> mcr(StandardFormula result, MinimumCapital mcr) {
    MinimumCapital.Volumes volumes = mcr.volumes();
    return List.of(
        Template.builder(
                MCR,
                "Linear formula for life business",
                "C0040 Result",
                "C0050 Net best estimate",
                "C0060 Capital at risk")
            .total("R0200 Linear life MCR", mcr.linear())
            .row("R0210 With profit, guaranteed", null, volumes.guaranteed())
            .row("R0220 With profit, discretionary", null, volumes.discretionary())
            .row("R0230 Linked", null, volumes.unitLinked())
            .row("R0240 Other life", null, volumes.other())
            .row("R0250 Total capital at risk", null, null, volumes.capitalAtRisk())
            .build(),
        Template.builder(MCR, "Calculation of the MCR", "C0070 Value")
            .row("R0300 Linear MCR", mcr.linear())
            .row("R0310 SCR", result.scr())
            .row("R0320 Cap", mcr.cap())
            .row("R0330 Floor", mcr.floor())
            .row("R0340 Combined MCR", mcr.combined())
            .row("R0350 Absolute floor", mcr.absoluteFloor())
            .total("R0400 MCR", mcr.total())
            .build());
  }

  private static void charge(Template.Builder table, String heading, Charge charge) {
    table.row(heading, charge.net(), charge.gross());
  }
}
