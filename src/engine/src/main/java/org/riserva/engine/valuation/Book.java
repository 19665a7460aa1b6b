package org.riserva.engine.valuation;

import java.time.LocalDate;
import java.util.List;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Market;
import org.riserva.engine.simulation.Simulation;

/**
 * All that a valuation needs.
 *
 * @param date a month's last day
 * @param tariffs with distinct names, in the order in which results list them
 * @param expenseInflation yearly
 */
public record Book(
    LocalDate date,
    Market market,
    List<Tariff> tariffs,
    Portfolio portfolio,
    Simulation simulation,
    double expenseInflation) {

  public Book {
    tariffs = List.copyOf(tariffs);
    if (date.getDayOfMonth() != date.lengthOfMonth()) {
      throw new IllegalArgumentException("the valuation date must be a month's last day");
    }
  }

  public Book withMarket(Market other) {
    return new Book(date, other, tariffs, portfolio, simulation, expenseInflation);
  }

  public Book withPortfolio(Portfolio other) {
    return new Book(date, market, tariffs, other, simulation, expenseInflation);
  }
}
