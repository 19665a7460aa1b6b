/** What auditors do: reading the ledger, verifying and replaying. */
@NullMarked
package org.riserva.service.audit;

import org.jspecify.annotations.NullMarked;
