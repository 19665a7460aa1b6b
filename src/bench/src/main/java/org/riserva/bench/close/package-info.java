/** Times whole closes, as the processes that a user starts. */
@NullMarked
package org.riserva.bench.close;

import org.jspecify.annotations.NullMarked;
