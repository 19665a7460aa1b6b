/**
 * Prices each payment of a contract in one market, before any probability of its being made. It
 * asks the simulation for the means that all policies of a {@link
 * org.riserva.engine.pricing.Cohort} share.
 */
@NullMarked
package org.riserva.engine.pricing;

import org.jspecify.annotations.NullMarked;
