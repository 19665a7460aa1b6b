/** A whole archive as one zip that either database can restore. */
@NullMarked
package org.riserva.archive.backup;

import org.jspecify.annotations.NullMarked;
