/**
 * The formulas of the Solvency II capital requirements, free of any valuation. Here and throughout
 * the engine, "Art." alone cites Delegated Regulation (EU) 2015/35, and "Dir." Directive
 * 2009/138/EC.
 */
@NullMarked
package org.riserva.engine.scr;

import org.jspecify.annotations.NullMarked;
