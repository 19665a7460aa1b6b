/** Revalues policies and assets under each Solvency II shock, for both rule sets at once. */
@NullMarked
package org.riserva.engine.revaluation;

import org.jspecify.annotations.NullMarked;
