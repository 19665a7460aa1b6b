/** The risk-free curve beyond its liquid part, its volatility adjustment and its shocks. */
@NullMarked
package org.riserva.engine.extrapolation;

import org.jspecify.annotations.NullMarked;
