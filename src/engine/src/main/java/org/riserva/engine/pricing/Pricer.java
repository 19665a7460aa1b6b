package org.riserva.engine.pricing;

import org.riserva.engine.payment.Stopping;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.kernel.Arena;

/** Prices a cohort on one basis, once the paths are simulated. Implementations are immutable. */
@FunctionalInterface
public interface Pricer {
  /** Prices for one thread, which hold until the arena is reset. */
  Prices open(Means means, Arena arena);

  /** About how many holdings, over all paths, it rolls for a policy. Most policies need none. */
  default double rolled(Stopping stopping) {
    return 0;
  }
}
