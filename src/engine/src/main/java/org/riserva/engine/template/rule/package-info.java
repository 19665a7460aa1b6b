/** EIOPA's validation rules and Riserva's own: their syntax, and their interval arithmetic. */
@NullMarked
package org.riserva.engine.template.rule;

import org.jspecify.annotations.NullMarked;
