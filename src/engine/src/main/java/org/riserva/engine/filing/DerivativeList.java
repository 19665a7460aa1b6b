package org.riserva.engine.filing;

import static org.riserva.engine.filing.InvestmentLists.orElse;

import java.util.List;
import java.util.Map;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.CurrencyForward;
import org.riserva.engine.asset.InterestSwap;
import org.riserva.engine.filing.InvestmentLists.Holding;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;

/** S.08.01, from the derivatives among the assets and among the counterparties. */
final class DerivativeList {
  private static final Source TERMS = Source.stated("the derivative's terms in assets");
  private static final Source ISSUER = Source.byDefault("column issuer of assets");
  private static final Source COUNTERPARTY = Source.stated("the table counterparties");

  private DerivativeList() {}

  static boolean isNeeded(Draft draft) {
    return draft.holds(asset -> asset.type().isDerivative())
        || !draft.counterparties(CounterpartyExposure.Kind.DERIVATIVE).isEmpty();
  }

  static void fill(Draft draft, List<Holding> holdings) {
    Sheet sheet = draft.sheets().get("S.08.01");
    Map<Field, Source> inputs = draft.inputsOf(sheet.form());
    for (Holding held : holdings) {
      Asset asset = held.asset();
      Line line = InvestmentLists.line(sheet, inputs, held);
      line.put("C0080", held.allocation(), InvestmentLists.ALLOCATION)
          .put("C0240", held.value(), InvestmentLists.VALUE)
          .put("C0310", InvestmentLists.creditStep(asset.creditStep()), TERMS)
          .put("C0370", asset.currency(), TERMS);
      orElse(line, "C0260", asset.issuer(), ISSUER);
      orElse(line, "C0330", asset.issuer(), ISSUER);
      if (asset.instrument() instanceof InterestSwap swap) {
        // The codes name the leg that is delivered first.
        line.put("C0131", held.share() * Math.abs(swap.notional()), TERMS)
            .put("C0140", swap.notional() > 0 ? "x56" : "x59", TERMS)
            .put("C0430", swap.maturity(), TERMS);
      } else if (asset.instrument() instanceof CurrencyForward forward) {
        line.put("C0131", held.share() * Math.abs(forward.amount()), TERMS)
            .put("C0430", forward.maturity(), TERMS);
      }
      require(draft, line);
    }
    int number = 0;
    for (CounterpartyExposure exposure :
        draft.counterparties(CounterpartyExposure.Kind.DERIVATIVE)) {
      Line line = sheet.line(exposure.name() + " " + ++number, "");
      line.put("C0060", "x3", InvestmentLists.ASSUMED)
          .put("C0080", "x91", COUNTERPARTY)
          .put("C0240", exposure.value(), COUNTERPARTY)
          .put("C0260", exposure.name(), Source.byDefault(COUNTERPARTY.text()))
          .put("C0310", InvestmentLists.creditStep(exposure.credit().step()), COUNTERPARTY);
      require(draft, line);
    }
  }

  private static void require(Draft draft, Line line) {
    draft.requireColumns(
        line, "C0040", "C0110", "C0131", "C0220", "C0250", "C0260", "C0270", "C0360", "C0370",
        "C0380", "C0430");
  }
}
