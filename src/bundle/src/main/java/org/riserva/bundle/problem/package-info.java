/** What is wrong with an input, where, and what was probably meant. */
@NullMarked
package org.riserva.bundle.problem;

import org.jspecify.annotations.NullMarked;
