package org.riserva.bundle.solvency;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Tables;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.LookThrough;
import org.riserva.engine.asset.Treatment;

/** Puts the insurer's share of each collective fund's holdings behind its line (Art. 84). */
final class CollectiveFunds {
  /** What rounding explains of a gap between a fund and its holdings. */
  private static final double ROUNDING = 1e-4;

  /**
   * Holdings may exceed their fund by this much, as fees owed make them do, and are scaled down.
   */
  private static final double EXCESS = 0.01;

  private static final int MOST_HOLDINGS = 1_000_000;

  private final Problems problems;
  private final Omissions omissions;
  private final Codes<Portfolio> portfolios = new Codes<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> repeated = new HashSet<>();
  private int count;

  /**
   * One fund's holdings.
   *
   * @param value what a TPT file states that they are worth in all
   */
  private record Portfolio(
      String name, Place place, @Nullable Double value, List<Listed> holdings) {}

  CollectiveFunds(Tables tables, Omissions omissions) {
    this.problems = tables.problems();
    this.omissions = omissions;
  }

  /**
   * Adds one holding.
   *
   * @param value of the whole fund, if the file states it
   */
  void add(String fund, @Nullable Double value, Listed holding) {
    portfolios.put(fund, new Portfolio(fund, holding.place(), value, new ArrayList<>()));
    Portfolio portfolio = portfolios.find(fund).orElseThrow();
    boolean sameSource =
        value == null
            ? portfolio.value() == null
            : value.equals(portfolio.value())
                && holding.place().file().equals(portfolio.place().file());
    if (sameSource) {
      portfolio.holdings().add(holding);
    } else if (repeated.add(portfolio.name())) {
      problems.refuse(
          holding.place(),
          "lists the fund "
              + Names.quote(fund)
              + " again, after "
              + portfolio.place().seenFrom(holding.place())
              + "; keep one list, with one net asset value");
    }
  }

  /**
   * The line with its holdings, if it is a collective fund that has them. They share its book value
   * by their market values.
   */
  Listed lookThrough(Listed line) {
    Asset asset = line.asset();
    if (asset.type() != AssetType.COLLECTIVE_FUND) {
      return line;
    }
    List<Asset> holdings = problems.attempt(() -> expand(line, List.of())).orElse(List.of(asset));
    if (holdings.equals(List.of(asset))) {
      return line;
    }
    Double booked = asset.bookValue();
    List<Asset> shares =
        holdings.stream()
            .map(
                held ->
                    held.withBookValue(
                        booked == null ? null : booked * held.marketValue() / asset.marketValue()))
            .toList();
    return line.with(asset.withInstrument(new LookThrough(shares)));
  }

  void finish() {
    for (Portfolio portfolio : portfolios.values()) {
      if (!used.contains(portfolio.name())) {
        omissions.add(
            portfolio.place(),
            portfolio.name(),
            "no collective_fund in assets has this as its look_through or name, so its holdings were not used");
      }
    }
  }

  /** What a line stands for, at its value and in its fund. */
  private List<Asset> expand(Listed line, List<String> within) {
    Asset units = line.asset();
    if (++count > MOST_HOLDINGS) {
      throw new BadInput(line.place(), "takes the looked-through holdings beyond a million");
    }
    if (units.type() != AssetType.COLLECTIVE_FUND) {
      return List.of(units);
    }
    Portfolio portfolio =
        portfolios.find(requireNonNullElse(line.lookThrough(), units.id())).orElse(null);
    if (portfolio == null) {
      omissions.add(
          line.place(),
          units.id(),
          "a collective fund has no holdings, in that table or in a TPT file, so it is charged as type 2 equity; this understates the charge of a leveraged or foreign fund");
      return List.of(units);
    }
    used.add(portfolio.name());
    if (within.contains(portfolio.name())) {
      throw new BadInput(
          line.place(),
          "the fund "
              + Names.quote(portfolio.name())
              + " holds itself, directly or through others");
    }
    if (units.treatment() != Treatment.ORDINARY) {
      throw new BadInput(
          line.place(),
          "a fund that is looked through takes no treatment; give it to its holdings");
    }
    return units.marketValue() == 0
        ? List.of(units)
        : share(
            line, portfolio, Stream.concat(within.stream(), Stream.of(portfolio.name())).toList());
  }

  private List<Asset> share(Listed line, Portfolio portfolio, List<String> within) {
    Asset units = line.asset();
    double whole =
        requireNonNullElse(
            portfolio.value(), requireNonNullElse(line.netAssetValue(), units.marketValue()));
    double listed =
        portfolio.holdings().stream()
            .mapToDouble(held -> held.asset().marketValue())
            .reduce(0, Double::sum);
    if (!(whole > 0) || listed > (1 + EXCESS) * whole) {
      throw new BadInput(
          portfolio.value() == null ? line.place() : portfolio.place(),
          "the holdings of %s add up to %s, more than the fund's value of %s%s"
              .formatted(
                  Names.quote(portfolio.name()),
                  Math.round(listed),
                  Math.round(whole),
                  portfolio.value() == null
                      ? "; if they are the whole fund's, give its net_asset_value"
                      : ""));
    }
    boolean complete = listed >= (1 - ROUNDING) * whole;
    double factor = units.marketValue() / (complete ? listed : whole);
    List<Asset> holdings = new ArrayList<>();
    for (Listed held : portfolio.holdings()) {
      // A fund within the fund is measured against its own holdings before it is scaled.
      expand(held, within).forEach(asset -> holdings.add(asset.times(factor, units.fund())));
    }
    if (!complete) {
      omissions.add(
          line.place(),
          units.id(),
          "the holdings of a collective fund fall short of its value, so the rest is charged as type 2 equity");
      holdings.add(units.times(1 - listed / whole, units.fund()));
    }
    return holdings;
  }
}
