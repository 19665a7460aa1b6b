/**
 * Tuned loops over arrays of paths. They use plain arithmetic in a fixed order, so that every JVM
 * gives the same bits, and stay short, so that the JIT compiler vectorises them.
 */
@NullMarked
package org.riserva.engine.simulation.kernel;

import org.jspecify.annotations.NullMarked;
