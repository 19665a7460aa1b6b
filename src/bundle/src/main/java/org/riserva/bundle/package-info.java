/** Opens a bundle and turns it into the inputs of a close, or into a list of its problems. */
@NullMarked
package org.riserva.bundle;

import org.jspecify.annotations.NullMarked;
