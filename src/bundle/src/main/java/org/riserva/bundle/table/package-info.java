/**
 * Declared tables and settings, read in whatever dialect they were saved.
 *
 * <p>Numbers and dates are taken apart here, and not by the JDK's formats, because those must be
 * told the locale. Here the cells themselves are the evidence for it, and an ambiguous one is
 * refused.
 */
@NullMarked
package org.riserva.bundle.table;

import org.jspecify.annotations.NullMarked;
