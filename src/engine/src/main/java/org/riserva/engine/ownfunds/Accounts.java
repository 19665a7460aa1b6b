package org.riserva.engine.ownfunds;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures from the insurer's books that no valuation gives. An item left out is none. */
public record Accounts(List<Entry> entries) {

  public Accounts {
    entries = List.copyOf(entries);
  }

  /**
   * One amount. Several of one item add up.
   *
   * @param tier for preference shares, ancillary funds and subordinated debt that counts as capital
   */
  public record Entry(Item item, double amount, @Nullable Tier tier) {}

  /** What an amount is, and where it stands on the balance sheet if it does. */
  public enum Item {
    SHARE_CAPITAL(null),
    SHARE_PREMIUM(null),
    INITIAL_FUND(null),
    SURPLUS_FUNDS(null),
    PREFERENCE_SHARES(null),
    ANCILLARY_FUNDS(null),
    FORESEEABLE_DIVIDENDS(null),
    /** Net assets in the tax accounts, from which deferred tax is derived. */
    TAX_NET_ASSETS(null),
    SUBORDINATED_DEBT(Position.SUBORDINATED_OUTSIDE_OWN_FUNDS),
    OWN_SHARES(Position.OWN_SHARES),
    DEFERRED_TAX_ASSETS(Position.DEFERRED_TAX_ASSETS),
    OTHER_ASSETS(Position.OTHER_ASSETS),
    OTHER_PROVISIONS(Position.OTHER_PROVISIONS),
    PENSION_OBLIGATIONS(Position.PENSION_OBLIGATIONS),
    REINSURERS_DEPOSITS(Position.REINSURERS_DEPOSITS),
    DEFERRED_TAX_LIABILITIES(Position.DEFERRED_TAX_LIABILITIES),
    BANK_DEBT(Position.BANK_DEBT),
    OTHER_FINANCIAL_LIABILITIES(Position.OTHER_FINANCIAL_LIABILITIES),
    INSURANCE_PAYABLES(Position.INSURANCE_PAYABLES),
    REINSURANCE_PAYABLES(Position.REINSURANCE_PAYABLES),
    TRADE_PAYABLES(Position.TRADE_PAYABLES),
    OTHER_LIABILITIES(Position.OTHER_LIABILITIES);

    private final @Nullable Position position;

    Item(@Nullable Position position) {
      this.position = position;
    }

    @Nullable Position position(@Nullable Tier tier) {
      return this == SUBORDINATED_DEBT && tier != null
          ? Position.SUBORDINATED_IN_OWN_FUNDS
          : position;
    }
  }

  public boolean has(Item item) {
    return entries.stream().anyMatch(entry -> entry.item() == item);
  }

  public double amount(Item item) {
    return entries.stream()
        .filter(entry -> entry.item() == item)
        .mapToDouble(Entry::amount)
        .reduce(0, Double::sum);
  }

  /** The entries of an item that have a tier. */
  Tiers tiers(Item item) {
    Tiers sum = Tiers.NONE;
    for (Entry entry : entries) {
      if (entry.item() == item && entry.tier() != null) {
        sum = sum.plus(Tiers.of(entry.tier(), entry.amount()));
      }
    }
    return sum;
  }
}
