/**
 * The statement of the model: one contract, month by month along one path. A close does not run it,
 * since {@code payment}, {@code pricing} and {@code valuation} give the same figures without paths;
 * tests hold them to it, and a policy's workings are listed from it.
 */
@NullMarked
package org.riserva.engine.projection;

import org.jspecify.annotations.NullMarked;
