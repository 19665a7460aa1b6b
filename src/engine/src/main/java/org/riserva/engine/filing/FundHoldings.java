package org.riserva.engine.filing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.LookThrough;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Source;

/** S.06.03: what each collective fund holds, by category, country and currency. */
final class FundHoldings {
  private static final String TEMPLATE = "S.06.03";
  private static final Source HOLDINGS = Source.computed("the fund's holdings", "");
  private static final String LOANS = "x81";
  private static final String PROPERTY = "x115";

  /** Above this share of all investments the template is due each quarter, and not only yearly. */
  private static final double QUARTERLY_SHARE = 0.3;

  private record Group(String code, String category, @Nullable String country, boolean local) {}

  private FundHoldings() {}

  static List<Asset> funds(Draft draft) {
    return draft.assets().stream()
        .filter(asset -> asset.type() == AssetType.COLLECTIVE_FUND)
        .toList();
  }

  /** Lists the funds if all are looked through, or else if the template is due. */
  static void fill(Draft draft) {
    List<Asset> funds = funds(draft);
    if (!isDue(draft)
        && !funds.stream().allMatch(fund -> fund.instrument() instanceof LookThrough)) {
      return;
    }
    Map<Group, Double> amounts = new LinkedHashMap<>();
    for (Asset fund : funds) {
      if (fund.instrument() instanceof LookThrough through) {
        String code = InvestmentLists.code(fund, draft.described(fund));
        for (Asset held : through.holdings()) {
          String category = category(held);
          String country =
              category.equals(LOANS) || category.equals(PROPERTY) ? null : held.country();
          boolean local = held.currency().equals(draft.inputs().currency());
          amounts.merge(new Group(code, category, country, local), held.marketValue(), Double::sum);
        }
      }
    }
    Sheet sheet = draft.sheets().get(TEMPLATE);
    Map<String, Integer> numbers = new HashMap<>();
    amounts.forEach(
        (group, amount) -> {
          Line line =
              sheet.line(group.code() + " " + numbers.merge(group.code(), 1, Integer::sum), "");
          line.put("C0010", group.code(), HOLDINGS)
              .put("C0030", group.category().isEmpty() ? null : group.category(), HOLDINGS)
              .put("C0040", group.country(), HOLDINGS)
              .put("C0050", group.local() ? "x1" : "x2", HOLDINGS)
              .put("C0060", amount, HOLDINGS);
          draft.requireColumns(line, "C0030");
        });
  }

  /** Once cells are supplied: a template that is filed or due has every fund. */
  static void check(Draft draft, Set<String> excused) {
    if (draft.annual()
        || excused.contains(TEMPLATE)
        || !(isDue(draft) || draft.sheets().isFiled(TEMPLATE))) {
      return;
    }
    Set<Object> listed = new HashSet<>();
    draft
        .sheets()
        .get(TEMPLATE)
        .lines()
        .forEach(line -> listed.add(Objects.toString(line.value("", "C0010"))));
    for (Asset fund : funds(draft)) {
      if (!listed.contains(InvestmentLists.code(fund, draft.described(fund)))) {
        String message = TEMPLATE + " lacks the holdings of the fund " + fund.id() + ".";
        draft
            .findings()
            .add(Finding.of(Finding.Severity.MISSING, message, draft.described(fund).place()));
      }
    }
  }

  private static boolean isDue(Draft draft) {
    double funds = 0;
    double investments = 0;
    for (Asset asset : draft.assets()) {
      funds += asset.type() == AssetType.COLLECTIVE_FUND ? asset.marketValue() : 0;
      investments +=
          switch (Position.of(asset)) {
            case CASH, LOANS, MORTGAGES, OWN_USE_PROPERTY, INTANGIBLES, DERIVATIVE_LIABILITIES -> 0;
            default -> asset.marketValue();
          };
    }
    return draft.filing().yearEnd().equals(draft.date()) || funds > QUARTERLY_SHARE * investments;
  }

  /** Empty for a derivative of no known kind. */
  private static String category(Asset held) {
    return switch (held.type()) {
      case GOVERNMENT_BOND -> "x175";
      case CORPORATE_BOND, COVERED_BOND -> "x176";
      case EQUITY_TYPE1 -> "x40";
      case EQUITY_TYPE2, INFRASTRUCTURE_EQUITY, INFRASTRUCTURE_CORPORATE_EQUITY, PARTICIPATION ->
          "x41";
      case COLLECTIVE_FUND -> "x177";
      case STRUCTURED_NOTE -> "x136";
      case SECURITISATION -> "x18";
      case CASH, DEPOSIT -> "x186";
      case LOAN, MORTGAGE -> LOANS;
      case PROPERTY -> PROPERTY;
      case INTANGIBLE -> "x179";
      case INTEREST_SWAP -> "x150";
      case CURRENCY_FORWARD -> "x33";
      case DERIVATIVE -> "";
    };
  }
}
