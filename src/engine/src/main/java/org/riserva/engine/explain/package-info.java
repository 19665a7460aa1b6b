/** One policy's workings, year by year. */
@NullMarked
package org.riserva.engine.explain;

import org.jspecify.annotations.NullMarked;
