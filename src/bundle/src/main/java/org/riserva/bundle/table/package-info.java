/** Declared tables and settings, read in whatever dialect they were saved. */
@NullMarked
package org.riserva.bundle.table;

import org.jspecify.annotations.NullMarked;
