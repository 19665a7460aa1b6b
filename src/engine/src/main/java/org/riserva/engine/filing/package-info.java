/**
 * The supervisor's submissions: a close's templates joined with what the insurer states, and
 * validated.
 */
@NullMarked
package org.riserva.engine.filing;

import org.jspecify.annotations.NullMarked;
