/** Reads and writes the table of economic scenarios. */
@NullMarked
package org.riserva.bundle.scenario;

import org.jspecify.annotations.NullMarked;
