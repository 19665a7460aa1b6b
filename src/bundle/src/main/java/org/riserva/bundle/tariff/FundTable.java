package org.riserva.bundle.tariff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.Fund;

/** The funds whose returns the benefits follow. */
public final class FundTable {
  private static final Column<String> FUND = Column.text("fund", "The fund's name.").required();
  private static final Column<Double> EQUITY_SHARE =
      Column.rate(
              "equity_share",
              "The share held in equity. Needed at market value, where it is rebalanced monthly; at book value it is the target, and empty means none.")
          .between(0, 1);
  private static final Column<Double> BOND_DURATION =
      Column.number(
              "bond_duration",
              "The maturity in years of the zero-coupon bond that stands for the rest. Needed"
                  + " at market value, unless the fund is all equity.")
          .between(0, 50);
  private static final Column<Double> RECENT_RETURN =
      Column.rate(
              "recent_return",
              "The return of the last twelve months. Needed if a policy that is readjusted by it"
                  + " is between anniversaries. At book value it is the last certified return, and always needed.")
          .between(-0.9, 0.9);

  public static final Table TABLE =
      Table.of(
              "funds",
              "Needed if a tariff names a fund.",
              FUND,
              EQUITY_SHARE,
              BOND_DURATION,
              RECENT_RETURN)
          .with(BookColumns.ALL);

  private final Problems problems;
  private final Codes<Fund> funds = new Codes<>();
  private final Map<String, BookFund> atBookValue = new LinkedHashMap<>();
  private final Map<String, Integer> benchmarkTerms = new HashMap<>();
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, Place> withoutRecentReturn = new HashMap<>();

  public FundTable(Tables tables) {
    problems = tables.problems();
    if (tables.has(TABLE) && !tables.readEvery(TABLE, this::add)) {
      funds.markIncomplete();
    }
  }

  private void add(Row row) {
    funds.declare(row, FUND);
    BookFund book = null;
    if (row.get(BookColumns.ACCOUNTING, "market").equals("book")) {
      row.require(RECENT_RETURN, "a fund at book value credits it in the coming year");
      book =
          BookColumns.read(
              row, row.get(FUND, ""), row.get(EQUITY_SHARE, 0.0), row.get(RECENT_RETURN, 0.0));
    } else if (row.isEmpty(BookColumns.ACCOUNTING) || row.has(BookColumns.ACCOUNTING)) {
      BookColumns.warnAtMarketValue(row);
      if (row.require(EQUITY_SHARE, "the fund is at market value").orElse(1.0) < 1) {
        row.require(BOND_DURATION, "the fund is not all equity");
      }
    }
    if (!row.isSound()) {
      return;
    }
    String name = row.get(FUND);
    places.put(name, row.place());
    benchmarkTerms.put(name, row.get(BookColumns.BENCHMARK_TERM, BookColumns.USUAL_BENCHMARK));
    if (book != null) {
      atBookValue.put(name, book);
    }
    if (!row.has(RECENT_RETURN)) {
      withoutRecentReturn.put(name, row.place());
    }
    funds.put(
        name,
        new Fund(
            name,
            row.get(EQUITY_SHARE, 0.0),
            row.get(BOND_DURATION, 0.0),
            row.get(RECENT_RETURN, 0.0)));
  }

  public Codes<Fund> funds() {
    return funds;
  }

  public boolean isAtBookValue(@Nullable String fund) {
    return atBookValue.containsKey(fund);
  }

  int benchmarkTerm(@Nullable String fund) {
    return benchmarkTerms.getOrDefault(fund, BookColumns.USUAL_BENCHMARK);
  }

  /**
   * The funds at book value that some tariffs name, with their assets. It also warns where a fund
   * at market value holds something far from its stated mix.
   */
  public List<BookFund> withAssets(List<Tariff> inUse, List<PricedAsset> assets) {
    List<BookFund> found = new ArrayList<>();
    for (Fund fund : funds.values()) {
      List<PricedAsset> own =
          assets.stream().filter(held -> fund.name().equals(held.asset().fund())).toList();
      Place place = requireNonNull(places.get(fund.name()));
      BookFund book = atBookValue.get(fund.name());
      if (book == null) {
        if (inUse.stream().anyMatch(tariff -> fund.name().equals(tariff.terms().referenceFund()))) {
          StatedMix.misfit(fund, own).ifPresent(misfit -> problems.warn(place, misfit));
        }
      } else if (inUse.stream().anyMatch(tariff -> fund.name().equals(tariff.terms().fund()))) {
        found.add(book.holding(own));
        if (own.isEmpty() && problems.count() == 0) {
          problems.refuse(
              place,
              "fund "
                  + Names.quote(fund.name())
                  + " is at book value, so the table assets must list what it holds");
        }
      }
    }
    return found;
  }

  /** Refuses, once, a fund whose recent return was left out although this policy depends on it. */
  public void requireRecentReturn(String fund, String policy) {
    Place place = withoutRecentReturn.isEmpty() ? null : withoutRecentReturn.remove(fund);
    if (place != null) {
      problems.refuse(
          place,
          RECENT_RETURN
              + " is missing: policy "
              + Names.quote(policy)
              + " is between anniversaries");
    }
  }
}
