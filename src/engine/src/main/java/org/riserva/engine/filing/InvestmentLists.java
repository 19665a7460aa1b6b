package org.riserva.engine.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.revaluation.LinkedAssets;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.valuation.Book;

/** Walks the assets once for S.06.02 and S.08.01, from the same rows as the balance sheet. */
final class InvestmentLists {
  /** The fourth quarter's submission has them, so the annual one does not. */
  static final Set<String> TEMPLATES = Set.of("S.06.02", "S.06.03", "S.08.01");

  static final Source ALLOCATION = Source.computed("the funds that linked tariffs follow", "");
  static final Source VALUE = Source.stated("column market_value of assets");
  static final Source ASSUMED = Source.byDefault("a default, which the table cells can change");

  private static final List<String> CREDIT_STEPS =
      List.of("x22", "x23", "x24", "x25", "x26", "x27", "x28");

  /**
   * An asset, or the part of it that is or is not held for linked contracts.
   *
   * @param share of the asset
   */
  record Holding(
      String name, Asset asset, FilingInputs.Described described, double share, boolean linked) {
    double value() {
      return share * asset.marketValue();
    }

    /** The member that says whether it is held for linked contracts. */
    String allocation() {
      return linked ? "x119" : "x91";
    }
  }

  private InvestmentLists() {}

  static void fill(Draft draft) {
    Book book = draft.inputs().book();
    LinkedAssets linked =
        new LinkedAssets(
            draft.assets(),
            draft.filing().tariffs(),
            draft.inputs().solvency().provisions().supplied(),
            book);
    List<Holding> holdings = new ArrayList<>();
    for (Asset asset : draft.assets()) {
      double share = linked.share(asset);
      FilingInputs.Described described = draft.described(asset);
      if (share < 1) {
        holdings.add(new Holding(asset.id(), asset, described, 1 - share, false));
      }
      if (share > 0) {
        holdings.add(
            new Holding(
                share < 1 ? asset.id() + " (linked)" : asset.id(), asset, described, share, true));
      }
    }
    splitPolicyLoans(draft, holdings);
    if (draft.annual()) {
      return;
    }
    AssetList.fill(
        draft,
        holdings.stream()
            .filter(
                held ->
                    !held.asset().type().isDerivative()
                        && held.asset().type() != AssetType.INTANGIBLE)
            .toList());
    DerivativeList.fill(
        draft, holdings.stream().filter(held -> held.asset().type().isDerivative()).toList());
    FundHoldings.fill(draft);
    for (String fund : linked.unlistedFunds()) {
      String message =
          "S.06.02 lacks the assets of the fund "
              + fund
              + ", whose units are on the balance sheet.";
      draft.findings().add(Finding.of(Finding.Severity.MISSING, message, "column fund of assets"));
    }
  }

  /** Only its CIC tells a loan on a policy from the other loans of the balance sheet. */
  private static void splitPolicyLoans(Draft draft, List<Holding> holdings) {
    double onPolicies = 0;
    for (Holding held : holdings) {
      if (!held.linked()
          && Position.of(held.asset()) == Position.LOANS
          && AssetList.category(held.described()).equals("86")) {
        onPolicies += held.value();
      }
    }
    Sheets sheets = draft.sheets();
    if (onPolicies != 0 && sheets.isFiled("S.02.01")) {
      Source source = Source.computed("the loans in assets, by their column cic", "own-funds");
      sheets
          .get("S.02.01")
          .own()
          .put("R0240", "C0010", onPolicies, source)
          .put("R0260", "C0010", sheets.amount("S.02.01", "R0260", "C0010") - onPolicies, source);
    }
  }

  /** Starts a holding's line with what its row says. Amounts go by the holding's share. */
  static Line line(Sheet sheet, Map<Field, Source> inputs, Holding held) {
    Line line = sheet.line(held.name(), held.described().place());
    inputs.forEach(
        (field, source) -> {
          Object value = held.described().cells().get(field.column());
          line.put(
              field,
              value instanceof Double amount ? Double.valueOf(amount * held.share()) : value,
              source);
        });
    line.put("C0060", "x3", ASSUMED);
    return orElse(
        line,
        "C0040",
        code(held.asset(), held.described()),
        Source.byDefault("the asset's name, since column isin of assets is empty"));
  }

  /** The code by which the lists know an asset. */
  static String code(Asset asset, FilingInputs.Described described) {
    return described.cells().get("C0040") instanceof String isin ? isin : "CAU/INST/" + asset.id();
  }

  /** Fills a column that the row has left empty. */
  static Line orElse(Line line, String column, @Nullable Object value, Source source) {
    return value == null || line.value("", column) != null ? line : line.put(column, value, source);
  }

  static String creditStep(@Nullable Integer step) {
    return step == null ? "x29" : CREDIT_STEPS.get(step);
  }
}
