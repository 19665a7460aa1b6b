/** The starter workbook. */
@NullMarked
package org.riserva.bundle.starter;

import org.jspecify.annotations.NullMarked;
