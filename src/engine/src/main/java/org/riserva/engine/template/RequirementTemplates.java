package org.riserva.engine.template;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.scr.BasicScr;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.MinimumCapital;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.Segment;
import org.riserva.engine.scr.TaxAbsorption;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Requirement;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.template.taxonomy.Form;

/** S.25.01, S.26.02, S.26.06 and S.28.01. */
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
            .row("R0460 Net future discretionary benefits", result.provisions().netDiscretionary())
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
        nonLife(mcr),
        Template.builder(
                MCR,
                "Linear formula for life business",
                "C0040 Result",
                "C0050 Net best estimate",
                "C0060 Capital at risk")
            .total("R0200 Linear life MCR", mcr.linearLife())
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

  /** It has no rows without such business. */
  private static Template nonLife(MinimumCapital mcr) {
    Template.Builder table =
        Template.builder(
                MCR,
                "Linear formula for non-life business",
                "C0010 Result",
                "C0020 Net best estimate",
                "C0030 Net written premiums")
            .rowIf(!mcr.nonLife().isEmpty(), "R0010 Linear non-life MCR", mcr.linearNonLife());
    List<Segment> order =
        new ArrayList<>(EnumSet.range(Segment.MEDICAL_EXPENSE, Segment.NON_PROPORTIONAL_PROPERTY));
    order.add(order.indexOf(Segment.NON_PROPORTIONAL_CASUALTY), Segment.NON_PROPORTIONAL_HEALTH);
    for (MinimumCapital.NonLife part : mcr.nonLife()) {
      String code =
          "R" + Integer.toString(10_020 + 10 * order.indexOf(part.segment())).substring(1);
      table.row(
          code + " ." + part.segment().name().toLowerCase(Locale.ROOT).replace('_', ' '),
          null,
          part.bestEstimate(),
          part.premiums());
    }
    return table.build();
  }

  /** S.26.06. The premiums of linked business are the insurer's to supply. */
  static Template operational(OperationalRisk risk, Provisions provisions) {
    OperationalRisk.Volumes volumes = requireNonNull(risk.volumes());
    double uncapped = Math.max(risk.onProvisions(), risk.onPremiums());
    return Template.builder("S.26.06", "Operational risk", "C0020 Value")
        .row("R0100 Life best estimate, not linked", volumes.provisions())
        .row(
            "R0110 Linked best estimate",
            provisions.of(LineOfBusiness.UNIT_LINKED, line -> line.value().bestEstimate()))
        .row("R0120 Non-life best estimate", volumes.nonLifeProvisions())
        .total("R0130 On provisions", risk.onProvisions())
        .row("R0200 Life premiums earned, not linked", volumes.premiums())
        .row("R0220 Non-life premiums earned", volumes.nonLifePremiums())
        .row("R0230 Life premiums of the year before", volumes.previousPremiums())
        .row("R0250 Non-life premiums of the year before", volumes.previousNonLifePremiums())
        .total("R0260 On premiums", risk.onPremiums())
        .row("R0300 Before the cap", uncapped)
        .row("R0310 Cap", risk.cap())
        .row("R0320 After the cap", Math.min(uncapped, risk.cap()))
        .row("R0330 Expenses of linked business", volumes.unitLinkedExpenses())
        .total("R0340 Operational risk", risk.total())
        .build();
  }

  /** S.26.02. A filing adds the largest names. */
  static Template counterparty(Requirement requirement, Form form) {
    CounterpartyRisk.Type2Losses losses = requireNonNull(requirement.counterparty().type2Losses());
    boolean apart = form.field("R0315", "C0050") != null;
    CounterpartyRisk risk = requirement.counterparty();
    Charge total = requirement.modules().counterparty();
    return Template.builder(
            "S.26.02",
            "Counterparty default risk",
            "C0050 Loss given default",
            "C0070 Net charge",
            "C0080 Gross charge")
        .row("R0100 Type 1 exposures", null, null, risk.type1())
        .row("R0300 Type 2 exposures", null, null, risk.type2())
        .row("R0310 .Due from intermediaries for over three months", losses.overdue())
        .rowIf(apart, "R0315 .Defaulted and forborne loans", losses.defaulted())
        .row("R0320 .Other", losses.other() + (apart ? 0 : losses.defaulted()))
        .row("R0330 Diversification", null, null, risk.total() - risk.type1() - risk.type2())
        .total("R0400 Total", null, total.net(), total.gross())
        .build();
  }

  private static void charge(Template.Builder table, String heading, Charge charge) {
    table.row(heading, charge.net(), charge.gross());
  }
}
