/** A bundle's curve and rate model, whether given, published by EIOPA or fitted to quotes. */
@NullMarked
package org.riserva.bundle.calibration;

import org.jspecify.annotations.NullMarked;
