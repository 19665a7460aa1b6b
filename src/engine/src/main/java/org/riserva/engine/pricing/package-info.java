/**
 * Prices each payment of a contract, before any probability of its being made. Each way in which a
 * sum insured can move is one {@link org.riserva.engine.pricing.Pricing}.
 */
@NullMarked
package org.riserva.engine.pricing;

import org.jspecify.annotations.NullMarked;
