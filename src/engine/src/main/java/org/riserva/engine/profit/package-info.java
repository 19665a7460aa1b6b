/**
 * Annual profits, risk-adjusted discounting, valuation rates and the profit test of new policies.
 */
@NullMarked
package org.riserva.engine.profit;

import org.jspecify.annotations.NullMarked;
