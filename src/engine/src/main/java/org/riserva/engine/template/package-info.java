/** The Solvency II reporting templates and their cross-checks. */
@NullMarked
package org.riserva.engine.template;

import org.jspecify.annotations.NullMarked;
