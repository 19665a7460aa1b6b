/** JMH benchmarks of the tuned kernels, each beside a peer or a plain version. */
@NullMarked
package org.riserva.bench.kernel;

import org.jspecify.annotations.NullMarked;
