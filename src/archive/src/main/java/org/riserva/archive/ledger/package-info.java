/** The hash chain of everything that happened. */
@NullMarked
package org.riserva.archive.ledger;

import org.jspecify.annotations.NullMarked;
