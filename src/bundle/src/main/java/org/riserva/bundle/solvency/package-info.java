/** Reads the tables and settings of the Solvency II standard formula. */
@NullMarked
package org.riserva.bundle.solvency;

import org.jspecify.annotations.NullMarked;
