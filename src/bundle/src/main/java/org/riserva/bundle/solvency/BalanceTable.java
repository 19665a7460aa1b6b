package org.riserva.bundle.solvency;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.ownfunds.Accounts.Item;
import org.riserva.engine.ownfunds.Tier;

/** Reads the table {@code balance}. */
final class BalanceTable {
  private static final Column<Item> ITEM =
      Column.choice(
              "item",
              "Rows of one item add up. Give deferred tax either as its two items or as"
                  + " tax_net_assets, the net assets in the tax accounts, from which it is derived.",
              Item.class)
          .required();
  private static final Column<Double> AMOUNT =
      Column.amount("amount", "At its Solvency II value. Only tax_net_assets may be negative.")
          .required();
  private static final Column<Integer> TIER =
      Column.whole(
              "tier",
              "Of preference shares, ancillary funds and subordinated debt; 1 is restricted tier 1."
                  + " Subordinated debt without one is not own funds.")
          .between(1, 3);

  private static final Column<Double> DURATION =
      Column.number(
              "duration",
              "Of a pension obligation or a debt, in years: the interest shocks revalue it as one payment due then. 0 if rates do not move it.")
          .between(0, 150);
  private static final Column<String> CURRENCY =
      Column.text("currency", "Of a pension obligation or a debt. If empty, the bundle's.");

  /** The items that usually run long enough for rates to move them. */
  private static final Set<Item> LONG =
      EnumSet.of(
          Item.PENSION_OBLIGATIONS,
          Item.BANK_DEBT,
          Item.OTHER_FINANCIAL_LIABILITIES,
          Item.SUBORDINATED_DEBT,
          Item.REINSURERS_DEPOSITS);

  static final Table TABLE =
      Table.of(
          "balance",
          "Capital items, and the assets and liabilities that no other table gives.",
          ITEM,
          AMOUNT,
          TIER,
          DURATION,
          CURRENCY);

  private BalanceTable() {}

  /**
   * Reads the table.
   *
   * @param priced gains each currency in which a debt is repriced, with its row
   */
  static Accounts read(Tables tables, Map<String, Place> priced) {
    List<Accounts.Entry> entries = new ArrayList<>();
    tables.read(
        TABLE,
        row -> {
          Item item = row.get(ITEM);
          if (row.get(AMOUNT) < 0 && item != Item.TAX_NET_ASSETS) {
            row.refuse(
                AMOUNT, "is negative; liabilities and deductions are written without a sign");
          }
          entries.add(entry(row, item, priced));
          if (item == Item.TAX_NET_ASSETS || isDeferredTax(item)) {
            Accounts accounts = new Accounts(entries);
            if (accounts.has(Item.TAX_NET_ASSETS)
                && entries.stream().anyMatch(entry -> isDeferredTax(entry.item()))) {
              row.refuse(ITEM, "gives deferred tax twice: keep tax_net_assets or the amounts");
            }
          }
        });
    return new Accounts(entries);
  }

  private static Accounts.Entry entry(Row row, Item item, Map<String, Place> priced) {
    Tier tier = tier(row, item);
    String currency =
        item.isDebt() && row.has(CURRENCY) ? AssetColumns.currency(row, CURRENCY, "") : null;
    if (row.has(DURATION) && !item.isDebt()) {
      row.refuse(DURATION, "does not apply to " + row.quote(ITEM));
    } else if (row.has(CURRENCY) && !item.isDebt()) {
      row.warn(CURRENCY, "is not counted for " + row.quote(ITEM));
    } else if (tier == null && !row.has(DURATION) && LONG.contains(item) && row.get(AMOUNT) > 0) {
      row.warn(
          ITEM,
          "has no duration, so it keeps its value under the interest shocks, which may understate that charge");
    } else if (tier == null && currency != null && row.get(DURATION, 0.0) > 0) {
      priced.putIfAbsent(currency, row.place());
    }
    return new Accounts.Entry(
        item, row.get(AMOUNT), tier, row.find(DURATION).orElse(null), currency);
  }

  private static boolean isDeferredTax(Item item) {
    return item == Item.DEFERRED_TAX_ASSETS || item == Item.DEFERRED_TAX_LIABILITIES;
  }

  private static @Nullable Tier tier(Row row, Item item) {
    if (item == Item.PREFERENCE_SHARES || item == Item.ANCILLARY_FUNDS) {
      row.require(TIER, "this item can be of more than one");
    } else if (item != Item.SUBORDINATED_DEBT && row.has(TIER)) {
      row.refuse(TIER, "does not apply to " + row.quote(ITEM));
    }
    if (item == Item.ANCILLARY_FUNDS && row.get(TIER, 0) == 1) {
      row.refuse(TIER, "is not open to ancillary funds");
    }
    return row.find(TIER)
        .map(tier -> List.of(Tier.RESTRICTED, Tier.TWO, Tier.THREE).get(tier - 1))
        .orElse(null);
  }
}
