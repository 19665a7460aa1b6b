/** A made-up insurer of any size, from a seed. It supplies the examples and the benchmarks. */
@NullMarked
package org.riserva.bench.insurer;

import org.jspecify.annotations.NullMarked;
