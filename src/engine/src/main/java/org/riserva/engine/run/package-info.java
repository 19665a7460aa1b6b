/** The engine's entry point: {@link org.riserva.engine.run.Engine} turns inputs into results. */
@NullMarked
package org.riserva.engine.run;

import org.jspecify.annotations.NullMarked;
