/** Many clients against a real server, during a close. */
@NullMarked
package org.riserva.bench.clients;

import org.jspecify.annotations.NullMarked;
