/** Publishers' files, read unchanged: EIOPA's curves, mortality tables and population data. */
@NullMarked
package org.riserva.bundle.published;

import org.jspecify.annotations.NullMarked;
