/** Measures the simulation's error beside that of plain sampling. */
@NullMarked
package org.riserva.bench.error;

import org.jspecify.annotations.NullMarked;
