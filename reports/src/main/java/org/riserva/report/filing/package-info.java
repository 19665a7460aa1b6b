/**
 * A close's submissions for people: the forms of the filing page, the workbook, and the public
 * annex.
 */
@NullMarked
package org.riserva.report.filing;

import org.jspecify.annotations.NullMarked;
