/** The market model: CIR++ rates, lognormal equity, the funds that hold them, and market moves. */
@NullMarked
package org.riserva.engine.market;

import org.jspecify.annotations.NullMarked;
