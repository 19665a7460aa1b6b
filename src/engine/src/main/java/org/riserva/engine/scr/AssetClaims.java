package org.riserva.engine.scr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.RuleSet;

/** What the assets bring to the default module, with the relief that each derivative gives. */
public final class AssetClaims {
  private AssetClaims() {}

  /**
   * What one derivative does in one market scenario.
   *
   * @param loss the insurer's part of the fall in its value
   */
  public record Effect(Risk risk, @Nullable String subject, double loss) {}

  /**
   * The claims among the assets, looked through.
   *
   * @param effects of each derivative
   * @param market the market scenarios, which include those effects
   */
  public static List<CounterpartyExposure> of(
      RuleSet rules, List<Asset> lines, Map<Asset, List<Effect>> effects, List<Scenario> market) {
    double with = MarketRisk.of(rules, market).gross().total();
    List<CounterpartyExposure> claims = new ArrayList<>();
    for (Asset asset : Asset.lookedThrough(lines)) {
      double relief = 0;
      if (asset.type().isDerivative()) {
        List<Effect> own = effects.getOrDefault(asset, List.of());
        List<Scenario> without = market.stream().map(one -> without(one, own)).toList();
        relief = Math.max(0, MarketRisk.of(rules, without).gross().total() - with);
      }
      of(rules, asset, relief).ifPresent(claims::add);
    }
    return claims;
  }

  /**
   * The asset as a claim on a counterparty, if it belongs to the default module.
   *
   * @param relief the risk-mitigating effect of a derivative (Art. 196)
   */
  static Optional<CounterpartyExposure> of(RuleSet rules, Asset asset, double relief) {
    Asset.Backing backing = asset.backing();
    CounterpartyExposure.Kind kind;
    double cover = backing.collateral();
    if (asset.treatment() == Treatment.DEFAULTED && rules.has("default.defaulted_loans")) {
      kind = CounterpartyExposure.Kind.DEFAULTED_LOAN;
      cover = backing.recoveries();
    } else if (asset.type() == AssetType.MORTGAGE) {
      kind = CounterpartyExposure.Kind.MORTGAGE;
      // Art. 198: the property's value less its market risk, with no credit for diversification.
      cover *= 1 - rules.value("property.shock");
    } else if (asset.type().isDerivative()) {
      kind = CounterpartyExposure.Kind.DERIVATIVE;
    } else if (asset.type() == AssetType.CASH) {
      kind = CounterpartyExposure.Kind.CASH;
    } else {
      return Optional.empty();
    }
    boolean bank = asset.treatment() == Treatment.REGULATED_BANK;
    return Optional.of(
        new CounterpartyExposure(
            asset.name(),
            kind,
            asset.marketValue(),
            new CounterpartyExposure.Credit(asset.creditStep(), backing.solvencyRatio(), bank),
            new CounterpartyExposure.Cover(relief, cover, 0),
            null));
  }

  private static Scenario without(Scenario scenario, List<Effect> effects) {
    for (Effect effect : effects) {
      if (effect.risk() == scenario.risk()
          && Objects.equals(effect.subject(), scenario.subject())) {
        return scenario.plus(
            new Scenario(effect.risk(), effect.subject(), 0, effect.loss(), 0, 0, 0));
      }
    }
    return scenario;
  }
}
