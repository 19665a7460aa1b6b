package org.riserva.engine.projection;

import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Terms;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.ScenarioSource;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;

/** Values a policy by running the readable projection along each of the engine's paths. */
final class AlongPaths {
  private final Book book;
  private final Standing standing;
  private final MarketScenario scenario;
  private final Underlying underlying;

  /** Whether a path's deflator between anniversaries is on the straight line between theirs. */
  boolean interpolated;

  /** Whether all paths are the same, so that the first stands for them. */
  boolean sure;

  AlongPaths(Book book, MarketScenario scenario) {
    this.book = book;
    this.scenario = scenario;
    standing = Standing.of(book.portfolio().block(0).get(0), book.date());
    Terms terms = standing.terms();
    underlying =
        terms.interest().inflationLinked()
            ? book.market().prices()
            : terms.referenceFund() == null
                ? new Fund("cash", 0, 0, 0)
                : book.market().fund(terms.fund());
  }

  Legs value(Experience experience, Rule rule) {
    Legs legs = new Legs();
    Simulation simulation = book.simulation();
    ScenarioSource source = ScenarioSource.of(book.market(), simulation);
    double share = standing.policy().count() / (sure ? 1 : simulation.paths());
    for (int block = 0; block < (sure ? 1 : simulation.blocks()); block++) {
      try (ScenarioSource.Draw draw = source.draw(block, 12 * standing.years())) {
        Paths all = draw.startingAt(scenario.rateStart());
        UnderlyingPaths paths = all.of(underlying);
        for (int index = 0; index < (sure ? 1 : paths.paths()); index++) {
          Path path = new Path(all, paths, index);
          for (ExpectedPayment paid :
              Projection.of(standing, experience, rule, book.expenseInflation(), path)) {
            double deflator =
                rule == Rule.TRADITIONAL ? technical(paid.month()) : path.deflator(paid.month());
            legs.add(paid.kind().leg(), share * paid.probability() * paid.amount() * deflator);
          }
        }
      }
    }
    return legs;
  }

  private double technical(int month) {
    boolean units = standing.tariff().product() == Product.UNIT_LINKED;
    return units ? 1 : Math.pow(1 + standing.terms().interest().technicalRate(), -month / 12.0);
  }

  private final class Path implements MarketPath {
    private final Paths all;
    private final UnderlyingPaths paths;
    private final int index;

    Path(Paths all, UnderlyingPaths paths, int index) {
      this.all = all;
      this.paths = paths;
      this.index = index;
    }

    @Override
    public double level(int month) {
      double forward =
          underlying instanceof Fund fund
              ? scenario.jump(fund) / scenario.discounts().at(month)
              : book.market().prices().realCurve().discount(month / 12.0)
                  / book.market().curve().discount(month / 12.0);
      return forward * paths.growth(month)[index];
    }

    @Override
    public double atLastAnniversary() {
      return Math.pow(1 + underlying.recentReturn(), -standing.month() / 12.0);
    }

    @Override
    public double lastKnown(int year) {
      return year == 1 ? 1 + underlying.recentReturn() : earned(12 * (year - 1) - standing.month());
    }

    @Override
    public double bondYield(int year, int term) {
      ShortRateModel model = book.market().oneFactor().startingAt(scenario.rateStart());
      double shift =
          scenario.curve().discount(year + term)
              / scenario.curve().discount(year)
              * model.discount(year)
              / model.discount(year + term);
      return Math.pow(shift * model.bond(all.rate(12 * year)[index], term), -1.0 / term) - 1;
    }

    double deflator(int month) {
      int later = (month + standing.month()) % 12;
      int last = month - later;
      double weight =
          interpolated && later > 0 && last > 0
              ? weight(last) + later / 12.0 * (weight(last + 12) - weight(last))
              : weight(month);
      return scenario.discounts().at(month) * weight;
    }

    private double weight(int month) {
      return month == 0 ? 1 : paths.weight(month)[index];
    }
  }
}
