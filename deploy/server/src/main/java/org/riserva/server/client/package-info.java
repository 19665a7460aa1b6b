/** A small client of the REST API, for the demo, the tests and the benchmarks. */
@NullMarked
package org.riserva.server.client;

import org.jspecify.annotations.NullMarked;
