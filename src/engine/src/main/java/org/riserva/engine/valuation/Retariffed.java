package org.riserva.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Tariff;

/** A portfolio whose policies are moved, as they are read, to the tariffs of the same names. */
public final class Retariffed implements Portfolio {
  private final Portfolio portfolio;
  private final Map<String, Tariff> tariffs = new HashMap<>();

  private Retariffed(Portfolio portfolio, List<Tariff> replacements) {
    this.portfolio = portfolio;
    replacements.forEach(tariff -> tariffs.put(tariff.name(), tariff));
  }

  /** The book with its tariffs on the model's factors, and not on supplied ones. */
  public static Book onModel(Book book) {
    List<Tariff> changed = book.tariffs().stream().map(Tariff::onModel).toList();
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
    return portfolio.block(index).stream().map(policy -> policy.under(this::replacement)).toList();
  }

  private Tariff replacement(Tariff tariff) {
    return requireNonNull(tariffs.get(tariff.name()), "a tariff is missing");
  }
}
