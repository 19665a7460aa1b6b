/** A report as plain data, from which the PDF, the workbooks and the web pages are all drawn. */
@NullMarked
package org.riserva.report.document;

import org.jspecify.annotations.NullMarked;
