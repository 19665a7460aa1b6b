/** The Solvency II rule sets, as tables of parameters with their articles. */
@NullMarked
package org.riserva.engine.regulation;

import org.jspecify.annotations.NullMarked;
