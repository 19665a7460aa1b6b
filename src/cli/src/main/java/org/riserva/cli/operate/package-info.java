/** The operator's commands: the server, the demo, backups and the ledger. */
@NullMarked
package org.riserva.cli.operate;

import org.jspecify.annotations.NullMarked;
