/** Spreads the tasks of a close over the nodes of Payara's data grid. */
@NullMarked
package org.riserva.service.grid;

import org.jspecify.annotations.NullMarked;
