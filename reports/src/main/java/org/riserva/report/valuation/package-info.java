/** The valuation report of a close: its core sections, and their order among the others. */
@NullMarked
package org.riserva.report.valuation;

import org.jspecify.annotations.NullMarked;
