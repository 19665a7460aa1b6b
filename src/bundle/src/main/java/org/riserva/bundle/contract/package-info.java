/** The columns, tables and settings of the less common contracts and options. */
@NullMarked
package org.riserva.bundle.contract;

import org.jspecify.annotations.NullMarked;
