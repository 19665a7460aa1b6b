package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.contract.Variants;

/** A portfolio whose policies are moved, as they are read, to the tariffs of the same names. */
public final class Retariffed implements Portfolio {
  private final Portfolio portfolio;
  private final Map<String, Tariff> tariffs = new HashMap<>();

  private Retariffed(Portfolio portfolio, List<Tariff> replacements) {
    this.portfolio = portfolio;
    replacements.forEach(tariff -> tariffs.put(tariff.name(), tariff));
  }

  /** The book with each tariff changed. The change keeps the tariff's name. */
  public static Book book(Book book, UnaryOperator<Tariff> change) {
    List<Tariff> changed = book.tariffs().stream().map(change).toList();
    return new Book(
        book.date(),
        book.market(),
        changed,
        new Retariffed(book.portfolio(), changed),
        book.simulation(),
        book.expenseInflation());
  }

  @Override
  public int size() {
    return portfolio.size();
  }

  @Override
  public List<Policy> block(int index) {
    return portfolio.block(index).stream().map(this::moved).toList();
  }

  private Policy moved(Policy policy) {
    Tariff tariff = requireNonNull(tariffs.get(policy.tariff().name()), "a tariff is missing");
    return Variants.of(policy, tariff, policy.sumInsured(), policy.count());
  }
}
