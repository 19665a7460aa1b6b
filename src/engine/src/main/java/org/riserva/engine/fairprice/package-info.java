/** Fair pricing of participating policies in closed form, after Bacinello (2001). */
@NullMarked
package org.riserva.engine.fairprice;

import org.jspecify.annotations.NullMarked;
