/** Reads the settings and the table that switch the further analyses on. */
@NullMarked
package org.riserva.bundle.analysis;

import org.jspecify.annotations.NullMarked;
