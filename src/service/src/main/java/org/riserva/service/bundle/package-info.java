/** Bundles coming in. */
@NullMarked
package org.riserva.service.bundle;

import org.jspecify.annotations.NullMarked;
