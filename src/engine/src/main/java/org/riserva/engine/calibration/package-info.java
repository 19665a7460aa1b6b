/** Curves and CIR parameters from market quotes and from a history of short rates. */
@NullMarked
package org.riserva.engine.calibration;

import org.jspecify.annotations.NullMarked;
