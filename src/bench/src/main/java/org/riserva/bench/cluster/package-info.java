/** Measures the tasks and traffic of a close, and projects them onto a cluster. */
@NullMarked
package org.riserva.bench.cluster;

import org.jspecify.annotations.NullMarked;
