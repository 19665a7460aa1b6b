/** Tariffs and policies: the terms of the contracts, and where a policy stands at a date. */
@NullMarked
package org.riserva.engine.contract;

import org.jspecify.annotations.NullMarked;
