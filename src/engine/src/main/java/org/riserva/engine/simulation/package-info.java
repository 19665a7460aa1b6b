/**
 * Monte Carlo paths of the market, in independent blocks, and the means of statistics over them.
 */
@NullMarked
package org.riserva.engine.simulation;

import org.jspecify.annotations.NullMarked;
