/**
 * The internal model's risk capitals (Johansson 2008, section 7), and the Solvency I margin beside
 * them.
 */
@NullMarked
package org.riserva.engine.capital;

import org.jspecify.annotations.NullMarked;
