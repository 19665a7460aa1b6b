/** Renders a document's tables as Excel workbooks. */
@NullMarked
package org.riserva.report.workbook;

import org.jspecify.annotations.NullMarked;
