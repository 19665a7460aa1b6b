/** The commands that estimate a model from data: interest rates and mortality. */
@NullMarked
package org.riserva.cli.estimate;

import org.jspecify.annotations.NullMarked;
