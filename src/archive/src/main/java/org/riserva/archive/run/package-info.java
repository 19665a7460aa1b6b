/** Submitted bundles and the runs that value them. */
@NullMarked
package org.riserva.archive.run;

import org.jspecify.annotations.NullMarked;
