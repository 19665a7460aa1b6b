/**
 * Values every policy on many bases in one pass: probabilities times prices. An analysis says what
 * it needs on a {@link org.riserva.engine.valuation.Plan} and reads the {@link
 * org.riserva.engine.valuation.Totals}.
 */
@NullMarked
package org.riserva.engine.valuation;

import org.jspecify.annotations.NullMarked;
