package org.riserva.engine.run;

import java.util.List;
import org.riserva.engine.revaluation.TariffCashFlows;

/**
 * All that a close gives, apart from each policy's own figures.
 *
 * @param cashFlows of the tariffs that have policies
 */
public record Outcome(Results results, List<TariffCashFlows> cashFlows) {}
