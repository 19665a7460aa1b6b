/** Signed checkpoints of the ledger, and the search for what has been tampered with. */
@NullMarked
package org.riserva.archive.audit;

import org.jspecify.annotations.NullMarked;
