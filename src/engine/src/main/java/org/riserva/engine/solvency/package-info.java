/** The Solvency II standard formula applied to a portfolio, under both rule sets. */
@NullMarked
package org.riserva.engine.solvency;

import org.jspecify.annotations.NullMarked;
