package org.riserva.engine.valuation.reinsurance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * An insurer's treaties. A tariff's quota shares are shares of the whole policy. Its surplus
 * treaties divide what those leave into layers, each from its retention up to the next higher one.
 */
public final class Cessions {
  private final List<String> reinsurers;
  private final Map<String, List<Treaty>> byTariff;

  public Cessions(List<Treaty> treaties) {
    reinsurers = treaties.stream().map(Treaty::counterparty).distinct().toList();
    byTariff = treaties.stream().collect(Collectors.groupingBy(Treaty::tariff));
  }

  /** In the order in which the treaties first name them. */
  public List<String> reinsurers() {
    return reinsurers;
  }

  public boolean any() {
    return !reinsurers.isEmpty();
  }

  public boolean covers(Tariff tariff) {
    return byTariff.containsKey(tariff.name());
  }

  /** What each treaty takes of the row that is being valued, if it takes anything. */
  public List<Cession> of(ValuedPolicy row) {
    List<Treaty> treaties = byTariff.get(row.tariff().name());
    if (treaties == null) {
      return List.of();
    }
    double size = Math.max(row.policy().sumInsured(), row.contract().dueOnDeath());
    List<Cession> cessions = new ArrayList<>(treaties.size());
    for (Treaty treaty : treaties) {
      double share =
          treaty.type() == Treaty.Type.QUOTA_SHARE
              ? treaty.share()
              : treaty.share() * layer(treaty, treaties, size);
      if (share > 0) {
        cessions.add(new Cession(row, treaty, reinsurers.indexOf(treaty.counterparty()), share));
      }
    }
    return cessions;
  }

  /** A figure of the row, added up over its cessions. */
  public double sum(ValuedPolicy row, ToDoubleFunction<Cession> figure) {
    double sum = 0;
    for (Cession cession : of(row)) {
      sum += figure.applyAsDouble(cession);
    }
    return sum;
  }

  /** The share of a policy of some size that lies in a surplus treaty's layer. */
  private static double layer(Treaty surplus, List<Treaty> treaties, double size) {
    double left = size;
    double next = Double.POSITIVE_INFINITY;
    for (Treaty other : treaties) {
      if (other.type() == Treaty.Type.QUOTA_SHARE) {
        left -= other.share() * size;
      } else if (other.retention() > surplus.retention()) {
        next = Math.min(next, other.retention());
      }
    }
    return left <= surplus.retention() ? 0 : (Math.min(left, next) - surplus.retention()) / size;
  }
}
