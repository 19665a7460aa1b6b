/** The report's sections on Solvency II. */
@NullMarked
package org.riserva.report.solvency;

import org.jspecify.annotations.NullMarked;
