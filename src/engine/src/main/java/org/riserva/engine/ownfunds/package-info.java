/** The Solvency II balance sheet, and own funds by tier. */
@NullMarked
package org.riserva.engine.ownfunds;

import org.jspecify.annotations.NullMarked;
