package org.riserva.engine.ownfunds;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.scr.CounterpartyExposure;

/** The figures from the insurer's books that no valuation gives. An item left out is none. */
public record Accounts(List<Entry> entries) {

  public Accounts {
    entries = List.copyOf(entries);
  }

  /**
   * One amount. Several of one item add up.
   *
   * @param tier for preference shares, ancillary funds and subordinated debt that counts as capital
   * @param duration of a debt, in years: it is revalued as one payment due then
   * @param currency of a debt; absent for the reporting currency
   */
  public record Entry(
      Item item,
      double amount,
      @Nullable Tier tier,
      @Nullable Double duration,
      @Nullable String currency) {

    /** One that no shock moves. */
    public Entry(Item item, double amount, @Nullable Tier tier) {
      this(item, amount, tier, null, null);
    }
  }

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

    /** Whether it is owed, and may move with rates. No shock moves deferred tax (Art. 83(1)). */
    public boolean isDebt() {
      return position != null && !position.isAsset() && this != DEFERRED_TAX_LIABILITIES;
    }

    @Nullable Position position(@Nullable Tier tier) {
      return this == SUBORDINATED_DEBT && tier != null
          ? Position.SUBORDINATED_IN_OWN_FUNDS
          : position;
    }
  }

  /** The debts whose rise lowers basic own funds, which include subordinated debt with a tier. */
  public List<Entry> debts() {
    return entries.stream().filter(entry -> entry.item().isDebt() && entry.tier() == null).toList();
  }

  /** The other assets, as a claim of type 2 (Art. 189(3)). */
  public CounterpartyExposure otherAssets() {
    return new CounterpartyExposure(
        "Other assets",
        CounterpartyExposure.Kind.OTHER_ASSET,
        amount(Item.OTHER_ASSETS),
        CounterpartyExposure.Credit.UNRATED,
        CounterpartyExposure.Cover.NONE,
        null);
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
