/** The entry point of the riserva command. */
@NullMarked
package org.riserva.cli;

import org.jspecify.annotations.NullMarked;
