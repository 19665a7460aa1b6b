/** The benchmarks' command line. */
@NullMarked
package org.riserva.bench;

import org.jspecify.annotations.NullMarked;
