/**
 * The contents of a submission while it is filled in: each cell's value, and where it came from.
 */
@NullMarked
package org.riserva.engine.template.sheet;

import org.jspecify.annotations.NullMarked;
