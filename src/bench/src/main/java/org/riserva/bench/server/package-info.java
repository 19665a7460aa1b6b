/** Benchmarks against a server of their own. */
@NullMarked
package org.riserva.bench.server;

import org.jspecify.annotations.NullMarked;
