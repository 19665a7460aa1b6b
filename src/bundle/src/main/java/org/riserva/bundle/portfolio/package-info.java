/** The policies table: checked row by row, reconciled, and spooled to disk for the engine. */
@NullMarked
package org.riserva.bundle.portfolio;

import org.jspecify.annotations.NullMarked;
