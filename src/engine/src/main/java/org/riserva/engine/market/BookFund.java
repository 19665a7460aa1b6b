package org.riserva.engine.market;

import java.util.List;
import java.util.function.Predicate;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.PricedAsset;

/**
 * A segregated fund that credits the return in its books (ISVAP Regulation 38/2011).
 *
 * @param recentReturn the last that was certified
 * @param profitReserve today's: realised gains that have not yet counted in a return
 * @param assets each with its book value, which for cash may be absent. A collective fund stands as
 *     its holdings
 * @param lastPayment the last year ahead in which any of them pays anything, and at least 1
 */
public record BookFund(
    String name,
    double recentReturn,
    double profitReserve,
    double dividendYield,
    double rentalYield,
    Management management,
    List<PricedAsset> assets,
    int lastPayment) {

  /** A payment this close after a year's end belongs to that year. */
  private static final double ROUNDING = 1e-9;

  public BookFund {
    assets = List.copyOf(assets);
  }

  /** A fund that holds nothing yet. */
  public BookFund(
      String name,
      double recentReturn,
      double profitReserve,
      double dividendYield,
      double rentalYield,
      Management management) {
    this(name, recentReturn, profitReserve, dividendYield, rentalYield, management, List.of(), 1);
  }

  /** The fund's year, from 1, that holds a date some years ahead. */
  public static int yearOf(double years) {
    return Math.max(1, (int) Math.ceil(years - ROUNDING));
  }

  /** A collective fund whose holdings are not known is taken to be equity. */
  public static boolean followsEquity(AssetType type) {
    return type.isEquity() || type == AssetType.COLLECTIVE_FUND;
  }

  public BookFund with(Management other) {
    return new BookFund(
        name, recentReturn, profitReserve, dividendYield, rentalYield, other, assets, lastPayment);
  }

  public BookFund holding(List<PricedAsset> other) {
    double years = other.stream().mapToDouble(PricedAsset::yearsLeft).max().orElse(0);

    return new BookFund(
        name,
        recentReturn,
        profitReserve,
        dividendYield,
        rentalYield,
        management,
        other,
        yearOf(years));
  }

  /** Whether it holds, or will buy, any equity. */
  public boolean needsEquity() {
    return management.mix().equity() > 0 || holds(BookFund::followsEquity);
  }

  public boolean needsProperty() {
    return management.mix().property() > 0 || holds(type -> type == AssetType.PROPERTY);
  }

  private boolean holds(Predicate<AssetType> kind) {
    return assets.stream().map(PricedAsset::asset).map(Asset::type).anyMatch(kind);
  }
}
