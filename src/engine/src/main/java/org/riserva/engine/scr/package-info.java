/** The formulas of the Solvency II capital requirements, free of any valuation. */
@NullMarked
package org.riserva.engine.scr;

import org.jspecify.annotations.NullMarked;
