/** The commands that value a bundle or one of its policies. */
@NullMarked
package org.riserva.cli.valuation;

import org.jspecify.annotations.NullMarked;
