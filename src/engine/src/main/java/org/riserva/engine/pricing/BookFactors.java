package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Statistics;

/** Factors on the returns of a fund at book value, which are summed once it has been projected. */
public final class BookFactors extends PathFactors {
  private final MarketScenario scenario;

  private record Key(Peers peers, PriceKey prices) {}

  private BookFactors(Peers peers, PriceBasis basis, ScenarioSource source) {
    super(peers, basis, source);
    scenario = basis.scenario();
  }

  /** Those that are registered for a basis, or else new ones. */
  public static BookFactors request(Peers peers, PriceBasis basis, Statistics statistics) {
    Key key = new Key(peers, PathPrices.key(peers, basis.inBatch(Means.ALL)));
    return statistics.shared(
        BookFactors.class, key, () -> new BookFactors(peers, basis, statistics.source()));
  }

  public BookFund fund() {
    return requireNonNull(peers.fund());
  }

  /** The market in which the fund is projected. */
  public MarketScenario scenario() {
    return scenario;
  }
}
