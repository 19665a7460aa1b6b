/** The archive's transactions, through which every record is read and written. */
@NullMarked
package org.riserva.archive;

import org.jspecify.annotations.NullMarked;
