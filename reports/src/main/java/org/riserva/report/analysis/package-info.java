/** The report sections of the further analyses and of the movement between two closes. */
@NullMarked
package org.riserva.report.analysis;

import org.jspecify.annotations.NullMarked;
