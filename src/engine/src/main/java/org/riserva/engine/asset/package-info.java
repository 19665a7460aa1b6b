/** Investments, and bonds repriced from their cash flows. */
@NullMarked
package org.riserva.engine.asset;

import org.jspecify.annotations.NullMarked;
