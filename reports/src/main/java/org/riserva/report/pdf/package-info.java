/** Renders a document as PDF/A through JasperReports. */
@NullMarked
package org.riserva.report.pdf;

import org.jspecify.annotations.NullMarked;
