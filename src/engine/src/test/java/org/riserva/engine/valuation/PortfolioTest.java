package org.riserva.engine.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.simulation.Simulation;

class PortfolioTest {
  @Test
  void blocksAreFullButForTheLast() {
    Policy policy = Cover.policy(Offer.tariff(Product.TERM, PremiumType.SINGLE, t -> {}), c -> {});
    Portfolio portfolio = Portfolio.of(Collections.nCopies(2 * Portfolio.BLOCK + 5, policy));

    assertThat(IntStream.range(0, portfolio.blocks()).map(block -> portfolio.block(block).size()))
        .containsExactly(Portfolio.BLOCK, Portfolio.BLOCK, 5);
  }

  @Test
  void aTariffWithoutPoliciesIsNotInUse() {
    Tariff used = Offer.tariff(Product.TERM, PremiumType.SINGLE, t -> {});
    Tariff idle = Offer.tariff(Product.TERM, PremiumType.SINGLE, t -> t.name = "IDLE");
    Portfolio portfolio = Portfolio.of(List.of(Cover.policy(used, c -> {})));
    Book book =
        new Book(
            Cover.DATE, Books.MARKET, List.of(idle, used), portfolio, new Simulation(128, 1), 0);

    assertThat(new Plan(book, Workers.SINGLE).tariffsInUse()).containsExactly(used);
  }
}
