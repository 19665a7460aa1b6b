package org.riserva.engine.revaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.capital.InternalModel;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.capital.RiskCapital;
import org.riserva.engine.capital.RiskLoss;
import org.riserva.engine.capital.RiskLosses;
import org.riserva.engine.capital.RiskMoves;
import org.riserva.engine.capital.RiskMoves.Move;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.valuation.Book;

/**
 * The internal model's capitals when the listed assets move too. Bonds are repriced on the moved
 * curve, and all equity follows the index. A fund's listed assets take the place of the units that
 * the model otherwise takes to be held in it.
 */
public record ModelNetOfAssets(RiskCapital riskCapital, InternalModel internalModel) {

  static ModelNetOfAssets of(
      Book book, RealWorld realWorld, Holdings holdings, RiskCapital alone, double firstOrder) {
    Market market = book.market();
    List<PricedAsset> assets = PricedAsset.all(holdings.assets(), book.date(), market.curve());
    double equities =
        sum(assets, priced -> priced.asset().type().isEquity() ? priced.asset().marketValue() : 0);
    RiskLosses losses = alone.losses();
    RiskLoss interest =
        net(
            losses.interest(),
            RiskMoves.interest(market, realWorld),
            holdings,
            move -> sum(assets, a -> a.valueOn(move.scenario().curve()) - a.asset().marketValue()));
    RiskLoss equity =
        net(
            losses.equity(),
            RiskMoves.equity(market, realWorld),
            holdings,
            move -> equities * (move.size() - 1));
    Double unmoved = equities == 0 ? alone.equity() : null;
    RiskCapital capital =
        new RiskCapital(
            interest == null ? null : Double.valueOf(interest.capital()),
            equity == null ? unmoved : Double.valueOf(equity.capital()),
            alone.mortality(),
            alone.surrender(),
            new RiskLosses(interest, equity, losses.mortality(), losses.surrender()));
    return new ModelNetOfAssets(capital, InternalModel.of(capital, firstOrder));
  }

  private static @Nullable RiskLoss net(
      @Nullable RiskLoss loss,
      Optional<RiskMoves.Pair> moves,
      Holdings holdings,
      ToDoubleFunction<Move> assetsRise) {
    if (loss == null || moves.isEmpty()) {
      return null;
    }
    Move up = moves.get().up();
    Move down = moves.get().down();
    return new RiskLoss(
        loss.upSize(),
        loss.up() + replacedUnitsRise(holdings, up) - assetsRise.applyAsDouble(up),
        loss.downSize(),
        loss.down() + replacedUnitsRise(holdings, down) - assetsRise.applyAsDouble(down));
  }

  private static double replacedUnitsRise(Holdings holdings, Move move) {
    double rise = 0;
    for (Fund fund : holdings.funds()) {
      if (holdings.listsAssets(fund)) {
        rise += holdings.units(fund) * (move.scenario().jump(fund) - 1);
      }
    }
    return rise;
  }

  private static double sum(List<PricedAsset> assets, ToDoubleFunction<PricedAsset> figure) {
    return assets.stream().mapToDouble(figure).reduce(0, Double::sum);
  }
}
