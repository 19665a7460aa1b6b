/** The optional analyses of a close, gathered for one pass over the policies. */
@NullMarked
package org.riserva.engine.analysis;

import org.jspecify.annotations.NullMarked;
