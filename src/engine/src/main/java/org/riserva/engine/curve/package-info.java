/** Risk-free discount curves. */
@NullMarked
package org.riserva.engine.curve;

import org.jspecify.annotations.NullMarked;
