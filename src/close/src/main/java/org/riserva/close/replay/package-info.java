/** Re-performs an evidence pack's run, on this engine or an installed one, and gives a verdict. */
@NullMarked
package org.riserva.close.replay;

import org.jspecify.annotations.NullMarked;
