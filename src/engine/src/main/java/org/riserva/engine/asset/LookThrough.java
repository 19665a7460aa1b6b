package org.riserva.engine.asset;

import java.util.List;

/**
 * What a collective fund holds (Art. 84).
 *
 * @param holdings the insurer's share of each, so that they add up to the fund's line. A fund among
 *     them is one that cannot be looked through; the holdings of any other are listed in its place
 */
public record LookThrough(List<Asset> holdings) implements Instrument {
  public LookThrough {
    holdings = List.copyOf(holdings);
  }

  @Override
  public LookThrough times(double factor) {
    return new LookThrough(holdings.stream().map(held -> held.times(factor, held.fund())).toList());
  }
}
