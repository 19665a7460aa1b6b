/** Bundles coming in. */
@NullMarked
package org.riserva.service.submission;

import org.jspecify.annotations.NullMarked;
