/** The report's account of where its curve and rate parameters come from. */
@NullMarked
package org.riserva.report.calibration;

import org.jspecify.annotations.NullMarked;
