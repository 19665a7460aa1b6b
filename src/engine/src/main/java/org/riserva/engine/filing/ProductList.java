package org.riserva.engine.filing;

import java.util.Locale;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.run.Results;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.SuppliedProvision;
import org.riserva.engine.template.ProductValue;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Source;

/** S.14.01, in which each tariff and each supplied provision is a product. */
final class ProductList {
  private static final Source TARIFF = Source.stated("the table tariffs");
  private static final Source VALUED =
      Source.computed("the close, from the tariff's policies", "technical-provisions");

  private ProductList() {}

  static void fill(Draft draft) {
    Sheet sheet = draft.sheets().get("S.14.01");

    for (Tariff tariff : draft.filing().tariffs()) {
      LineOfBusiness business = LineOfBusiness.of(tariff);
      Source name = Source.byDefault("the tariff's name and product");
      Line line = sheet.line(tariff.name(), "");
      line.put("C0010", tariff.name(), name)
          .put("C0030", member(business), TARIFF)
          .put("C0080", draft.home(), Source.byDefault("item country of filing"))
          .put("C0110", tariff.product().name().toLowerCase(Locale.ROOT).replace('_', ' '), name)
          .put("C0120", tariff.name(), name)
          .put("C0141", business == LineOfBusiness.WITH_PROFIT ? "x53" : "x230", TARIFF);
      draft.requireColumns(line, "C0050", "C0060", "C0070", "C0101", "C0130");
    }
    for (SuppliedProvision given : draft.inputs().solvency().provisions().supplied()) {
      if (!given.line().nonLife()) {
        supplied(
            draft,
            sheet.line(
                sheet.find(given.name()).isPresent() ? given.name() + " (supplied)" : given.name(),
                ""),
            given);
      }
    }
    Results results = draft.results();
    if (results != null) {
      for (ProductValue product : results.solvency2().templates().products()) {
        sheet
            .line(product.tariff(), "")
            .put("C0040", product.contracts(), VALUED)
            .put("C0041", product.surrenderable(), VALUED)
            .put("C0075", product.futurePremiums(), VALUED)
            .put("C0180", product.bestEstimate(), VALUED)
            .put("C0190", product.capitalAtRisk(), VALUED)
            .put("C0200", product.surrenderValue(), VALUED);
      }
    }
  }

  private static void supplied(Draft draft, Line line, SuppliedProvision given) {
    Source source = Source.stated("the table of supplied provisions");
    line.put("C0010", line.name(), Source.byDefault(source.text()))
        .put("C0030", member(given.line()), source)
        .put("C0080", draft.home(), Source.byDefault("item country of filing"))
        .put("C0120", given.name(), Source.byDefault(source.text()))
        .put("C0180", given.bestEstimate(), source)
        .put("C0190", given.capitalAtRisk(), source)
        .put("C0200", given.surrenderValue(), source);
    draft.requireColumns(line, "C0040", "C0050", "C0060", "C0070", "C0101", "C0130");
  }

  private static String member(LineOfBusiness business) {
    return switch (business) {
      case WITH_PROFIT -> "x53";
      case UNIT_LINKED -> "x119";
      case OTHER -> "x93";
      default -> "x45";
    };
  }
}
