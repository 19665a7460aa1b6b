/**
 * Files whose layout is told from their content, most of them as a publisher wrote them. There are
 * three ways in: {@code MortalityLibrary} for every kind of mortality table and the bases built on
 * them, {@code PopulationFiles} for deaths and exposures, and {@code EiopaWorkbook} for curves.
 */
@NullMarked
package org.riserva.bundle.published;

import org.jspecify.annotations.NullMarked;
