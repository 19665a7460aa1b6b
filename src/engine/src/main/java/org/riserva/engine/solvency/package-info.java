/** One rule set's standard formula, put together from a portfolio's values and the bundle. */
@NullMarked
package org.riserva.engine.solvency;

import org.jspecify.annotations.NullMarked;
