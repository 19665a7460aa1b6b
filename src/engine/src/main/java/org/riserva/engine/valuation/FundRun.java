package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.fund.BookYear;
import org.riserva.engine.fund.FundProjection;
import org.riserva.engine.market.BookFund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.BookFactors;

/**
 * A projection of a fund at book value that a {@link Plan} makes, on its policies' best estimate.
 */
public final class FundRun {
  /** Along which scenarios, and with which surrenders. */
  public enum Kind {
    AS_EXPECTED,
    WITHOUT_DYNAMIC_SURRENDERS,
    /** Along the curve's forward rates alone. */
    WITH_CERTAINTY
  }

  final BookFund fund;
  final MarketScenario scenario;
  final Kind kind;
  final List<BookFactors> factors = new ArrayList<>();
  @Nullable Consumer<List<BookYear>> history;
  @Nullable FundProjection projection;

  FundRun(BookFund fund, MarketScenario scenario, Kind kind) {
    this.fund = fund;
    this.scenario = scenario;
    this.kind = kind;
  }

  /** Has its years told to a listener, for one scenario after another. */
  public void tell(Consumer<List<BookYear>> listener) {
    history = listener;
  }

  /** Its figures, once the plan has run. */
  public FundProjection projection() {
    return requireNonNull(projection, "the plan has not run");
  }
}
